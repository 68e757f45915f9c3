---Neovim 0.11's own handler skips hidden buffers, and keeps the old hints if it redraws before the new ones arrive.
---@type lsp.Handler
local function refresh_hints(_, _, context)
  local client = vim.lsp.get_client_by_id(context.client_id)
  for buffer in pairs(client and client.attached_buffers or {}) do
    local filter = { bufnr = buffer }
    if vim.lsp.inlay_hint.is_enabled(filter) then
      vim.lsp.inlay_hint.enable(false, filter)
      vim.lsp.inlay_hint.enable(true, filter)
    end
  end
  return vim.NIL
end

---@type vim.lsp.Config
return {
  cmd = { 'thunkscope', 'lsp' },
  filetypes = { 'haskell', 'lhaskell' },
  root_markers = { 'thunkscope.toml', 'cabal.project', 'stack.yaml', 'package.yaml', '.git' },
  handlers = { ['workspace/inlayHint/refresh'] = refresh_hints },
  settings = {
    thunkscope = {
      hints = { parameters = true, locals = true, patterns = true, callees = true, hideUnproven = false },
      ascii = false,
    },
  },
}
