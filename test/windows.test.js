// What only Windows does. `npm run test:windows` runs these, under Wine on other systems.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { BIN, crossdeck, run, start } from './support/cli.js'
import { folderWith, PICTURE } from './support/files.js'
import { asSeen, ON_TESTED_NODE, ON_WINDOWS } from './support/node.js'

const TALK = '= Talk\n\n== One\n\n[.notes]\nHello'
const read = (...parts) => readFileSync(path.join(...parts), 'latin1')
const isOpen = (name) =>
  `crossdeck: error: cannot write ${name}: it is open in another program; close it and build again [unwritable-output]\n`

/** libuv's flag for sharing a file with nobody. */
const LOCKED = 0x10000000
const SHARED = 0

/** Has another program open a file. It returns the function that closes it. */
async function openElsewhere(file, flags = LOCKED) {
  const program = `fs.openSync(process.argv[1], ${flags}); console.log('open'); process.stdin.resume()`
  const child = spawn(process.execPath, [...ON_TESTED_NODE, '-e', program, asSeen(file)])
  const exit = once(child, 'exit')
  const close = async () => {
    child.stdin.end()
    await exit
  }
  onTestFinished(close)
  await once(child.stdout, 'data')
  return close
}

describe.runIf(ON_WINDOWS)('a file that is open elsewhere', () => {
  test.each([
    ['talk.adoc -b pptx', 'talk.pptx', LOCKED],
    ['talk.adoc', 'talk.html', SHARED],
    ['export talk.adoc -o talk.pptx', 'talk.pptx', LOCKED],
    ['export talk.adoc -o talk.txt', 'talk.txt', LOCKED],
    ['ir talk.adoc -o talk.json', 'talk.json', LOCKED],
  ])('is named by %s, and stays as it is', async (command, target, flags) => {
    const folder = folderWith({ 'talk.adoc': TALK, [target]: 'earlier' })
    const close = await openElsewhere(path.join(folder, target), flags)
    expect(await crossdeck(command, folder)).toMatchObject({ code: 1, stderr: isOpen(target) })
    await close()
    expect([read(folder, target), readdirSync(folder).sort()]).toEqual(['earlier', ['talk.adoc', target]])
  })

  test('keeps the files that belong with it from being replaced', async () => {
    const folder = folderWith({
      'a.adoc': 'video::a.webm[]',
      'a.webm': 'new',
      'out/a.html': 'old',
      'out/a.webm': 'old',
    })
    await openElsewhere(path.join(folder, 'out/a.webm'))
    expect((await crossdeck('a.adoc -D out', folder)).stderr).toBe(isOpen('out\\a.webm'))
    expect(read(folder, 'out/a.html')).toBe('old')
  })

  test('does not end --watch, which writes it at the next change', async () => {
    const folder = folderWith({ 'talk.adoc': TALK, 'talk.pptx': 'earlier' })
    const close = await openElsewhere(path.join(folder, 'talk.pptx'))
    const { output } = start('talk.adoc -b pptx --watch', folder)
    await expect.poll(output).toContain('Watching')
    expect(output()).toContain(isOpen('talk.pptx'))
    await close()
    writeFileSync(path.join(folder, 'talk.adoc'), `${TALK}\n\n== Two`)
    await expect.poll(output).toContain('talk.pptx (pptx, 3 slides')
  })

  test.each([
    ['talk.adoc', /^talk.adoc: error: .*close it and try again/],
    ['data.csv', /^talk.adoc:4: .*data.csv .*another program/],
    ['a.png', /^talk.adoc:7: .*a.png .*another program/],
  ])('is explained when it is the input %s', async (name, message) => {
    const deck = '== A\n\n,===\ninclude::data.csv[]\n,===\n\nimage::a.png[A]'
    const folder = folderWith({ 'talk.adoc': deck, 'data.csv': 'a,b', 'a.png': PICTURE })
    await openElsewhere(path.join(folder, name))
    expect((await crossdeck('talk.adoc', folder)).stderr).toMatch(message)
  })
})

describe.runIf(ON_WINDOWS)('on Windows', () => {
  // Wine lets root write to any file.
  test.skipIf(process.getuid?.() === 0)('a read-only target is not taken for an open one', async () => {
    const folder = folderWith({ 'talk.adoc': TALK, 'talk.html': 'earlier' })
    chmodSync(path.join(folder, 'talk.html'), 0o444)
    expect((await crossdeck('talk.adoc', folder)).stderr).toContain('cannot write talk.html: it is read-only')
  })

  test('a folder in the place of the target is named', async () => {
    const folder = folderWith({ 'talk.adoc': TALK, 'talk.html/a': '' })
    expect((await crossdeck('talk.adoc', folder)).stderr).toContain('cannot write talk.html: it is a folder')
  })

  test('an input is not overwritten under another case', async () => {
    const folder = folderWith({ 'talk.adoc': TALK })
    expect((await crossdeck('talk.adoc -o TALK.ADOC', folder)).stderr).toContain('one of the inputs')
    expect(read(folder, 'talk.adoc')).toBe(TALK)
  })

  test.each([
    ['talks\\*.adoc', ['A.html', 'b.html']],
    ['TALKS/?.adoc', ['A.html', 'b.html']],
    ['t*\\B.adoc', ['b.html']],
    ['FOLDER\\talks\\a*', ['A.html']],
  ])('the pattern %s builds %j', async (pattern, written) => {
    const folder = folderWith({ 'talks/A.ADOC': TALK, 'talks/b.adoc': TALK, 'talks/c.txt': TALK })
    await crossdeck(`${pattern.replace('FOLDER', asSeen(folder))} -D out`, folder)
    expect(readdirSync(path.join(folder, 'out')).sort()).toEqual(written)
  })

  test('serve gives the page, and follows a change', async () => {
    const folder = folderWith({ 'talk.adoc': 'include::parts/one.adoc[]', 'parts/one.adoc': '== Ebb' })
    const { output } = start('serve talk.adoc --port 0', folder)
    await expect.poll(output).toContain('Watching')
    const page = async () => (await fetch(/http\S+\/revealjs\//.exec(output())[0])).text()
    expect((await page()).includes('>Ebb<')).toBe(true)
    writeFileSync(path.join(folder, 'parts/one.adoc'), '== Flood')
    await expect.poll(async () => (await page()).includes('>Flood<')).toBe(true)
  })

  // On Windows itself, there is no other Node to compare with.
  test.skipIf(process.platform === 'win32')('every backend writes the bytes that it writes here', async () => {
    const deck = '= Ebbe & Flut\n\n== Bild\n\nimage::für alle/a.png[A]\n\ninclude::für alle/teil.adoc[]'
    const part = '== Teil\r\n\r\n[source,js]\r\nlet a = 1\r\n\r\nlatexmath:[x^2]\r\n\r\n[graphviz]\r\ngraph { a }'
    const folder = folderWith({ 'a.adoc': deck, 'für alle/a.png': PICTURE, 'für alle/teil.adoc': part })
    expect(await crossdeck('a.adoc -b all,pptx -D there', folder)).toMatchObject({ code: 0, stderr: '' })
    await run(process.execPath, [BIN, 'a.adoc', '-b', 'all,pptx', '-D', 'here'], { cwd: folder })
    const names = readdirSync(path.join(folder, 'here'))
    expect(names).toHaveLength(4)
    expect(names.filter((name) => read(folder, 'here', name) !== read(folder, 'there', name))).toEqual([])
  })
})
