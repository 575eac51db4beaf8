import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'

/**
 * Opens a file in its usual program. VS Code's `openExternal` gives Windows an address with percent signs, which it does
 * not find if the path has letters beyond ASCII.
 */
export async function openOnWindows(file: string, start = spawn): Promise<void> {
  const { SystemRoot = '' } = process.env
  // By its name alone, Windows would look for the program beside the deck first.
  const windows = /^[a-z]:\\/i.test(SystemRoot) ? SystemRoot : 'C:\\Windows'
  const explorer = path.win32.join(windows, 'explorer.exe')
  // Explorer parts its arguments at commas, and Node quotes only for spaces. No path on Windows has a quote in it.
  const child = start(explorer, [`"${file}"`], {
    argv0: `"${explorer}"`,
    windowsVerbatimArguments: true,
    cwd: windows,
    stdio: 'ignore',
    detached: true,
  })
  child.unref()
  // Its exit code is 1 even when all is well.
  await once(child, 'spawn')
}
