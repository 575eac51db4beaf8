import { decode } from 'fast-png'
import { afterAll, describe, expect, test } from 'vitest'
import { createEngines, elementsOf, makePortable, parseXml } from '../src/index.ts'
import { textIn } from '../src/svg/tree.ts'

const engines = createEngines()
afterAll(() => engines.dispose())

const picture = (content) => `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100">${content}</svg>`
const html = (style, content) => `<div xmlns="http://www.w3.org/1999/xhtml" style="${style}">${content}</div>`
const label = (style, content) => `<foreignObject width="200" height="100">${html(style, content)}</foreignObject>`
const EXTENSIBLE = 'requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"'

async function portable(content, context = { engines }) {
  const result = await makePortable(Buffer.from(picture(content)), { type: 'png', width: 200 }, context)
  const source = result.svg && Buffer.from(result.svg).toString()
  const named = (name) => elementsOf(parseXml(source, 'svg')).filter((element) => element.name === name)
  const { data } = decode(result.pixels.bytes)
  return { ...result, source, named, data, lines: () => named('text').map(textIn) }
}

describe('HTML labels', () => {
  test("draw.io's label is whole and centred, without its shortened twin and its notice", async () => {
    const inner =
      '<div style="font-size:0;text-align:center"><div style="display:inline-block;font-size:14px;line-height:1.2;color:#c00">Sluice gate of the upper basin</div></div>'
    const centred =
      'display:flex;align-items:unsafe center;justify-content:unsafe center;width:118px;height:1px;padding-top:50px;margin-left:41px'
    const { lines, named, source } = await portable(
      `<switch><foreignObject width="100%" height="100%" ${EXTENSIBLE}>${html(centred, inner)}</foreignObject><text>Sluice...</text></switch>
      <switch><g ${EXTENSIBLE}/><text>Text is not SVG</text></switch>`,
    )
    expect(lines()).toEqual(['Sluice gate of the', 'upper basin'])
    expect(named('text').map(({ attributes }) => Math.round(attributes.y))).toEqual([47, 64])
    for (const { attributes } of named('text'))
      expect(attributes).toMatchObject({ x: '100', 'text-anchor': 'middle', 'font-size': '14', fill: '#cc0000' })
    expect(source).not.toMatch(/foreignObject|switch/)
  })

  test.each([
    ['a<br/>b<div>c</div>', ['a', 'b', 'c']],
    ['  a \n <b>b</b>  ', ['a b']],
    ['<ol><li>a</li><li>b</li></ol>', ['1.', 'a', '2.', 'b']],
    ['<table><tr><td>a</td><td>b</td></tr></table>', ['a', 'b']],
    ['<pre>a  b\nc</pre>', ['a  b', 'c']],
    ['a<span style="display:none">b</span>', ['a']],
    [`<span style="white-space:nowrap">${'word '.repeat(9)}end</span>`, [`${'word '.repeat(9)}end`]],
  ])('%s', async (content, expected) => {
    expect((await portable(label('', content))).lines()).toEqual(expected)
  })

  test('a label takes its style from the sheet, and drops what a browser drops', async () => {
    const { named } = await portable(
      `<defs><style>.tag{font:italic bold 20px Georgia;color:teal} .tag p{background:#ff0;margin:0}</style></defs>${label('', '<span class="tag" style="color:none"><p>a</p></span>')}`,
    )
    expect(named('text')[0].attributes).toMatchObject({
      fill: '#008080',
      'font-size': '20',
      'font-weight': 'bold',
      'font-style': 'italic',
    })
    expect(named('rect')[0].attributes).toMatchObject({ fill: '#ffff00', width: '200' })
  })

  test('what only a browser can draw is named', async () => {
    expect((await portable(label('', '<canvas/><img src="a.png"/>'))).leftOut).toEqual(['canvas', 'img'])
  })
})

const square = (attributes) => `<rect width="9" height="9" ${attributes}/>`

test.each([
  [square('fill="hsl(120.0001, 100%, 25.1%)"')],
  [square('fill="red" style="fill:light-dark(green, red)"')],
  [square('fill="var(--none, var(--nor, green))"')],
  [square('fill="oklch(51.975% 0.17686 142.495)"')],
  [square('fill="rgb(0 128 0)"')],
  [square('color="#0f0" fill="color-mix(in srgb, currentColor 50.1%, black)"')],
  [`<g fill="green">${square('style="--a:var(--b);--b:var(--a);fill:var(--a)"')}</g>`],
  [
    `<style>:root{--Ink:green} @media (prefers-color-scheme: dark){:root{--Ink:red}} rect{fill:var(--Ink)!important}</style>${square('style="fill:red"')}`,
  ],
  [`<defs>${square('id="a" fill="var(--ink, red)"')}</defs><use href="#a" style="--ink:green"/>`],
])('is green: %s', async (content) => {
  const { data, source } = await portable(content)
  expect([...data.subarray(0, 4)]).toEqual([0, 128, 0, 255])
  expect(source).toContain('fill="#008000"')
  expect(source).not.toContain('(')
})

test("a colour's alpha becomes an opacity, which another colour does not inherit", async () => {
  const { named } = await portable(`<g fill="hsl(0.5 0% 0% / 50%)">${square('fill="red"')}</g>`)
  expect([...named('g'), ...named('rect')].map(({ attributes }) => attributes['fill-opacity'])).toEqual(['0.5', '1'])
})

test('a plain SVG is left alone, and one that looks so is not even read', async () => {
  const cache = new Map()
  expect((await portable(square('fill="rgb(1, 2, 3)"'), { engines, cache })).svg).toBeUndefined()
  expect(cache.size).toBe(1)
  expect((await portable('<text>var(x)</text>')).svg).toBeUndefined()
  expect((await portable('<switch><foreignObject requiredExtensions="urn:private"/><g/></switch>')).svg).toBeUndefined()
})

describe('letters', () => {
  test('those without a glyph are named once, also when the PNG comes from the store', async () => {
    const content = '<title>語</title><text y="20">采摘 采 ✓ a ≤ b → Việt שלום Ж\u200d</text>'
    for (const _time of [1, 2]) expect((await portable(content)).pixels.lostLetters).toEqual(['采', '摘', '✓'])
  })

  test('the others are drawn when a line mixes scripts', async () => {
    const drawn = async (letter) => (await portable(`<text y="20">Việt Łódź ש ${letter}</text>`)).data
    expect(Buffer.compare(await drawn('Ж'), await drawn('Я'))).not.toBe(0)
  })
})
