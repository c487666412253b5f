-- Runs after the set-up of docs/editor.md, and prints what Neovim sees.
local function run()
  vim.cmd('edit two.mbf')
  assert(vim.wait(120000, function() return #vim.diagnostic.get(0) > 0 end), 'no diagnostic')
  local diagnostic = vim.diagnostic.get(0)[1]
  local line = vim.api.nvim_buf_get_lines(0, diagnostic.lnum, diagnostic.lnum + 1, true)[1]
  io.write('marked: ', line:sub(diagnostic.col + 1, diagnostic.end_col), '\n')

  vim.api.nvim_buf_set_text(0, diagnostic.lnum, diagnostic.col, diagnostic.lnum, diagnostic.end_col, { 'pump' })
  assert(vim.wait(120000, function() return #vim.diagnostic.get(0) == 0 end), 'the diagnostic stayed')

  local place = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 0, character = 0 } }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/hover', place, 120000))
  io.write(answer.result.contents.value, '\n')
end

local ok, failure = pcall(run)
if not ok then io.stderr:write(failure) end
vim.cmd(ok and 'qa!' or 'cquit 1')
