-- Positions, synchronisation and edits all go through Neovim's own client.
local util = vim.lsp.util
local published, status = 0, nil

local function say(what, words)
  io.stdout:write(what, ": ", #words > 0 and table.concat(words, " ") or "none", "\n")
end

local function await(condition)
  assert(vim.wait(60000, condition, 5), "the server does not answer")
end

local client = vim.lsp.start_client({
  cmd = { "tiny-lsp" },
  flags = { debounce_text_changes = 0 },
  on_exit = function(code) status = code end,
  handlers = {
    ["textDocument/publishDiagnostics"] = function(...)
      vim.lsp.diagnostic.on_publish_diagnostics(...)
      published = published + 1
    end,
  },
})

local function ask(feature, more)
  local params = vim.tbl_extend("force", util.make_position_params(0, "utf-16"), more or {})
  local answer = vim.lsp.buf_request_sync(0, "textDocument/" .. feature, params, 60000)[client]
  return assert(answer.result, vim.inspect(answer))
end

local function each(items, describe) return vim.tbl_map(describe, items) end

local function sayDiagnostics()
  ask("documentSymbol") -- answered only after the changes before it
  local function describe(found) return found.lnum + 1 .. " " .. found.code end
  say("diagnostics", each(vim.diagnostic.get(0), describe))
end

local function goTo(pattern)
  assert(vim.fn.search(pattern, "cw") > 0, pattern)
end

assert(vim.bo.filetype == "tiny")
vim.lsp.buf_attach_client(0, client)
await(function() return published > 0 end)
sayDiagnostics()

goTo([[é", \zsp]])
say("hover", vim.split(ask("hover").contents.value, "\n"))
goTo([[é", p.\zsx]])
say("definition", { ask("definition").range.start.line + 1 })
say("references", { #ask("references", { context = { includeDeclaration = true } }) })
say("symbols", each(ask("documentSymbol"), function(symbol) return symbol.name end))
util.apply_workspace_edit(ask("rename", { newName = "across" }), "utf-16")

goTo("BEGIN")
local range = util.make_range_params(0, "utf-16").range
local action = ask("codeAction", { range = range, context = { diagnostics = {} } })[1]
say("fix", { action.title })
util.apply_workspace_edit(action.edit, "utf-16")
sayDiagnostics()

vim.o.virtualedit = "onemore"
goTo("write")
vim.cmd("normal! A, p.")
vim.cmd("normal! $l")
say("completion", each(ask("completion"), function(item) return item.label end))
vim.cmd("normal! Ay")
util.apply_text_edits(ask("formatting"), vim.api.nvim_get_current_buf(), "utf-16")
sayDiagnostics()

vim.cmd("write")
vim.lsp.stop_client(client)
await(function() return status ~= nil end)
say("exit status", { status })
vim.cmd("quitall!")
