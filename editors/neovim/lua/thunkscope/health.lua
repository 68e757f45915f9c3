-- `:checkhealth thunkscope`
local server = require('thunkscope.server')

local M = {}

local VERSION_TIMEOUT_MS = 5000

local function check_executable()
  local executable, problem = server.executable(), server.missing()
  if problem then
    vim.health.error(problem)
  elseif executable then
    local result = vim.system({ executable, '--version' }, { text = true }):wait(VERSION_TIMEOUT_MS)
    if result.code == 0 then
      vim.health.ok(('%s at %s'):format(vim.trim(result.stdout), vim.fn.exepath(executable)))
    else
      vim.health.error(('`%s --version` failed: %s'):format(executable, result.stderr))
    end
  end
end

local function report_clients()
  local clients = server.clients()
  if #clients == 0 then
    vim.health.info('No server is running. One starts when you open a Haskell file.')
  end
  for _, client in ipairs(clients) do
    vim.health.ok('Running in ' .. (client.root_dir or 'no project'))
  end
end

function M.check()
  vim.health.start('thunkscope')
  if vim.fn.has('nvim-0.11') == 0 then
    vim.health.error('thunkscope needs Neovim 0.11 or later.')
    return
  end
  if not vim.g.loaded_thunkscope then
    vim.health.warn('The plugin is not loaded.', "Call require('thunkscope').setup().")
  end
  check_executable()
  report_clients()
  local settings = require('thunkscope.settings')
  vim.health.info('Companion mode is ' .. (settings.is_companion() and 'on.' or 'off.'))
  vim.health.info('Settings: ' .. vim.inspect(settings.configured(), { newline = ' ', indent = '' }))
  vim.health.info('Log: ' .. vim.lsp.log.get_filename())
end

return M
