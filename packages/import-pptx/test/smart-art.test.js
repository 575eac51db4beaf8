import { plainText } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { PICTURE } from '../../../test/support/files.js'
import { readSmartArt, shapesOfSmartArt } from '../src/smart-art/index.ts'
import { readFrame } from './parts.js'

const textXml = (text) => `<a:bodyPr/><a:p><a:r><a:t>${text}</a:t></a:r></a:p>`
const point = (id, text, type = 'node') =>
  `<dgm:pt modelId="${id}" type="${type}"><dgm:t>${textXml(text)}</dgm:t></dgm:pt>`

/** `links` are as in `doc>A A>B`. A node's text is its id, and `_` has none. The file has them in reverse. */
function smartArtOf(layout, category, links, { drawn, more = () => '', clicks, read = readSmartArt } = {}) {
  const pairs = links.split(' ').map((link) => link.split('>'))
  const ids = [...new Set(pairs.flat())].filter((id) => id !== 'doc').reverse()
  const connections = pairs.map(
    ([from, to], order) => `<dgm:cxn srcId="${from}" destId="${to}" srcOrd="${order}" sibTransId="after ${to}"/>`,
  )
  const shapes = drawn?.map(
    (
      text,
      index,
    ) => `<dsp:sp><dsp:spPr><a:xfrm><a:off x="${index * 952_500}" y="0"/><a:ext cx="952500" cy="952500"/></a:xfrm>
      </dsp:spPr><dsp:txBody>${textXml(text)}</dsp:txBody></dsp:sp>`,
  )
  const make = (add) => {
    const drawing =
      shapes && add('diagramDrawing', `<dsp:drawing><dsp:spTree>${shapes.join('')}</dsp:spTree></dsp:drawing>`)
    const data = `<dgm:dataModel><dgm:ptLst>
      <dgm:pt modelId="doc" type="doc"><dgm:prSet loTypeId="urn:x/layout/${layout}" loCatId="${category}"/></dgm:pt>
      ${ids.map((id) => point(id, id === '_' ? '' : id)).join('')}${more()}</dgm:ptLst>
      <dgm:cxnLst>${connections.reverse().join('')}</dgm:cxnLst><dsp:dataModelExt relId="${drawing?.id}"/></dgm:dataModel>`
    const { id, path } = add('diagramData', data)
    add('image', PICTURE, path)
    return `<dgm:relIds r:dm="${id}"/>`
  }
  return readFrame(read, make, { clicks })
}

/** As `.process[A::B C@2[D]]`, where `@` is a step. */
function outline(block) {
  if (!block.items) return block.type
  const items = block.items.map(({ terms, inlines, blocks, step }) => {
    const words = [...(terms ?? []), { inlines }].map((each) => plainText(each.inlines)).join('::')
    return `${words}${step ? `@${step.index}` : ''}${blocks.map((each) => (each.items ? '' : '+') + outline(each)).join('')}`
  })
  return `${block.roles ? `.${block.roles}` : ''}${block.kind === 'ordered' ? '#' : ''}[${items.join(' ')}]`
}
const outlineOf = async (...given) => (await smartArtOf(...given)).blocks.map(outline).join()

test.each([
  ['vList2', 'list', 'doc>A doc>B A>C', '[A[C] B]'],
  ['default#1', 'list', 'doc>A doc>B', '.cards[A B]'],
  ['process1', 'process', 'doc>A doc>B doc>C', '.process[A B C]'],
  ['chevron2', 'process', 'doc>A doc>B A>C B>D', '.process[A::C B::D]'],
  ['hList1', 'list', 'doc>A doc>B A>C B>D B>E', '.cards[A[C] B[D E]]'],
  ['process1', 'process', 'doc>A', '[A]'],
  ['orgChart1', 'hierarchy', 'doc>A A>B A>C', '[A[B C]]'],
  ['vList2', 'list', 'doc>_ _>A doc>B', '[A B]'],
  ['vList2', 'list', 'doc>A B>C C>B', '[A C[B]]'],
])('%s with %s: %s', async (layout, category, links, expected) => {
  expect(await outlineOf(layout, category, links)).toBe(expected)
})

test('a cycle is its drawing, unless that lacks some of the words', async () => {
  const { blocks, said } = await smartArtOf('cycle2', 'cycle', 'doc>A doc>B', { drawn: ['A', 'B'] })
  expect(blocks.map(({ type }) => type)).toEqual(['image'])
  expect(said).not.toContain('list')
  expect(await outlineOf('cycle2', 'cycle', 'doc>A doc>B', { drawn: ['A'] })).toBe('[A B]')
})

test('its shapes lie in its frame, and come on its click', async () => {
  let shapes
  const read = (frame, state) => {
    shapes = shapesOfSmartArt(frame, state).map((shape) => [shape.box.x, shape.box.y, state.clicks.ofShape(shape)])
    return []
  }
  await smartArtOf('cycle2', 'cycle', 'doc>A doc>B', { drawn: ['A', 'B'], clicks: 1, read })
  expect(shapes).toEqual([
    [100, 100, 1],
    [200, 100, 1],
  ])
})

test.each([
  [1, '[A[C] B]'],
  [2, '[A@1[C] B@2]'],
  [3, '[A@1[C] B@3]'],
])('with %i clicks', async (clicks, expected) => {
  expect(await outlineOf('vList2', 'list', 'doc>A doc>B A>C', { clicks })).toBe(expected)
})

test('the words on an arrow stay, and its number numbers the list', async () => {
  const words = () => point('after A', 'then', 'sibTrans')
  expect(await outlineOf('process1', 'process', 'doc>A doc>B', { more: words })).toBe('.process[A[then] B]')
  const number = () => point('after A', '01', 'sibTrans').replace('<dgm:t>', '<dgm:prSet phldrT="01"/>$&')
  expect(await outlineOf('process1', 'process', 'doc>A doc>B', { more: number })).toBe('.process#[A B]')
})

test("a node's picture stands in its item", async () => {
  const more = () => `<dgm:pt modelId="p" type="pres"><dgm:prSet presAssocID="B"/>
    <dgm:spPr><a:blipFill><a:blip r:embed="rId1"/></a:blipFill></dgm:spPr></dgm:pt>`
  const { blocks, files } = await smartArtOf('pList1', 'picture', 'doc>A doc>B', { more })
  expect(outline(blocks[0])).toBe('.cards[A B+image]')
  expect(files.map(({ path }) => path)).toEqual(['images/b.png'])
})

test('without its data it is reported', async () => {
  const { blocks, said } = await readFrame(readSmartArt, () => '<dgm:relIds r:dm="none"/>')
  expect(blocks.map(({ type }) => type)).toEqual(['raw'])
  expect(said).toContain('does not have its text')
})
