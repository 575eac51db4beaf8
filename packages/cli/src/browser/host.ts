import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Converted } from '@crossdeck/core'
import { sendDeckFile } from '../serve/deck-files.js'

/** Gives a built deck an address on this machine that nobody can guess. A page from a disk could not read its pictures. */
export async function host(result: Converted): Promise<{ origin: string; url: string; close(): void }> {
  const prefix = `/${randomUUID()}/`
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost')
    try {
      sendDeckFile(
        request,
        response,
        pathname.startsWith(prefix) ? result : undefined,
        decodeURIComponent(pathname.slice(prefix.length)),
      )
    } catch {
      // The path has a stray `%`.
      response.writeHead(400).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    origin,
    url: origin + prefix + encodeURIComponent(result.files[0].path),
    close: () => server.close().closeAllConnections(),
  }
}
