-- Drives `atomport lsp`, from PATH, through atomport.lua: nvim --clean --headless -l test.lua
dofile(vim.fs.joinpath(vim.fs.dirname(arg[0]), 'atomport.lua'))

local function eventually(what, holds)
  assert(vim.wait(60000, holds, 20), 'FAILED: ' .. what)
  io.write('ok: ', what, '\n')
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), '\n')
end

local function problems()
  return table.concat(vim.tbl_map(function(found) return (found.lnum + 1) .. ' ' .. found.code end, vim.diagnostic.get(0)), ', ')
end

local function set_line(number, text)
  vim.api.nvim_buf_set_lines(0, number - 1, number, true, { text })
end

local function go_to(word)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(word) > 0, word)
  vim.api.nvim_exec_autocmds('CursorMoved', { buffer = 0 })
end

local function ask(method, word)
  go_to(word)
  local answers = assert(vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(0, 'utf-16'), 60000))
  return select(2, next(answers)).result
end

local function act(title, range)
  vim.lsp.buf.code_action({ apply = true, range = range, filter = function(action) return action.title == title end })
end

local messages, exit = '', nil
vim.lsp.config('atomport', { on_exit = function(code) exit = code end })
vim.lsp.handlers['window/showMessage'] = function(_, params) messages = messages .. params.message end

local project = vim.fn.tempname() .. ' shaders'
vim.fn.mkdir(project .. '/include', 'p')
vim.fn.writefile({ '{"version": 2, "options": {"I": "include", "D": "LANES=8"}}' }, project .. '/atomport.json')
vim.fn.writefile({ 'cbuffer Frame { float2 size; uint3 masks; };', 'uint first() { return words[0]; }' }, project .. '/include/frame.hlsli')
local toggle = '    InterlockedXor(words[0], masks.x);'
vim.fn.writefile({
  'RWStructuredBuffer<uint> words;',
  '#include "frame.hlsli"',
  '[numthreads(LANES, 1, 1)]',
  'void main(uint lane : SV_GroupIndex) {',
  '    missing = 1;',
  toggle,
  '}',
}, project .. '/toggle.hlsl')

vim.cmd.edit(vim.fn.fnameescape(project .. '/toggle.hlsl'))
local source = vim.api.nvim_get_current_buf()
eventually('diagnostics, by atomport.json', function() return problems() == '5 hlsl-undeclared' end)

set_line(5, '    uint half_typed = ;')
eventually('diagnostics as you type', function() return problems() == '5 syntax' end)
eventually('a counterpart, past a syntax error', function() return ask('textDocument/hover', 'Interlocked').contents.value:find('`atomicXor`') end)
eventually('a byte offset', function() return ask('textDocument/hover', 'masks').contents.value:find('offset 16') end)
eventually('a definition', function() return vim.endswith(ask('textDocument/definition', 'masks')[1].uri, 'include/frame.hlsli') end)
eventually('completion', function()
  return vim.iter(ask('textDocument/completion', 'half_typed')):any(function(item) return item.label == 'WaveActiveSum' end)
end)

set_line(5, '')
act('Show the port')
eventually('a split', function() return #vim.api.nvim_list_wins() == 2 end)
local window = vim.api.nvim_list_wins()[2]
local view = vim.api.nvim_win_get_buf(window)
eventually('the port', function() return text_of(view):find('atomicXor(words[0], masks.x);', 1, true) end)
go_to('Interlocked')
eventually('linked lines', function() return vim.api.nvim_win_call(window, vim.api.nvim_get_current_line):find('atomicXor') end)
set_line(6, '    InterlockedOr(words[0], masks.x);')
eventually('the port follows an edit', function() return text_of(view):find('atomicOr') end)

set_line(6, '    words[0] += lane;')
act('Check for races and hangs')
eventually('a race in place', function() return problems() == '6 data-race' end)

set_line(6, '    atomicXor(words[0], 1u);')
act('Port the selection', { start = { 6, 4 }, ['end'] = { 6, 12 } })
eventually('a pasted line is ported', function() return vim.fn.getline(6) == '    InterlockedXor(words[0], 1u);' end)

messages = ''
act('Verify the port')
eventually('verify', function() return messages:find('toggle.hlsl: proved') end)

vim.cmd.split(vim.fn.fnameescape(project .. '/include/frame.hlsli'))
set_line(1, 'cbuffer Frame { float2 size; Unknown masks; };')
eventually('a header, which knows its includer\'s buffer', function() return problems():match('^1 [%w-]+$') end)

vim.lsp.get_clients({ bufnr = source })[1]:stop()
eventually('a clean exit', function() return exit == 0 end)
