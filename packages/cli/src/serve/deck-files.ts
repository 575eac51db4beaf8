import type { IncomingMessage, ServerResponse } from 'node:http'
import path from 'node:path'
import type { Converted } from '@crossdeck/core'
import { lookup } from 'mrmime'
import send from 'send'

/** Answers with one of the files that a build made or kept, and with no other. */
export function sendDeckFile(
  request: IncomingMessage,
  response: ServerResponse,
  result: Converted | undefined,
  file: string,
): void {
  const made = result?.files.find((each) => each.path === file)
  if (made) return void response.setHeader('content-type', lookup(file) ?? 'application/octet-stream').end(made.content)
  const kept = result?.kept.find((each) => each.path === file)
  if (!kept) return void response.writeHead(404, { 'content-type': 'text/plain; charset=utf-8' }).end('Not found.')
  const options = { root: path.dirname(kept.source), dotfiles: 'allow', cacheControl: false } as const
  send(request, encodeURIComponent(path.basename(kept.source)), options).pipe(response)
}
