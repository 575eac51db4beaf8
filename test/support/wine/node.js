// Stands in for `node`, and runs Windows's own under Wine. That one cannot open a pipe of Linux, so the standard
// streams go through two sockets on this machine.
import { spawn } from 'node:child_process'
import { createServer } from 'node:net'
import { fileURLToPath } from 'node:url'

const RELAY = fileURLToPath(new URL('relay.cjs', import.meta.url))

const server = createServer({ allowHalfOpen: true }).once('connection', (inAndOut) => {
  // Input that the program has not read is lost when it ends, as with a pipe.
  inAndOut.on('error', () => {})
  process.stdin.pipe(inAndOut).pipe(process.stdout)
  server.once('connection', (errors) => errors.pipe(process.stderr))
})

server.listen(0, '127.0.0.1', () => {
  const args = [process.env.WINDOWS_NODE, RELAY, server.address().port, ...process.argv.slice(2)]
  spawn(process.env.UNDER_WINE, args, { stdio: 'ignore' }).on('exit', (code) => {
    process.exitCode = code ?? 1
    server.close()
    process.stdin.destroy()
  })
})
