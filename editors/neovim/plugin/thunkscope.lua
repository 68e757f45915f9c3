if vim.g.loaded_thunkscope then
  return
end

require('thunkscope').setup()
