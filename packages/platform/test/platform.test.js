import { chmodSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../../../test/support/files.js'
import * as inBrowser from '../src/browser.ts'
import * as onNode from '../src/index.ts'

test('both platforms have the same parts', () => {
  expect(Object.keys(inBrowser).sort()).toEqual(Object.keys(onNode).sort())
})

describe.each([
  ['Node', onNode],
  ['a browser', inBrowser],
])('in %s', (_name, platform) => {
  test('the hash is SHA-256 of the parts together', () => {
    expect(platform.hashOf('a', new TextEncoder().encode('bc'))).toBe(
      'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
    )
  })

  test('base64 goes both ways, for a part of a large buffer too', () => {
    const bytes = Uint8Array.from({ length: 100_000 }, (_, index) => index % 251).subarray(5)
    expect(Buffer.from(platform.fromBase64(platform.toBase64(bytes))).equals(bytes)).toBe(true)
  })

  test('packed text is unpacked', async () => {
    expect(await platform.unpackText(gzipSync('Flüte').toString('base64'))).toBe('Flüte')
  })

  test('an encoding is decoded, unless it is unknown', () => {
    expect([
      platform.decodeAs('koi8-r', Uint8Array.of(0xc4, 0xc1)),
      platform.decodeAs('none', Uint8Array.of(1)),
    ]).toEqual(['да', undefined])
  })
})

describe('programs', () => {
  const call = (script, more) =>
    onNode.runProgram({ name: 'sh', args: ['-c', script], input: 'in', timeoutMs: 60_000, ...more })

  test.each([
    ['cat', {}, 'succeeded', 'in'],
    ['printf $TIDE', { environment: { TIDE: 'low' } }, 'succeeded', 'low'],
    ['cp a b', { files: { input: 'a', output: 'b' } }, 'succeeded', 'in'],
    ['exit 3', {}, 'failed', ''],
    ['exec sleep 60', { timeoutMs: 1 }, 'timeout', undefined],
    ['', { name: 'no-such-program' }, 'missing', undefined],
  ])('%j with %j has %s', (script, more, outcome, output) => {
    const result = call(script, more)
    expect([result.outcome, result.output && Buffer.from(result.output).toString()]).toEqual([outcome, output])
  })

  test('a file that cannot be run, and a folder, do not hide the program after them', () => {
    const [plain, nested] = [folderWith({ sh: 'text' }), folderWith({ 'sh/file': '' })]
    vi.stubEnv('PATH', [plain, nested, process.env.PATH].join(path.delimiter))
    expect(call('exit 0').outcome).toBe('succeeded')
  })

  test('the stamp tells one installation from the next', () => {
    const folder = folderWith({ draw: 'one' })
    chmodSync(path.join(folder, 'draw'), 0o755)
    vi.stubEnv('PATH', folder)
    onTestFinished(() => vi.unstubAllEnvs())
    const first = onNode.stampOfProgram('draw')
    expect([onNode.stampOfProgram('draw'), onNode.stampOfProgram('other')]).toEqual([
      expect.stringContaining(folder),
      undefined,
    ])
    writeFileSync(path.join(folder, 'draw'), 'another')
    expect(onNode.stampOfProgram('draw')).not.toBe(first)
  })
})

test('a worker whose script fails answers every call with that', async () => {
  const worker = onNode.startWorker('throw new Error("broken")')
  onTestFinished(() => worker.stop())
  expect(await worker.call(1)).toEqual({ failure: expect.any(String) })
})
