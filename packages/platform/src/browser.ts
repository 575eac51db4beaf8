// The platform in a browser, which has no disk and no programs. A deck's files come from the `files` option there.
import prelude from 'embed:./in-browser-worker.js'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'
import * as pathe from 'pathe'
import type { Platform } from './contract.js'
import { WaitingCalls } from './waiting-calls.js'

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
export const stampOfProgram: Platform['stampOfProgram'] = () => undefined
export const shelfInFolder: Platform['shelfInFolder'] = () => undefined

/** A browser's own hash cannot be had without waiting. */
export const hashOf: Platform['hashOf'] = (...parts) => {
  const hash = sha256.create()
  for (const part of parts) hash.update(part)
  return bytesToHex(hash.digest())
}

export const toBase64: Platform['toBase64'] = (bytes) => {
  let binary = ''
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK))
  return btoa(binary)
}

export const fromBase64 = ((base64) => {
  const binary = atob(base64)
  return new Uint8Array(binary.length).map((_zero, index) => binary.charCodeAt(index))
}) satisfies Platform['fromBase64']

export const unpackText: Platform['unpackText'] = (base64) =>
  new Response(new Blob([fromBase64(base64)]).stream().pipeThrough(new DecompressionStream('gzip'))).text()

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
  const calls = new WaitingCalls()
  worker.addEventListener('error', ({ message }) => calls.end(message ?? 'the page may not start a worker'))
  return {
    call: (job) =>
      calls.add((answer) => {
        const { port1: inbox, port2: port } = new MessageChannel()
        worker.postMessage(job, [port])
        inbox.onmessage = ({ data }) => {
          inbox.close()
          answer(data)
        }
      }),
    stop() {
      calls.end('the engine has stopped')
      worker.terminate()
      URL.revokeObjectURL(url)
    },
  }
}

export const startPackedWorker: Platform['startPackedWorker'] = (packed) => {
  const starting = unpackText(packed).then(startWorker)
  return {
    call: async (job) => (await starting).call(job),
    stop: () => void starting.then((worker) => worker.stop()),
  }
}
