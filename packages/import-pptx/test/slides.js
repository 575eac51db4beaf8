// Small presentations, written shape by shape. A box is [x, y, width, height] in the pixels of a slide of 1280 by 720.
import { parseXml } from '@crossdeck/engines/internal/svg'
import { at, designIn, listedIn, Package } from '@crossdeck/office/internal'
import { png } from '../../../test/support/pictures.js'
import { importDeck } from '../../core/src/index.ts'
import { powerPointOf } from './parts.js'

const PIXEL = 9525
let lastId = 100

const placed = ([x, y, width, height]) =>
  `<a:off x="${x * PIXEL}" y="${y * PIXEL}"/><a:ext cx="${width * PIXEL}" cy="${height * PIXEL}"/>`

export const run = (text, attributes = '', inner = '') =>
  `<a:r><a:rPr ${attributes}>${inner}</a:rPr><a:t>${text}</a:t></a:r>`
export const mono = (text) => run(text, '', '<a:latin typeface="Consolas"/>')
export const line = (content, attributes = '', inner = '') =>
  `<a:p><a:pPr ${attributes}>${inner}</a:pPr>${content.startsWith('<a:') ? content : run(content)}</a:p>`
const linesOf = (lines) =>
  [lines]
    .flat()
    .map((each) => (each.startsWith('<a:p>') ? each : line(each)))
    .join('')

/** `place` has the attributes of a placeholder. With `form`, it is a filled shape. */
export function shape(box, lines = [], { place, form, id = ++lastId } = {}) {
  const fill = form
    ? '<a:solidFill><a:srgbClr val="99CCFF"/></a:solidFill><a:ln><a:solidFill><a:srgbClr val="003366"/></a:solidFill></a:ln>'
    : ''
  return `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name=""/><p:nvPr>${place ? `<p:ph ${place}/>` : ''}</p:nvPr></p:nvSpPr>
    <p:spPr>${box ? `<a:xfrm>${placed(box)}</a:xfrm>` : ''}<a:prstGeom prst="${form ?? 'rect'}"/>${fill}</p:spPr>
    <p:txBody><a:bodyPr anchor="t"/>${linesOf(lines)}</p:txBody></p:sp>`
}

export const title = (text) => shape(undefined, text, { place: 'type="title"' })
export const body = (lines, id) => shape(undefined, lines, { place: 'idx="1"', id })

export const picture = (box, id = ++lastId) =>
  `<p:pic><p:nvPicPr><p:cNvPr id="${id}" name=""/></p:nvPicPr><p:blipFill><a:blip r:embed="PICTURE"/></p:blipFill>
    <p:spPr><a:xfrm>${placed(box)}</a:xfrm></p:spPr></p:pic>`

export const cell = (text, attributes = '') => `<a:tc ${attributes}><a:txBody>${linesOf(text)}</a:txBody></a:tc>`

export function table(rows, properties = '') {
  const grid = `<a:gridCol w="${500 * PIXEL}"/>`.repeat(rows[0].length)
  const written = rows.map(
    (row) => `<a:tr>${row.map((each) => (each.startsWith('<a:tc') ? each : cell(each))).join('')}</a:tr>`,
  )
  return `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="${++lastId}"/></p:nvGraphicFramePr><p:xfrm>${placed([100, 200, 1000, 300])}</p:xfrm>
    <a:graphic><a:graphicData><a:tbl><a:tblPr ${properties}/><a:tblGrid>${grid}</a:tblGrid>${written.join('')}</a:tbl></a:graphicData></a:graphic></p:graphicFrame>`
}

/** Each click is the id of a shape, or that with the index of a paragraph. */
function timingOf(clicks) {
  const effects = clicks.map((click) => {
    const [id, index] = [click].flat()
    const part = index === undefined ? '' : `<p:txEl><p:pRg st="${index}" end="${index}"/></p:txEl>`
    return `<p:par><p:cTn nodeType="clickEffect" presetClass="entr"><p:spTgt spid="${id}">${part}</p:spTgt></p:cTn></p:par>`
  })
  return parseXml(
    `<p:timing><p:cTn nodeType="mainSeq"><p:childTnLst>${effects.join('')}</p:childTnLst></p:cTn></p:timing>`,
    'p:timing',
  )
}

/**
 * Imports slides on our own theme. Each is a list of shapes, or has `shapes`, and perhaps `clicks`, `notes` and `isHidden`.
 * `NEXT` in a shape stands for a link to the next slide, and `WEB` for one to the web. `content` is the text after the header.
 */
export async function imported(...given) {
  const slides = given.map((each) => (Array.isArray(each) ? { shapes: each } : each))
  const source = slides
    .map(({ notes }) => `== Slide\n\n* Text${notes ? `\n\n[.notes]\n--\n${notes}\n--` : ''}`)
    .join('\n\n')
  const parts = Package.read(await powerPointOf(source))
  const { presentation, main } = designIn(parts)
  const paths = listedIn(at(presentation, 'p:sldIdLst'), parts, main, 'slide')
  parts.put(
    'ppt/media/a.png',
    'image/png',
    png(1280, 720, () => [0, 90, 90]),
  )
  for (const [index, { shapes, clicks, isHidden }] of slides.entries()) {
    const path = paths[index]
    const xml = parts.xml(path, 'p:sld')
    const tree = shapes
      .join('')
      .replaceAll('PICTURE', () => parts.relate(path, 'image', 'ppt/media/a.png'))
      .replaceAll('NEXT', () => parts.relate(path, 'slide', paths[index + 1]))
      .replaceAll('WEB', () => parts.relate(path, 'hyperlink', 'https://example.org/', true))
    at(xml, 'p:cSld', 'p:spTree').children = parseXml(`<p:spTree>${tree}</p:spTree>`, 'p:spTree').children
    if (clicks) xml.children.push(timingOf(clicks))
    if (isHidden) xml.attributes.show = '0'
    parts.replace(path, xml)
  }
  const result = await importDeck(parts.write())
  const text = result.files[0].content
  return { ...result, text, content: text.slice(text.indexOf('\n\n')).trim() }
}
