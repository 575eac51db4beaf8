import { describe, expect, test } from 'vitest'
import { BACKENDS, openDeck } from './support/browser.js'
import { all, toPptx } from './support/pptx.js'

const SLIDE = `== כותרת

פסקה tide

* Ebb
* פריט

//
. ראשון
. שני שני שני

מונח:: Term
Word:: הסבר

|===
|Cell |תא
|===
`

describe.each([
  ...BACKENDS,
  { name: 'a theme of reveal.js', backend: 'revealjs', attributes: { revealjs_theme: 'white' } },
])('on $name', (runtime) => {
  test('each text runs as its letters do, and the items of a list start at its right', async () => {
    const page = await openDeck(SLIDE, runtime)
    const { texts, ends } = await page.evaluate(() => {
      const textsOf = (selector) => [...document.querySelectorAll(`section[data-layout] :is(${selector})`)]
      const endOf = (element) => {
        const range = new Range()
        range.selectNodeContents(element)
        return Math.round(range.getBoundingClientRect().right)
      }
      return {
        texts: textsOf('h2, p, dt, td:not(:has(p))').map((each) => [
          each.textContent,
          getComputedStyle(each).direction,
        ]),
        ends: textsOf('ol p').map(endOf),
      }
    })
    expect(texts).toHaveLength(12)
    expect(texts).toEqual(texts.map(([text]) => [text, /^\w/.test(text) ? 'ltr' : 'rtl']))
    expect(ends[0]).toBe(ends[1])
  })
})

test('PowerPoint turns the same texts', async () => {
  const [slide] = (await toPptx(SLIDE.replace(/\* Ebb[\s\S]*?(?=\|===)/, '* Ebb\n* פריט\n\n'))).slides
  const turned = all(slide, 'a:p').filter((paragraph) => all(paragraph, 'a:pPr')[0]?.attributes.rtl)
  expect(turned.map((paragraph) => all(paragraph, 'a:t')[0].children[0])).toEqual(['כותרת', 'פסקה tide', 'פריט', 'תא'])
})
