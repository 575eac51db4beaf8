import { EventEmitter } from 'node:events'
import { expect, test, vi } from 'vitest'
import { openOnWindows } from '../editors/vscode/src/open-on-windows.ts'

/** Stands in for `spawn`, with a program that only reports this. */
const starter = (...event) =>
  vi.fn(() => {
    const child = Object.assign(new EventEmitter(), { unref() {} })
    setImmediate(() => child.emit(...event))
    return child
  })

test.each([
  String.raw`C:\Users\Zoë\講演.pdf`,
  String.raw`C:\talks\a,b&c^%PATH%.pptx`,
  String.raw`\\nas\our talks\a.pdf`,
])('on Windows, %s goes to Explorer as it is, and to no shell', async (file) => {
  vi.stubEnv('SystemRoot', String.raw`D:\Win`)
  const start = starter('spawn')
  await openOnWindows(file, start)
  const [[program, args, { shell, windowsVerbatimArguments }]] = start.mock.calls
  expect([program, args]).toEqual([String.raw`D:\Win\explorer.exe`, [`"${file}"`]])
  expect([shell, windowsVerbatimArguments]).toEqual([undefined, true])
})

test.each([undefined, '', '.', 'C:here'])('Explorer has a full path when SystemRoot is %j', async (folder) => {
  vi.stubEnv('SystemRoot', folder)
  const start = starter('spawn')
  await openOnWindows(String.raw`C:\a.pdf`, start)
  expect(start.mock.calls[0][0]).toBe(String.raw`C:\Windows\explorer.exe`)
})

test('a failure to start Explorer is passed on', async () => {
  await expect(openOnWindows(String.raw`C:\a.pdf`, starter('error', new Error('EPERM')))).rejects.toThrow('EPERM')
})
