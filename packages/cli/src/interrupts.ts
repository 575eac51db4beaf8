// Without a listener, Ctrl-C ends the process at once. With one, it waits until the event loop turns.
import { setImmediate as nextTurn } from 'node:timers/promises'

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 }

const exit = (signal: keyof typeof EXIT_CODES) => process.exit(EXIT_CODES[signal])
let listening = 0

/** Has Ctrl-C and its like end the process through its `exit` event. Returns what undoes that. */
export function exitOnInterrupt(): () => void {
  if (listening++ === 0) for (const signal of Object.keys(EXIT_CODES)) process.on(signal, exit)
  return () => {
    if (--listening === 0) for (const signal of Object.keys(EXIT_CODES)) process.off(signal, exit)
  }
}

/** Lets a Ctrl-C that is waiting take effect. A conversion may never turn the event loop, so call this between two. */
export async function heedInterrupts(): Promise<void> {
  // The first may come before the loop has looked for signals.
  await nextTurn()
  await nextTurn()
}

/** Has Ctrl-C wait until the calling code has returned to the event loop. */
export function postponeInterrupts(): void {
  heedInterrupts().then(exitOnInterrupt())
}
