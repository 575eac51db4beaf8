import { describe, expect, test } from 'vitest'
import { styled } from '../src/in-worker/css/cascade.ts'
import { Layout } from '../src/in-worker/css/layout.ts'
import { rulesIn } from '../src/in-worker/css/rules.ts'
import { INTER } from '../src/in-worker/css/typefaces.ts'
import { fromTree } from '../src/in-worker/dom/trees.ts'
import { rewrite } from '../src/in-worker/plain-svg/rewrite.ts'
import { parseXml, serializeXml } from '../src/svg/tree.ts'

/** The element with the id `it`, or else the drawing, under a stylesheet. */
function inDrawing(css, content, { isWeb = true } = {}) {
  const root = fromTree(parseXml(`<svg>${content}</svg>`, 'svg'))
  return styled(root.querySelector('#it') ?? root, { rules: rulesIn([css]), typeface: INTER, isWeb })
}

test.each([
  ['#it{fill:green} g.a text.b{fill:red}'],
  [':is(#it, i){fill:green} .a .b{fill:red}'],
  ['text{fill:green} :where(#it){fill:red}'],
  ['text:not(#other){fill:green} .a .b.b{fill:red}'],
  ['text{fill:green!important} #it{fill:red}'],
  ['text{fill:green} #it{fill:undefined} #it{fill:hsl(0,NaN%,0%)}'],
  ['text{fill:green} text::before{fill:red} text:unknown{fill:red} @media print{text{fill:red}}'],
  ['g{fill:green} text{fill:red} #it{fill:inherit}'],
  ['g{--ink:green} text{fill:var(--none, var(--ink))}'],
])('%s gives green', (css) => {
  expect(inDrawing(css, '<g class="a"><text id="it" class="b" fill="red"/></g>').style.get('fill')).toBe('green')
})

test.each([
  ['', '<text id="it" font-size="30"/>', 30],
  ['', '<text id="it" style="font-size:30"/>', 30],
  ['text{font-size:30}', '<text id="it"/>', 16],
  ['', '<foreignObject><p id="it" style="font-size:30"/></foreignObject>', 16],
  ['g{font:bold 15pt/2 "A B", serif} text{font-size:150%}', '<g><text id="it"/></g>', 30],
])('the font size under %j of %s is %i', (css, content, size) => {
  expect(inDrawing(css, content).fontSize).toBe(size)
})

describe('a label is measured', () => {
  // Each letter is 6 wide, and each line 20 high.
  const css = 'div{font:10px/20px monospace}'
  test.each([
    ['', 'one two', 42, 20],
    ['', 'one<br/>three', 30, 40],
    ['padding:2px;margin:9px', 'one', 22, 24],
    ['display:table-cell;white-space:nowrap;max-width:30px', 'one two', 30, 20],
    ['display:table;width:30px', 'one two', 30, 40],
    ['display:table;width:30px', 'unbreakable', 66, 20],
  ])('with %j, %j', (style, content, width, height) => {
    const label = inDrawing(css, `<foreignObject><div id="it" style="${style}">${content}</div></foreignObject>`)
    expect(new Layout().sizeOf(label)).toEqual({ width: expect.closeTo(width), height: expect.closeTo(height) })
  })
})

describe('a drawing is written without its sheet', () => {
  const written = (...given) => serializeXml(rewrite(inDrawing(...given)).svg)
  const LINK = '<foreignObject width="99" height="99"><a href="https://a.example">a</a></foreignObject>'

  test('for a web page with styles, which win over its rules, and with links', () => {
    expect(written('path{fill:red}', '<path data-part="1" data-id="a"/>')).toBe(
      '<svg><path data-part="1" style="fill:#ff0000"></path></svg>',
    )
    expect(written('', LINK)).toContain('<a href="https://a.example"><tspan')
  })

  test('for other programs with attributes, and without links', () => {
    expect(written('path{fill:red}', '<path/>', { isWeb: false })).toBe('<svg><path fill="#ff0000"></path></svg>')
    expect(written('', LINK, { isWeb: false })).not.toContain('href')
  })

  test('with currentColor worked out where it is used', () => {
    const content =
      '<g fill="currentColor"><path color="blue"/></g><use href="#a" color="red"/><path id="a" fill="currentColor"/>'
    const fills = written('', content, { isWeb: false }).match(/(?<=fill=")[^"]+/g)
    expect(fills).toEqual(['#000000', '#0000ff', '#ff0000', '#000000'])
  })
})
