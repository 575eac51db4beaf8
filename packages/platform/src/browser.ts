// The platform in a browser, which has no disk and no programs. A deck's files come from the `files` option there.
import prelude from 'embed:./in-browser-worker.js'
import * as pathe from 'pathe'
import type { Platform, WorkerReply } from './contract.js'

/** More than this many arguments may overflow the stack. */
const CHUNK = 0x8000

function unavailable(what: string): never {
  throw new Error(`a browser cannot read ${what}`)
}

export const disk: Platform['disk'] = {
  stat: () => undefined,
  read: unavailable,
  isReadable: () => false,
  list: () => undefined,
  realPath: () => undefined,
}

export const path: Platform['path'] = pathe
export const posix: Platform['posix'] = pathe
export const loadedCopiesOf: Platform['loadedCopiesOf'] = () => []
export const packageFile: Platform['packageFile'] = (_importer, name, file) => unavailable(`${name}/${file}`)
export const runProgram: Platform['runProgram'] = () => ({ outcome: 'missing' })

export const toBase64: Platform['toBase64'] = (bytes) => {
  let binary = ''
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK))
  return btoa(binary)
}

export const unpackText: Platform['unpackText'] = (base64) => {
  const binary = atob(base64)
  const bytes = new Uint8Array(binary.length).map((_zero, index) => binary.charCodeAt(index))
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text()
}

export const decodeAs: Platform['decodeAs'] = (encoding, bytes) => {
  try {
    return new TextDecoder(encoding).decode(bytes)
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

export const startWorker: Platform['startWorker'] = (script) => {
  const url = URL.createObjectURL(new Blob([prelude, ';', script], { type: 'text/javascript' }))
  const worker = new Worker(url)
  const crashed = new Promise<WorkerReply>((resolve) => {
    worker.addEventListener('error', ({ message }) =>
      resolve({ failure: message ?? 'the page may not start a worker' }),
    )
  })
  return {
    call(job) {
      const { port1: inbox, port2: port } = new MessageChannel()
      worker.postMessage(job, [port])
      const reply = new Promise<WorkerReply>((resolve) => {
        inbox.onmessage = ({ data }) => resolve(data)
      })
      return Promise.race([reply, crashed])
    },
    stop() {
      worker.terminate()
      URL.revokeObjectURL(url)
    },
  }
}
