import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { convert } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { crossdeck } from './support/cli.js'
import { folderWith, PICTURE } from './support/files.js'

const files = { 'my cover.png': PICTURE, 'a.svg': '<svg/>', 'icon.png': Buffer.alloc(20_000) }
const URL_LINE = ':slides-url: https://example.org/talks/tides.html'

/** The tags that a chat finds, which reads only the start of a page. */
function tagsIn(page) {
  const start = Buffer.from(page).subarray(0, 4000).toString()
  const tags = [...start.matchAll(/<meta property="og:(\w+)" content="([^"]*)">/g)]
  return Object.fromEntries(tags.map(([, name, content]) => [name, content]))
}

const built = (header, backend = 'deckjs') => convert(`= Tides & "seas"\n${header}\n\n== A`, { backend, files })

test.each(['revealjs', 'deckjs', 'dzslides'])('a page for %s has the tags, and keeps the picture', async (backend) => {
  const { html, kept, diagnostics } = await built(
    `${URL_LINE}\n:slides-image: my cover.png\n:description: Why`,
    backend,
  )
  expect(tagsIn(html)).toEqual({
    type: 'website',
    url: 'https://example.org/talks/tides.html',
    title: 'Tides &amp; &quot;seas&quot;',
    description: 'Why',
    image: 'https://example.org/talks/my%20cover.png',
  })
  expect([kept.map((file) => file.path), diagnostics]).toEqual([['my cover.png'], []])
})

test('a page without an address has none', async () => {
  expect((await built(':description: Why')).html).not.toContain('property="og:')
})

test('the longest values and an embedded icon leave all tags in the first 4 kB', async () => {
  const address = `https://example.org/${'a'.repeat(870)}`
  const header = `:title: ${'潮"'.repeat(900)}\n:description: ${'🌊&'.repeat(3000)}\n:favicon: icon.png`
  const tags = tagsIn((await built(`${header}\n:slides-url: ${address}\n:slides-image: ${address}.png`)).html)
  expect(tags).toMatchObject({ url: address, image: `${address}.png` })
  expect(tags.title).toMatch(/^(?:潮|&quot;)+…$/u)
  expect(tags.description).toMatch(/^(?:🌊|&amp;)+…$/u)
})

test.each([
  [':slides-url: example.org/talk.html', 2, 'invalid-value'],
  [':slides-url: file:///talk.html', 2, 'invalid-value'],
  [':slides-url: https://ana:secret@example.org/', 2, 'invalid-value'],
  [':slides-url:', 2, 'invalid-value'],
  [`:slides-url: https://example.org/${'a'.repeat(900)}`, 2, 'invalid-value'],
  [':slides-image: my cover.png', 2, 'ignored'],
  [`${URL_LINE}\n:slides-image: gone.png`, 3, 'missing-file'],
  [`${URL_LINE}\n:slides-image:`, 3, 'invalid-value'],
  [`${URL_LINE}\n:slides-image: a.svg`, 3, 'invalid-value'],
  [`${URL_LINE}\n:slides-image: data:image/png;base64,AA`, 3, 'invalid-value'],
])('%#: a bad value gets a warning with its line', async (header, line, code) => {
  const { html, diagnostics } = await built(header)
  expect(diagnostics.map((each) => [each.position.line, each.code])).toEqual([[line, code]])
  expect(Object.keys(tagsIn(html))).toEqual(line === 3 ? ['type', 'url', 'title'] : [])
})

describe('on the disk', () => {
  const COURSE = {
    'course/week 1/slides.adoc': '= One\n:slides-image: ../_shared/cover.png\n\n== A',
    'course/week2/slides.adoc': '= Two\n\n== A',
    'course/_shared/cover.png': PICTURE,
  }

  test.each(['https://example.org/sea', 'https://example.org/sea/', 'https://example.org/sea/index.html'])(
    'the decks and the index of the site at %s have their own addresses',
    async (address) => {
      const folder = folderWith(COURSE)
      const { stderr } = await crossdeck(
        `course/*/slides.adoc -R course -D site --index -a slides-url=${address}`,
        folder,
      )
      const tagsOf = (file) => tagsIn(readFileSync(path.join(folder, 'site', file)))
      const image = 'https://example.org/sea/x_shared/cover.png'
      expect(stderr).toBe('')
      expect(tagsOf('week 1/slides.html')).toMatchObject({ url: 'https://example.org/sea/week%201/slides.html', image })
      expect(tagsOf('week2/slides.html').url).toBe('https://example.org/sea/week2/slides.html')
      expect(tagsOf('index.html')).toMatchObject({ url: 'https://example.org/sea/', description: 'One · Two', image })
      expect(existsSync(path.join(folder, 'site/x_shared/cover.png'))).toBe(true)
    },
  )

  test.each(['inline', 'copy', 'link'])('the picture is copied beside a page with --assets %s', async (assets) => {
    const folder = folderWith({ 'a.adoc': `= A\n${URL_LINE}\n:slides-image: cover.png`, 'cover.png': PICTURE })
    await crossdeck(`a.adoc -D out --assets ${assets}`, folder)
    expect(tagsIn(readFileSync(path.join(folder, 'out/a.html'))).image).toBe('https://example.org/talks/cover.png')
    expect(existsSync(path.join(folder, 'out/cover.png'))).toBe(true)
  })
})
