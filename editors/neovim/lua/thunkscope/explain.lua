-- Shows why the binder under the cursor has its hint, in a scratch window.
local M = {}

local BUFFER_NAME = 'thunkscope://explanation'

---@type integer?
local scratch

---@return integer
local function scratch_buffer()
  if not (scratch and vim.api.nvim_buf_is_valid(scratch)) then
    scratch = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_name(scratch, BUFFER_NAME)
    vim.bo[scratch].bufhidden = 'wipe'
    vim.bo[scratch].modeline = false
    vim.keymap.set('n', 'q', '<Cmd>close<CR>', { buffer = scratch, desc = 'Close the explanation' })
  end
  return scratch
end

---@param text string
local function show(text)
  local buffer = scratch_buffer()
  local lines = vim.split(text, '\r?\n', { trimempty = true })
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, lines)
  vim.bo[buffer].modifiable = false

  local window = vim.fn.bufwinid(buffer)
  if window == -1 then
    window = vim.api.nvim_open_win(buffer, false, { split = 'below', style = 'minimal' })
    vim.wo[window].linebreak = true
  end
  vim.api.nvim_set_current_win(window)
  vim.api.nvim_win_set_height(window, math.min(#lines + 1, math.floor(vim.o.lines / 2)))
  vim.api.nvim_win_set_cursor(window, { 1, 0 })
end

function M.under_cursor()
  local client = require('thunkscope.server').clients(0)[1]
  if not client then
    vim.notify('thunkscope: no server is attached to this buffer. See :checkhealth thunkscope.', vim.log.levels.WARN)
    return
  end
  local position = vim.lsp.util.make_position_params(0, client.offset_encoding)
  ---@param explanation? { text: string }
  client:request('thunkscope/explain', position, function(failure, explanation)
    if failure then
      vim.notify('thunkscope: ' .. failure.message, vim.log.levels.ERROR)
    elseif explanation then
      show(explanation.text)
    else
      vim.notify('thunkscope: nothing to explain here. Put the cursor on a variable or a function.')
    end
  end, 0)
end

return M
