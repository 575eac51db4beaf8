import prelude from 'embed:./in-node-worker.cjs'
import type { Platform, WorkerReply } from './contract.js'
import { builtin } from './node-builtin.js'

export const startWorker: Platform['startWorker'] = (script) => {
  const { MessageChannel, receiveMessageOnPort, Worker } = builtin('worker_threads')
  // The caller's own flags, such as `--input-type=module`, would change how the script is read.
  const worker = new Worker(`${prelude};${script}`, { eval: true, execArgv: [] })
  const crashed = new Promise<WorkerReply>((resolve) =>
    worker.on('error', ({ message }) => resolve({ failure: message })),
  )
  worker.unref()

  const send = (job: unknown) => {
    const { port1: inbox, port2: port } = new MessageChannel()
    const answered = new Int32Array(new SharedArrayBuffer(4))
    worker.postMessage({ job, port, answered }, [port])
    return { inbox, answered }
  }
  return {
    call(job) {
      const { inbox } = send(job)
      const reply = new Promise<WorkerReply>((resolve) => inbox.once('message', resolve))
      // The caller's own time limit keeps the process alive, and no longer than that.
      inbox.unref()
      return Promise.race([reply, crashed]).finally(() => inbox.close())
    },
    callAndWait(job, timeoutMs) {
      const { inbox, answered } = send(job)
      Atomics.wait(answered, 0, 0, timeoutMs)
      const reply: WorkerReply | undefined = receiveMessageOnPort(inbox)?.message
      inbox.close()
      return reply
    },
    stop: () => void worker.terminate(),
  }
}
