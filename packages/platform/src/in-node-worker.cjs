// Runs first in each worker on Node. The engine's script follows or comes packed, and sets `work`.
const { parentPort, workerData: packed } = require('node:worker_threads')

if (packed) {
  const script = require('node:zlib').gunzipSync(Buffer.from(packed, 'base64')).toString()
  require('node:vm').runInThisContext(script)
}

let queue = Promise.resolve()
parentPort.on('message', ({ job, port, answered }) => {
  queue = queue
    .then(() => globalThis.work(job))
    .then(
      (value) => ({ value }),
      (error) => ({ failure: String(error?.message ?? error) }),
    )
    .then((reply) => {
      port.postMessage(reply)
      Atomics.store(answered, 0, 1)
      Atomics.notify(answered, 0)
    })
})
// An engine's stray timer must not end the jobs after it.
process.on('uncaughtException', () => {})
