-- atomport's language server for Neovim 0.11 or later. Copy this file to plugin/ in your configuration directory.
vim.filetype.add({ extension = { hlsl = 'hlsl', hlsli = 'hlsl' } })
vim.lsp.config('atomport', { cmd = { 'atomport', 'lsp' }, filetypes = { 'hlsl', 'glsl' }, root_markers = { 'atomport.json', '.git' } })
vim.lsp.enable('atomport')

-- The rest is optional: "Show the port" as a split that follows edits, with the two cursors linked.
vim.lsp.commands['atomport.showPort'] = function(command, context)
  local client = assert(vim.lsp.get_client_by_id(context.client_id))
  local source, view, source_lines = context.bufnr, vim.api.nvim_create_buf(false, true), {}
  vim.bo[view].bufhidden = 'wipe'
  vim.api.nvim_open_win(view, false, { split = 'right' })

  local function refresh()
    client:request('workspace/executeCommand', { command = 'atomport.port', arguments = command.arguments }, function(_, port)
      if port and vim.api.nvim_buf_is_valid(view) then
        source_lines = port.sourceLines
        vim.bo[view].syntax, vim.bo[view].modifiable = port.language, true
        vim.api.nvim_buf_set_lines(view, 0, -1, false, vim.split(port.text:gsub('\r?\n$', ''), '\r?\n'))
        vim.bo[view].modifiable = false
      end
    end, source)
  end

  local function follow(buffer, line)
    for _, window in ipairs(line and line > 0 and vim.fn.win_findbuf(buffer) or {}) do
      vim.api.nvim_win_set_cursor(window, { math.min(line, vim.api.nvim_buf_line_count(buffer)), 0 })
      vim.wo[window][0].cursorline = true
    end
  end

  local group = vim.api.nvim_create_augroup('atomport' .. view, {})
  local function on(event, buffer, action)
    vim.api.nvim_create_autocmd(event, { group = group, buffer = buffer, callback = action })
  end
  on('DiagnosticChanged', source, refresh)
  on('CursorMoved', source, function() follow(view, vim.fn.index(source_lines, vim.fn.line('.') - 1) + 1) end)
  on('CursorMoved', view, function() follow(source, (source_lines[vim.fn.line('.')] or -1) + 1) end)
  on('BufWipeout', view, function() vim.api.nvim_del_augroup_by_id(group) end)
  refresh()
end
