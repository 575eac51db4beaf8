// The half of `node.js` that runs under Wine. It starts Node with its own arguments, and with real pipes of Windows.
const { spawn } = require('node:child_process')
const { connect } = require('node:net')

const [port, ...args] = process.argv.slice(2)
const address = { host: '127.0.0.1', port, allowHalfOpen: true }

const inAndOut = connect(address, () => {
  const errors = connect(address)
  const child = spawn(process.execPath, args)
  // A program that fails early never reads its input.
  child.stdin.on('error', () => {})
  inAndOut.pipe(child.stdin)
  child.stdout.pipe(inAndOut)
  child.stderr.pipe(errors)
  // A test has ended the other half.
  errors.resume().on('end', () => child.kill())
  child.on('close', (code) => {
    process.exitCode = code ?? 1
    for (const socket of [inAndOut, errors]) socket.unref()
  })
})
