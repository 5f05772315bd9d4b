-- Attaches the Clause server to Java buffers, beside any other server.
local M = {}

local function root_of(file)
  local folder = vim.fn.fnamemodify(file, ':p:h')
  local git = vim.fn.finddir('.git', vim.fn.escape(folder, ' ,') .. ';')
  return git == '' and vim.fn.getcwd() or vim.fn.fnamemodify(git, ':p:h:h')
end

local clients = {}
local states = {}
local settings

local function attach(buffer)
  local root = root_of(vim.api.nvim_buf_get_name(buffer))
  local running = clients[root] and vim.lsp.get_client_by_id(clients[root])
  if not running or running.is_stopped() then
    clients[root] = (vim.lsp.start or vim.lsp.start_client)({
      name = 'clause',
      cmd = { 'java', '-Xmx512m', '-jar', vim.fn.expand(settings.jar) },
      root_dir = root,
      init_options = vim.tbl_extend('keep', settings, { status = true }),
      handlers = {
        ['clause/status'] = function(_, status) states[vim.uri_to_fname(status.uri)] = status.message end,
      },
    })
  end
  if clients[root] then
    vim.lsp.buf_attach_client(buffer, clients[root])
  end
end

--- For a status line: whether the current buffer is being checked, or why not.
function M.status()
  local message = states[vim.api.nvim_buf_get_name(0)]
  return message and 'Clause: ' .. message or ''
end

--- Asks everything anew, and starts the servers that have stopped.
function M.restart()
  for _, id in pairs(clients) do
    local client = vim.lsp.get_client_by_id(id)
    if client and client.initialized and not client.is_stopped() then
      client.request('workspace/executeCommand', { command = 'clause.restart' }, function() end)
    end
  end
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == 'java' then
      attach(buffer)
    end
  end
end

--- @param options table `jar` is the server's path. The rest are its initialization options.
function M.setup(options)
  settings = options
  vim.api.nvim_create_user_command('ClauseRestart', M.restart, {})
  -- A server that has stopped is started again when its file is next entered or saved.
  vim.api.nvim_create_autocmd({ 'FileType', 'BufEnter', 'BufWritePost' }, {
    group = vim.api.nvim_create_augroup('clause', {}),
    callback = function(event)
      if vim.bo[event.buf].filetype == 'java' then
        attach(event.buf)
      end
    end,
  })
end

return M
