import { describe, expect, test } from 'vitest'
import { item, paragraph, rendered, text } from './rendering.js'

const { head: plain, parts: plainParts } = await rendered([paragraph('Ebb')])

describe("a page's styles", () => {
  test('do not follow from words in its prose', async () => {
    const words = 'statement columns toc button kbd red tip bibliography fa-star <em> <code> data-grid class="hljs'
    expect((await rendered([paragraph(words)])).head).toBe(plain)
  })

  test.each([
    ['.conum', paragraph({ type: 'callout', number: 1 })],
    ['b.button', paragraph({ type: 'keys', keys: ['A'] })],
    ['b.button', { type: 'raw', html: '<KBD>A</KBD>' }],
    ['font-style:italic', paragraph({ type: 'span', format: 'emphasis', inlines: [text('a')] })],
    ['font-style:italic', { type: 'raw', html: '<i>a</i>' }],
    ['.hljs-keyword', { type: 'code', kind: 'listing', inlines: [] }],
    ['.line[data-line]', { type: 'code', kind: 'listing', firstLine: 1, inlines: [text('a')] }],
    ['.checkbox>input', { type: 'list', kind: 'unordered', items: [item('a', { checked: false })] }],
    ['lower-roman', { type: 'list', kind: 'ordered', marker: 'lowerroman', items: [item('a')] }],
    ['lower-roman', { type: 'raw', html: '<div class="olist"><ol class="lowerroman"></ol></div>' }],
    ['.stripes-odd', { type: 'table', stripes: 'odd', columns: [], head: [], body: [], foot: [] }],
    ['.r-fit-text', { ...paragraph('a'), roles: ['r-fit-text'] }],
    ['.red-background)', { ...paragraph('a'), roles: ['red-background'] }],
    ['.teal)', { type: 'raw', html: '<b class="big teal">a</b>' }],
    ['[data-columns]', { type: 'container', kind: 'open', roles: ['columns'], blocks: [] }],
    ['[data-grid][data-grid]', { type: 'list', kind: 'unordered', roles: ['cards'], items: [item('a')] }],
    ['[data-headline]', { ...paragraph('a'), roles: ['statement'] }],
    ['.fa-2x{font-size:2em}', paragraph({ type: 'icon', name: 'star', modifiers: ['2x'] })],
    ['li[dir]', { ...paragraph('a'), direction: 'rtl' }],
  ])('have %s only for %j', async (css, block) => {
    const has = (head) => head.replaceAll(': ', ':').replaceAll('.hljs-emphasis{font-style:italic}', '').includes(css)
    expect([has(plain), has((await rendered([block])).head)]).toEqual([false, true])
  })

  test.each([
    ['[data-headline~=one-line]>h2:first-child{--size', { ...paragraph('a'), roles: ['statement'] }, 'light'],
    ['[data-reading][data-look=framework]', paragraph('a'), 'framework'],
    [
      'section[data-layout] [data-grid]',
      { type: 'list', kind: 'unordered', roles: ['cards'], items: [item('a')] },
      'light',
    ],
  ])('have %s for the reading view only with %j under the look %s', async (css, block, look) => {
    const pages = [await rendered([paragraph('a')], { reads: true }), await rendered([block], { reads: true, look })]
    expect(pages.map(({ head }) => head.includes(css))).toEqual([false, true])
  })

  test("are all there for a plug-in's markup", async () => {
    const { head } = await rendered([paragraph('a')], { handlers: [{ paragraph: () => 'b' }] })
    expect(head).toContain('b.button')
  })
})

describe("a page's parts", () => {
  test('are its title and the content of each slide, as they stand in it', async () => {
    const { parts, page } = await rendered([{ type: 'raw', html: '<title>A</title> id="crossdeck-config"' }])
    expect(parts.title).toBe('Tides')
    expect(parts.slides).toEqual([expect.stringMatching(/^<h2>Tides.*<title>A<\/title> id="crossdeck-config"<\/div>$/)])
    expect(page).toContain(`>${parts.slides[0]}</section>`)
  })

  test.each([
    ['other words', [paragraph('Flood')], {}, true],
    ['a block that needs a stylesheet', [paragraph({ type: 'callout', number: 1 })], {}, false],
    ['a role of the slide', [paragraph('Ebb')], { roles: ['calm'] }, false],
  ])('keep their frame, or not, with %s', async (_what, blocks, slide, isSame) => {
    expect((await rendered(blocks, { slide })).parts.frame === plainParts.frame).toBe(isSame)
  })
})

describe("an admonition's icon", () => {
  const tip = { type: 'admonition', kind: 'tip', label: 'Tip', blocks: [paragraph('a')] }

  test('is in the page once, however often it is shown', async () => {
    const { page } = await rendered([tip, tip, tip])
    expect(page.match(/<path [^>]*/g)).toEqual([expect.stringContaining('id="glyph0"')])
    expect(page.match(/<use href="#glyph0"/g)).toHaveLength(3)
  })

  test('is whole in a note, and in slides without a page', async () => {
    for (const { page } of [
      await rendered([], { slide: { notes: [tip] } }),
      await rendered([tip], { standalone: false }),
    ])
      expect(page).toMatch(/class="icon-shape"[^>]*><path /)
  })
})
