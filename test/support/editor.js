import { spawn } from 'node:child_process'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished } from 'vitest'
import { createProtocolConnection } from 'vscode-languageserver-protocol/node'
import { BIN, stop } from './cli.js'
import { folderWith } from './files.js'
import { ON_TESTED_NODE, UNDER_WINE } from './node.js'

/** The position of `‸` in a text, and the text without it. */
function withoutCursor(marked) {
  const before = marked.slice(0, marked.indexOf('‸')).split('\n')
  return { text: marked.replace('‸', ''), position: { line: before.length - 1, character: before.at(-1).length } }
}

/** All that the server can make use of. */
const CAPABILITIES = {
  workspace: { workspaceFolders: true },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    completion: {
      completionItem: { documentationFormat: ['markdown'] },
      completionItemKind: { valueSet: [19, 20, 21] },
    },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, labelSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } }, isPreferredSupport: true },
  },
}

/** Starts `crossdeck lsp` on a folder with these files, and talks to it as an editor does. */
export async function startEditor(
  files = {},
  initializationOptions = undefined,
  { folder = folderWith(files), env, capabilities = CAPABILITIES } = {},
) {
  const server = spawn(process.execPath, [...ON_TESTED_NODE, BIN, 'lsp', '--stdio'], {
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const connection = createProtocolConnection(server.stdout, server.stdin)
  onTestFinished(() => {
    connection.dispose()
    return stop(server)
  })
  const uriOf = (name) => pathToFileURL(path.join(folder, name)).href.replace('file:///', UNDER_WINE ? '$&Z:/' : '$&')
  const published = []
  connection.onNotification('textDocument/publishDiagnostics', (params) => published.push(params))
  connection.listen()
  const workspaceFolders = [{ uri: uriOf('.'), name: 'work' }]
  const initialized = await connection.sendRequest('initialize', {
    // The server ends when it cannot see that process.
    processId: UNDER_WINE ? null : process.pid,
    rootUri: null,
    capabilities,
    workspaceFolders,
    initializationOptions,
  })
  await connection.sendNotification('initialized', {})

  const versions = new Map()
  const request = (method, name, more) =>
    connection.sendRequest(method, { textDocument: { uri: uriOf(name) }, ...more })
  const editor = {
    folder,
    server,
    connection,
    published,
    offered: initialized.capabilities,
    uriOf,
    request,
    /** Opens a file with a text, or changes it to that. */
    type(name, text = files[name]) {
      const version = (versions.get(name) ?? 0) + 1
      const textDocument = { uri: uriOf(name), version }
      versions.set(name, version)
      return version === 1
        ? connection.sendNotification('textDocument/didOpen', {
            textDocument: { ...textDocument, languageId: name.endsWith('.adoc') ? 'asciidoc' : 'text', text },
          })
        : connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
    },
    close(name) {
      versions.delete(name)
      return connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } })
    },
    latest: (name) => published.findLast(({ uri }) => uri === uriOf(name)),
    /** Waits until a file has exactly these, each as `line code`. */
    expectDiagnostics: (name, expected) =>
      expect
        .poll(() => editor.latest(name)?.diagnostics.map(({ range, code }) => `${range.start.line + 1} ${code}`))
        .toEqual(expected),
    /** The answer to symbols comes only when the latest text has been read. */
    settled: (name) => request('textDocument/documentSymbol', name),
    /** Types a text, and asks at its `‸`. */
    async ask(method, name, marked) {
      const { text, position } = withoutCursor(marked)
      await editor.type(name, text)
      await editor.settled(name)
      return request(`textDocument/${method}`, name, { position })
    },
  }
  return editor
}
