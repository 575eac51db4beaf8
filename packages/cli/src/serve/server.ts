import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { CrossdeckError, messageOf } from '@crossdeck/ir'
import { systemCodeOf } from '../system-error.js'
import { respond, type Site } from './routes.js'

const USUAL_PORT = 4200
const PORTS_TO_TRY = 20

/** Starts listening, and returns the port. Without a port of the user's choice, it takes the first free one. */
export async function startServer(site: Site, chosen: number | undefined): Promise<number> {
  const server = createServer((request, response) => {
    respond(request, response, site).catch(() => {
      // A request that cannot be read, or a viewer who has left, must not end the talk.
      if (!response.headersSent) response.writeHead(400)
      response.end()
    })
  })
  for (let port = chosen ?? USUAL_PORT; ; port++) {
    try {
      return await listen(server, port, site.addresses.listen)
    } catch (error) {
      const isTaken = systemCodeOf(error) === 'EADDRINUSE'
      if (isTaken && chosen === undefined && port < USUAL_PORT + PORTS_TO_TRY) continue
      throw new CrossdeckError(
        'server-failed',
        isTaken ? `port ${port} is in use; choose another with --port` : `cannot listen: ${messageOf(error)}`,
        { cause: error },
      )
    }
  }
}

function listen(server: Server, port: number, host: string | undefined): Promise<number> {
  return new Promise((resolve, reject) => {
    server.removeAllListeners('error').once('error', reject)
    server.listen({ port, host }, () => resolve((server.address() as AddressInfo).port))
  })
}
