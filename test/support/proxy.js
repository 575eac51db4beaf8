import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/**
 * A proxy for a server on this machine. While it is cut, it swallows what goes one way or both, and closes nothing.
 * A connection that has lost something stays dead.
 */
export async function proxyFor(origin) {
  const target = { host: '127.0.0.1', port: Number(new URL(origin).port) }
  const sockets = []
  const opened = (socket) => {
    sockets.push(socket)
    return socket.on('error', () => socket.destroy())
  }
  /** What each connection failed to bring to the server. */
  const swallowed = new Map()
  let cut = []

  const server = createServer((client) => {
    const upstream = opened(connect(target))
    const relay = (from, to, way) => {
      let isDead = false
      const passes = () => {
        isDead ||= cut.includes(way)
        return !isDead
      }
      from.on('close', () => passes() && to.end())
      from.on('data', (chunk) => {
        if (passes()) to.write(chunk)
        else if (way === 'up') swallowed.set(client, (swallowed.get(client) ?? '') + chunk)
      })
    }
    relay(opened(client), upstream, 'up')
    relay(upstream, client, 'down')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })

  const lostMoves = () => [...swallowed.values()].filter((request) => /^POST .*\}$/s.test(request))
  return {
    through: (url) => url.replace(origin, `http://127.0.0.1:${server.address().port}`),
    cut(ways = ['up', 'down']) {
      cut = ways
    },
    mend() {
      cut = []
    },
    lostMoves,
    /** Brings the moves that were swallowed to the server after all, and waits for its answers. */
    async deliverLate() {
      for (const request of lostMoves()) {
        const socket = opened(connect(target))
        socket.write(request)
        await once(socket, 'data')
      }
    },
  }
}
