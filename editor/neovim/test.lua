-- From the repository's root: nvim --headless --clean -n -c 'luafile editor/neovim/test.lua'
local function ask(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, 60000)))
  return assert(answer.result, method)
end

local function await_findings(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end), count .. ' findings')
  return vim.diagnostic.get(0)[1]
end

local function test()
  local clause = dofile('editor/neovim/clause.lua')
  clause.setup({
    jar = vim.fn.glob('editor/server/target/clause-server-*.jar'),
    classPath = { vim.fn.fnamemodify('annotations/target/classes', ':p') },
  })
  vim.cmd('edit editor/sample/Areas.java')
  vim.cmd([[%s/"%Circle{radius:/\/* 😀 *\/ "%Circle{radus:/]])
  local finding = await_findings(1)
  assert(vim.fn.getline(finding.lnum + 1):sub(finding.col + 1, finding.end_col) == 'radus', 'the underline')

  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col + 1 })
  assert(ask('textDocument/completion', vim.lsp.util.make_position_params()).items[1].label == 'radius', 'the key')
  local place = vim.lsp.util.make_range_params()
  place.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask('textDocument/codeAction', place)[1].edit, 'utf-16')
  await_findings(0)

  vim.fn.search('radius: r')
  assert(ask('textDocument/hover', vim.lsp.util.make_position_params()).contents.value:find('double radius'), 'the type')
  assert(ask('textDocument/definition', vim.lsp.util.make_position_params())[1].range.start.line == 5, 'the component')
  assert(clause.status() == 'Clause: ready', 'the state')

  vim.lsp.stop_client(vim.lsp.get_active_clients())
  assert(vim.wait(60000, function() return #vim.lsp.get_active_clients() == 0 end), 'the stop')
  vim.cmd([[%s/radius: r/radus: r/]])
  vim.cmd('ClauseRestart')
  await_findings(1)
end

local passed, failure = pcall(test)
io.stderr:write(passed and 'Neovim: passed\n' or 'Neovim: ' .. tostring(failure) .. '\n')
vim.cmd(passed and 'qall!' or 'cquit!')
