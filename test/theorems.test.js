import { convert } from 'crossdeck'
import { THEME_NAMES } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { BACKENDS, expectScreens, expectToSee, openDeck } from './support/browser.js'
import { crossdeck } from './support/cli.js'
import { folderWith } from './support/files.js'
import { all, faultsOf, holding, linesOf, sdkFaultsOf, toPptx } from './support/pptx.js'

const TASK = '== Task\n\n[exercise]\nHalve\n\n[solution]\nHushword'
const KINDS = '== All\n\n[theorem]\nA\n\n[definition]\nB\n\n[proof]\nC\n\n[exercise]\nD\n\n[remark]\nE'
const FORMULA = '[latexmath]\n++++\na = b\n++++'

describe('a solution', () => {
  test('is in no file, even where hidden slides are shown, and the summary counts it', async () => {
    const source = `:revealjs_showHiddenSlides: true\n\n${TASK}\n\n[visibility=hidden]\n--\n[solution]\nHushword\n--`
    for (const { backend } of BACKENDS) {
      const { html, summary } = await convert(source, { backend })
      expect(html).not.toContain('Hushword')
      expect(summary).toContain('2 solutions are left out; -a solutions shows them')
    }
    const { parts, text } = await toPptx(source)
    expect(Object.keys(parts).filter((name) => text(name).includes('Hushword'))).toEqual([])
  })

  test('with a careless mark stops --strip-notes', async () => {
    const folder = folderWith({ 'a.adoc': TASK.replace('solution', 'soluton') })
    expect(await crossdeck('a.adoc --strip-notes', folder)).toMatchObject({ code: 1 })
  })

  test.each(BACKENDS)('comes with a key press on $name', async (runtime) => {
    const page = await openDeck(`:solutions:\n\n${TASK}`, runtime)
    await expectToSee(page, 'Task Exercise Halve')
    await expectScreens(page, 'ArrowRight', ['Task Exercise Halve Solution Hushword'])
  })

  test('comes with a click in PowerPoint', async () => {
    const [slide] = (await toPptx(`:solutions:\n\n${TASK}`)).slides
    const group = all(slide, 'p:grpSp').find((each) => holding(each, 'Hushword'))
    const { id } = all(group, 'p:cNvPr')[0].attributes
    expect(all(slide, 'p:spTgt').map(({ attributes }) => attributes.spid)).toContain(id)
  })
})

describe('in a page', () => {
  test.each([...THEME_NAMES.map((name) => `:slides-theme: ${name}`), ':revealjs_theme: black'])(
    'the forms differ in more than colour with %s',
    async (header) => {
      const page = await openDeck(`${header}\n\n${KINDS}`, BACKENDS[0])
      const shapes = await page.evaluate(() =>
        [...document.querySelectorAll('.theoremblock')].map((block) => {
          const { borderTopStyle, borderLeftStyle, borderBottomStyle } = getComputedStyle(block)
          return [borderTopStyle, borderLeftStyle, borderBottomStyle].join()
        }),
      )
      expect(new Set(shapes).size).toBe(5)
    },
  )

  test.each([
    ['a numbered formula', FORMULA],
    ['a list', `* ${'word '.repeat(40)}`],
    ['a table', '|===\n|One\n|==='],
  ])('the sign of a proof stands at its end, clear of %s', async (_name, content) => {
    const page = await openDeck(`:eqnums: all\n\n== A\n\n[proof]\n====\n${content}\n====`, BACKENDS[0])
    const { proof, inner, sign } = await page.evaluate(() => {
      const [proof, inner] = ['.proof', '.proof > .content'].map((each) => document.querySelector(each))
      const { left, bottom, borderWidth } = getComputedStyle(document.querySelector('.end-of-proof'), '::after')
      return {
        proof: proof.offsetHeight,
        inner: inner.offsetLeft + inner.offsetWidth,
        sign: {
          left: Number.parseFloat(left),
          bottom: Number.parseFloat(bottom),
          size: 2 * Number.parseFloat(borderWidth),
        },
      }
    })
    expect(sign.size).toBeGreaterThan(8)
    expect(sign.left).toBeGreaterThan(inner)
    expect(sign.bottom).toBeLessThan(proof / 4)
  })

  test("an equation's number stays clear of the border", async () => {
    const page = await openDeck(`:eqnums: all\n\n== A\n\n[definition]\n====\n${FORMULA}\n====`, BACKENDS[0])
    const gap = await page.evaluate(() => {
      const rightOf = (element) => element.getBoundingClientRect().right
      const block = document.querySelector('.definition')
      return rightOf(block) - Math.max(...[...block.querySelectorAll('use, path')].map(rightOf))
    })
    expect(gap).toBeGreaterThan(12)
    expect(gap).toBeLessThan(80)
  })

  test('the sign waits for the last step', async () => {
    const { html } = await convert('== A\n\n[proof]\n====\n[%step]\n* One\n* Two\n====')
    expect(html).toMatch(/class="end-of-proof fragment" data-fragment-index="1"/)
  })

  test('on a card, the card is its box', async () => {
    const page = await openDeck('[.cards]\n== A\n\n[definition]\nOne\n\n[proof]\nTwo', BACKENDS[0])
    const lines = await page.evaluate(() =>
      [...document.querySelectorAll('.theoremblock')].map((block) => getComputedStyle(block).borderLeftStyle),
    )
    expect(lines).toEqual(['none', 'solid'])
  })

  test('a deck without theorems gets no style for them', async () => {
    expect((await convert('== A\n\nA theorem')).html).not.toContain('end-of-proof')
  })
})

describe('in PowerPoint', () => {
  test('each form has a frame of its own, in a sound file', async () => {
    const file = await toPptx(KINDS)
    const frames = ['Theorem 1', 'Definition 2', 'Exercise 1'].map((title) => {
      const [properties] = all(file.slides.map((slide) => holding(slide, title)).find(Boolean), 'p:spPr')
      return [properties.children.some(({ name }) => name === 'a:solidFill'), all(properties, 'a:prstDash').length]
    })
    expect(frames).toEqual([
      [true, 0],
      [false, 0],
      [false, 1],
    ])
    expect([...faultsOf(file), ...(await sdkFaultsOf(file))]).toEqual([])
  })

  test.each([
    ['* One\n* Two', 'Two\u00a0\u00a0∎'],
    [FORMULA, '∎'],
  ])('a proof of %j ends with its sign', async (content, line) => {
    const [slide] = (await toPptx(`== A\n\n[proof]\n====\n${content}\n====`)).slides
    expect(linesOf(slide).filter((each) => each.includes('∎'))).toEqual([line])
  })
})
