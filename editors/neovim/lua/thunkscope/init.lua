local M = {}

---@class thunkscope.Options
---@field cmd? string[] The server's command line.
---@field settings? thunkscope.Settings
---@field inlay_hints? boolean Whether to turn inlay hints on where the server attaches. Default: true.

---@param client vim.lsp.Client
---@param buffer integer
---@param options thunkscope.Options
local function on_attach(client, buffer, options)
  require('thunkscope.settings').follow_other_servers()
  if client.name == 'thunkscope' and options.inlay_hints ~= false then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
end

---Enables the server and defines `:Thunkscope`. Loading the plugin calls it, so call it only to pass options.
---@param options? thunkscope.Options
function M.setup(options)
  vim.g.loaded_thunkscope = true
  if vim.fn.has('nvim-0.11') == 0 then
    vim.notify_once('thunkscope needs Neovim 0.11 or later.', vim.log.levels.ERROR)
    return
  end
  options = options or {}
  vim.validate('options', options, 'table')
  vim.validate('cmd', options.cmd, 'table', true)
  vim.validate('settings', options.settings, 'table', true)
  vim.validate('inlay_hints', options.inlay_hints, 'boolean', true)
  vim.lsp.config('thunkscope', { cmd = options.cmd, settings = options.settings and { thunkscope = options.settings } })

  local group = vim.api.nvim_create_augroup('thunkscope', {})
  vim.api.nvim_create_autocmd('LspAttach', {
    group = group,
    callback = function(event)
      on_attach(assert(vim.lsp.get_client_by_id(event.data.client_id)), event.buf, options)
    end,
  })
  vim.api.nvim_create_autocmd('LspDetach', {
    group = group,
    -- The client still counts as attached during the event.
    callback = vim.schedule_wrap(function()
      require('thunkscope.settings').follow_other_servers()
    end),
  })
  vim.api.nvim_create_autocmd('FileType', {
    group = group,
    pattern = { 'haskell', 'lhaskell' },
    callback = function()
      local problem = require('thunkscope.server').missing()
      if problem then
        vim.notify_once(problem, vim.log.levels.WARN)
      end
    end,
  })

  local command = require('thunkscope.command')
  vim.api.nvim_create_user_command('Thunkscope', command.run, {
    nargs = '+',
    complete = command.complete,
    desc = 'Explain a binder, toggle hints or restart the server',
  })
  vim.lsp.enable('thunkscope')
end

return M
