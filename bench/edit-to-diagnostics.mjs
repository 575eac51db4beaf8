import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { createProtocolConnection } from 'vscode-languageserver-protocol/node'

const KEYS = 5
const MS_BETWEEN_KEYS = 120

/** The time from the last of a few key presses to the diagnostic about it. The server's own wait for a pause is part of it. */
export async function editToDiagnostics(cli, deck, rounds) {
  const server = spawn(process.execPath, [cli, 'lsp', '--stdio'])
  const connection = createProtocolConnection(server.stdout, server.stdin)
  const uri = pathToFileURL(deck).href
  const source = fs.readFileSync(deck, 'utf8')
  const textOf = (version) => `// crossdeck\n${source}\n\n<<missing-${version}>>`
  const diagnosed = (version) =>
    new Promise((resolve) =>
      connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => {
        if (diagnostics.some(({ message }) => message.includes(`missing-${version}`))) resolve()
      }),
    )

  connection.listen()
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} })
  connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'asciidoc', version: 0, text: textOf(0) },
  })
  await diagnosed(0)
  const times = []
  for (let version = 1; version <= rounds * KEYS; version++) {
    await sleep(MS_BETWEEN_KEYS)
    const start = performance.now()
    connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges: [{ text: textOf(version) }],
    })
    if (version % KEYS !== 0) continue
    await diagnosed(version)
    times.push(performance.now() - start)
  }
  connection.dispose()
  server.kill()
  return times
}
