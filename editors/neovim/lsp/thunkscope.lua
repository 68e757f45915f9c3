---@type vim.lsp.Config
return {
  cmd = { 'thunkscope', 'lsp' },
  filetypes = { 'haskell', 'lhaskell' },
  root_markers = { 'thunkscope.toml', 'cabal.project', 'stack.yaml', 'package.yaml', '.git' },
  settings = {
    thunkscope = {
      hints = { parameters = true, locals = true, patterns = true, callees = true, hideUnproven = false },
      ascii = false,
    },
  },
}
