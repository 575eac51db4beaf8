import prelude from 'embed:./in-node-worker.cjs'
import type { EngineWorker, Platform, WorkerReply } from './contract.js'
import { builtin } from './node-builtin.js'
import { WaitingCalls } from './waiting-calls.js'

/** With V8's usual space for new objects, each busy worker takes 20 MB more and is no faster. */
const resourceLimits = { maxYoungGenerationSizeMb: 3 }

export const startWorker: Platform['startWorker'] = (script) => start(`${prelude};${script}`)
export const startPackedWorker: Platform['startPackedWorker'] = (packed) => start(prelude, packed)

function start(code: string, packed?: string): EngineWorker {
  const { MessageChannel, receiveMessageOnPort, Worker } = builtin('worker_threads')
  // The caller's own flags, such as `--input-type=module`, would change how the script is read.
  const worker = new Worker(code, { eval: true, execArgv: [], workerData: packed, resourceLimits })
  const calls = new WaitingCalls()
  worker.on('error', ({ message }) => calls.end(message))
  worker.on('exit', () => calls.end('the engine has stopped'))
  worker.unref()

  const send = (job: unknown) => {
    const { port1: inbox, port2: port } = new MessageChannel()
    const answered = new Int32Array(new SharedArrayBuffer(4))
    worker.postMessage({ job, port, answered }, [port])
    return { inbox, answered }
  }
  return {
    call: (job) =>
      calls.add((answer) => {
        const { inbox } = send(job)
        inbox.once('message', (reply: WorkerReply) => {
          inbox.close()
          answer(reply)
        })
        // The caller's own time limit keeps the process alive, and no longer than that.
        inbox.unref()
      }),
    callAndWait(job, timeoutMs) {
      const { inbox, answered } = send(job)
      Atomics.wait(answered, 0, 0, timeoutMs)
      const reply: WorkerReply | undefined = receiveMessageOnPort(inbox)?.message
      inbox.close()
      return reply
    },
    stop() {
      calls.end('the engine has stopped')
      void worker.terminate()
    },
  }
}
