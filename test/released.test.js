// What a release has promised. The files in fixtures/RELEASE are copies from that commit, and are never changed.
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { convertFile } from 'crossdeck'
import { parseDeck, plainText, slidesOf, visit } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { parseCommandLine } from '../packages/cli/src/arguments.ts'
import { crossdeck, run } from './support/cli.js'
import { publicExports } from './support/exports.js'
import { folderWith, ROOT } from './support/files.js'

const fixtureOf = (release, file) => path.join(ROOT, 'test/fixtures', release, file)

/** A release's examples, in a project that has today's crossdeck installed. */
function projectOf(release) {
  const folder = folderWith({ 'package.json': '{ "type": "module" }' })
  cpSync(fixtureOf(release, 'examples'), folder, { recursive: true })
  mkdirSync(path.join(folder, 'node_modules'))
  symlinkSync(ROOT, path.join(folder, 'node_modules/crossdeck'))
  symlinkSync(path.join(ROOT, 'packages'), path.join(folder, 'node_modules/@crossdeck'))
  return folder
}

describe.each(['98ede04', 'e66c60a', 'ff6386c'])('release %s', (release) => {
  const fixture = (file) => fixtureOf(release, file)
  const jsonIn = (file) => JSON.parse(readFileSync(fixture(file), 'utf8'))
  const releasedDeck = jsonIn('examples/talk/talk.json')
  const project = () => projectOf(release)

  test('its exports are all still there', async () => {
    const namesIn = (entries) =>
      Object.entries(entries).flatMap(([entry, kinds]) =>
        Object.entries(kinds).flatMap(
          ([kind, names]) => names.match(/\w+/g)?.map((name) => `${entry} ${kind} ${name}`) ?? [],
        ),
      )
    const released = namesIn(jsonIn('exports.json'))
    const today = namesIn(await publicExports())
    expect(released.length).toBeGreaterThan(200)
    expect(released.filter((name) => !today.includes(name))).toEqual([])
  })

  test.each(Object.entries(jsonIn('flags.json')))('%s takes its flags', (command, flags) => {
    for (const flag of flags.split(', ')) {
      const parsed = parseCommandLine([command, 'talk.adoc', ...flag.split(' ')])
      expect([parsed.command, parsed.files, Object.keys(parsed.flags).length], flag).toEqual([
        command,
        ['talk.adoc'],
        1,
      ])
    }
  })

  test.each([
    ['-b ./handout-backend.js', /^# Write it once\n.*```typescript.*Nothing to download/s],
    ['-b ./outline.js', /^Write it once\n.*Your turn/s],
    ['-b ./scroll.js --plugin ./figures.js', /<main>.*<figure>.*Your turn/s],
    ['-s --plugin ./no-steps.js', /^(?!.*class="[^"]*fragment).*item by item/s],
    ['-s --plugin ./shout.js', /YOUR TURN/],
    ['-s -b dzslides --plugin ./figures.js', /<p[^>]*>A wave whose height/],
  ])('its example talk builds with %s', async (flags, expected) => {
    const { code, stdout } = await crossdeck(`talk/talk.adoc -o - ${flags}`, project())
    expect([code, expected.test(stdout)]).toEqual([0, true])
  })

  test('its extension and its handler work together', async () => {
    const input = 'greet:Ana[] https://example.org[Docs]'
    const { stdout } = await crossdeck('- -s -r ./greet.js --plugin ./link-hosts.js', project(), { input })
    expect(stdout).toMatch(/<strong>Hello, Ana<\/strong>.*<small> \(example.org\)<\/small>/)
  })

  test('its program builds a deck from data', async () => {
    const { stdout } = await run(process.execPath, ['deck-from-data.js'], { cwd: project() })
    expect(stdout).toMatch(/<h2>South Basin<\/h2>.*3\.1 m/s)
  })

  test('its example talk gives the same IR today, but for optional fields that are new', async () => {
    const expected = structuredClone(releasedDeck)
    // That release listed the agenda's own slide in the agenda, which was wrong.
    if (release === '98ede04') expected.slides[1].blocks[0].blocks[0].items.shift()
    expect((await convertFile(fixture('examples/talk/talk.adoc'))).deck).toMatchObject(expected)
  })

  test.each(['revealjs', 'deckjs', 'dzslides'])('the IR that it wrote opens whole on %s', async (backend) => {
    expect(parseDeck(releasedDeck)).toEqual(releasedDeck)
    const { files, diagnostics } = await convertFile(fixture('examples/talk/talk.json'), { backend, standalone: false })
    const words = []
    visit(
      slidesOf(releasedDeck),
      (node) => node.type === 'text' && words.push(...(plainText(node).match(/[a-z]+/gi) ?? [])),
    )
    expect(words.length).toBeGreaterThan(200)
    expect([diagnostics, words.filter((word) => !files[0].content.includes(word))]).toEqual([[], []])
  })
})

describe('what e66c60a added', () => {
  const fixture = (file) => fixtureOf('e66c60a', `examples/talk/${file}`)

  test('its calls of the engines, and its cache, work', async () => {
    expect(await run(process.execPath, ['engines.js'], { cwd: projectOf('e66c60a') })).toEqual({
      code: 0,
      stderr: '',
      stdout: 'true true\ntrue\n2\n2\ntrue true\n',
    })
  })

  test('formulas, diagrams and hidden slides give the same IR today', async () => {
    const { deck } = await convertFile(fixture('drawn.adoc'))
    expect(deck).toMatchObject(JSON.parse(readFileSync(fixture('drawn.json'), 'utf8')))
  })

  test('that IR is drawn whole, as a page and as a PowerPoint file', async () => {
    const page = await convertFile(fixture('drawn.json'), { standalone: false })
    const powerpoint = await convertFile(fixture('drawn.json'), { backend: 'pptx' })
    expect([page.html.match(/class="formula"/g).length, page.html.match(/class="diagram /g).length]).toEqual([4, 3])
    expect([...page.diagnostics, ...powerpoint.diagnostics]).toEqual([])
  })
})

describe('what ff6386c added', () => {
  const fixture = (file) => fixtureOf('ff6386c', file)

  test('its calls of the inner packages give what they gave', async () => {
    expect(await run(process.execPath, ['parts.js'], { cwd: projectOf('ff6386c') })).toEqual({
      code: 0,
      stderr: '',
      stdout: readFileSync(fixture('parts.txt'), 'utf8'),
    })
  })

  test('a lecture with citations gives the same IR today, and that IR opens whole', async () => {
    const released = JSON.parse(readFileSync(fixture('examples/course/week1/slides.json'), 'utf8'))
    const { deck } = await convertFile(fixture('examples/course/week1/slides.adoc'), { safe: 'unsafe' })
    expect(deck).toMatchObject(released)
    expect(parseDeck(released)).toEqual(released)
  })
})
