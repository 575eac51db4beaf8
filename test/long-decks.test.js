import { convert } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { BACKENDS, clickOn, expectToSee, openDeck, UPSTREAMS } from './support/browser.js'
import { crossdeck } from './support/cli.js'
import { folderWith } from './support/files.js'
import { linesOf, toPptx } from './support/pptx.js'

const KEYS = Array.from({ length: 50 }, (_, index) => `k${index}`)
const files = {
  'a.bib': KEYS.map((key) => `@book{${key}, title = {${{ k0: 'Opening', k49: 'Closing' }[key] ?? 'a book'}}}`).join(
    '\n',
  ),
}
const SOURCES = `:slides-footer: Early\n\n== Claim\n\ncite:[${KEYS}]\n\n:slides-footer: Late\n\n== Sources\n\nbibliography::[]`

describe.each([...BACKENDS, ...UPSTREAMS.filter(({ missing }) => !missing)])('on $name', (runtime) => {
  test("a citation opens its entry's page, which has the footer of its part", async () => {
    const page = await openDeck(SOURCES, runtime, { files })
    await expectToSee(page, 'Claim Early')
    await clickOn(page, 'a', '50')
    await expectToSee(page, 'Sources Closing Late')
  })
})

test('so it does in PowerPoint, where the list goes on without a warning', async () => {
  const { slides, text, diagnostics } = await toPptx(SOURCES, { files })
  expect([slides.length > 2, diagnostics]).toEqual([true, []])
  expect(text('ppt/slides/_rels/slide1.xml.rels').match(/slide\d+.xml/g)).toEqual([
    'slide2.xml',
    `slide${slides.length}.xml`,
  ])
  expect([linesOf(slides[0]).at(-1), linesOf(slides.at(-1)).at(-1)]).toEqual(['Early', 'Late'])
})

test('check --layout does not ask the author to cut a list of sources', async () => {
  const folder = folderWith({ ...files, 'a.adoc': SOURCES })
  expect(await crossdeck('check a.adoc --layout -b deckjs', folder)).toMatchObject({ code: 0, stderr: '' })
})

describe(':plantuml-config:', () => {
  const deck = (config) => `:plantuml-config: ${config}\n\n== A\n\n[plantuml]\n----\nA -> B\n----`
  const given = {
    'parts/skin.cfg': '!include more.cfg',
    'parts/more.cfg': 'skinparam ArrowColor #123456',
    'bad.cfg': '\nnonsense {{',
  }

  test('is read, with its own includes', async () => {
    const { html, diagnostics } = await convert(deck('parts/skin.cfg'), { files: given })
    expect([html.includes('#123456'), diagnostics]).toEqual([true, []])
  })

  test.each([
    ['../skin.cfg', { code: 'unsafe-path', position: { file: '<stdin>', line: 1 } }],
    ['bad.cfg', { code: 'diagram-failed', position: { file: 'bad.cfg', line: 2 } }],
  ])('%s is a warning at the line at fault', async (config, warning) => {
    expect((await convert(deck(config), { files: given })).diagnostics).toMatchObject([warning])
  })
})
