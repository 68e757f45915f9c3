-- Finds and restarts the server.
local M = {}

local STOP_TIMEOUT_MS = 2000

---@param buffer? integer
---@return vim.lsp.Client[]
function M.clients(buffer)
  return vim.lsp.get_clients({ name = 'thunkscope', bufnr = buffer })
end

---The configured executable, unless `cmd` is a function.
---@return string?
function M.executable()
  local cmd = vim.lsp.config.thunkscope.cmd
  return type(cmd) == 'table' and cmd[1] or nil
end

---How to install the server, if it is missing.
---@return string?
function M.missing()
  local executable = M.executable()
  if executable and vim.fn.executable(executable) == 0 then
    return ('thunkscope: cannot find the server `%s`. '):format(executable)
      .. 'Run `cargo install --locked --path server` in a checkout, or see :help thunkscope-install.'
  end
end

---Also starts a server that has crashed, or that was installed after the file was opened.
function M.restart()
  local problem = M.missing()
  if problem then
    vim.notify(problem, vim.log.levels.ERROR)
    return
  end
  local function have_stopped()
    return #M.clients() == 0
  end
  for _, force in ipairs({ false, true }) do
    for _, client in ipairs(M.clients()) do
      client:stop(force)
    end
    vim.wait(STOP_TIMEOUT_MS, have_stopped, 10)
  end
  local config = vim.lsp.config.thunkscope
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and vim.list_contains(config.filetypes, vim.bo[buffer].filetype) then
      vim.api.nvim_buf_call(buffer, function()
        vim.api.nvim_exec_autocmds('FileType', { group = 'nvim.lsp.enable', buffer = buffer, modeline = false })
      end)
    end
  end
end

return M
