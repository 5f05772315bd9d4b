-- Attaches the Clause server to Java buffers, beside any other server.
local M = {}

local function root_of(file)
  local folder = vim.fn.fnamemodify(file, ':p:h')
  local git = vim.fn.finddir('.git', vim.fn.escape(folder, ' ,') .. ';')
  return git == '' and vim.fn.getcwd() or vim.fn.fnamemodify(git, ':p:h:h')
end

--- @param options table `jar` is the server's path. The rest are its initialization options.
function M.setup(options)
  local clients = {}
  vim.api.nvim_create_autocmd('FileType', {
    pattern = 'java',
    callback = function(event)
      local root = root_of(event.file)
      clients[root] = clients[root] or (vim.lsp.start or vim.lsp.start_client)({
        name = 'clause',
        cmd = { 'java', '-Xmx512m', '-jar', vim.fn.expand(options.jar) },
        root_dir = root,
        init_options = options,
      })
      vim.lsp.buf_attach_client(event.buf, clients[root])
    end,
  })
end

return M
