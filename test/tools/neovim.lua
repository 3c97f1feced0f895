-- Edits a template through Neovim's own client, and writes what it was told to result.json.

local result = {}

local function wait_for(what, is_ready)
  assert(vim.wait(60000, is_ready, 20), "Neovim got no " .. what)
end

local function ask(method, params)
  params.textDocument = { uri = vim.uri_from_bufnr(0) }
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))
  return answer.result
end

local function at(line, character)
  return { position = { line = line, character = character } }
end

local function edit()
  vim.cmd("edit page.sigil")
  wait_for("diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local fault = vim.diagnostic.get(0)[1]
  result.fault = { line = fault.lnum, byte = fault.col, code = fault.code }

  local position = at(0, 10).position
  local actions = ask("codeAction", { range = { start = position, ["end"] = position }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  wait_for("end of the diagnostic", function() return #vim.diagnostic.get(0) == 0 end)

  local edits = ask("formatting", { options = { tabSize = 2, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), "utf-16")
  result.lines = vim.api.nvim_buf_get_lines(0, 0, -1, true)
  result.hover = ask("hover", at(0, 12)).contents.value
  result.definition = ask("definition", at(1, 8)).uri

  vim.api.nvim_buf_set_lines(0, -1, -1, true, { '{{> "./card.sigil" ' })
  result.completions = vim.tbl_map(function(item) return item.label end, ask("completion", at(2, 19)).items)
end

local succeeded, failure = pcall(edit)
vim.fn.writefile({ vim.json.encode(succeeded and result or { failure = failure }) }, "result.json")
vim.cmd("qall!")
