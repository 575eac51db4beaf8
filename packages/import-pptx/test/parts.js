// Presentations to read charts, formulas and SmartArt from.
import { parseXml } from '@crossdeck/engines/internal/svg'
import { build } from '@crossdeck/ir'
import { FileNames, WHITE } from '@crossdeck/ir/internal'
import { at, designIn, listedIn, Package } from '@crossdeck/office/internal'
import { convert } from '../../core/src/index.ts'
import { Clicks } from '../src/clicks.ts'
import { shapesOn } from '../src/shapes.ts'
import { slideAt } from '../src/sheet.ts'

export async function powerPointOf(source, options) {
  const { files } = await convert(source, { ...options, backend: 'pptx' })
  return files[0].content
}

/** The shapes and the state of each slide. `change` gets each slide's sheet before it is read. */
export function slidesIn(bytes, change = () => {}) {
  const design = designIn(Package.read(bytes))
  const gathered = {
    file: 'old.pptx',
    names: new FileNames(),
    files: [],
    paths: new Map(),
    diagnostics: [],
    remarks: new Map(),
  }
  return listedIn(at(design.presentation, 'p:sldIdLst'), design.parts, design.main, 'slide').map((path, index) => {
    const sheet = slideAt(path, design)
    change(sheet)
    const state = { gathered, sheet, number: index + 1, name: 'slide', clicks: new Clicks(sheet.xml), paper: WHITE }
    return { shapes: shapesOn(sheet), state }
  })
}

const empty = powerPointOf('== Slide')

/**
 * Reads a frame with the id 9, and checks that its blocks are valid. `make` gives its content. It can add parts with
 * `add(kind, content, from)`, which returns the id and the path.
 */
export async function readFrame(read, make, { clicks, fallback } = {}) {
  const { shapes, state } = slidesIn(await empty, ({ parts, path, xml }) => {
    const add = (kind, content, from = path) => {
      const target = parts.freePath(`ppt/part#.${kind === 'image' ? 'png' : 'xml'}`)
      parts.put(target, 'application/xml', typeof content === 'string' ? new TextEncoder().encode(content) : content)
      return { id: parts.relate(from, kind, target), path: target }
    }
    const place = '<a:off x="952500" y="952500"/><a:ext cx="4762500" cy="2857500"/>'
    const frame = `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="9" name="Frame"/></p:nvGraphicFramePr>
      <p:xfrm>${place}</p:xfrm><a:graphic><a:graphicData>${make(add)}</a:graphicData></a:graphic></p:graphicFrame>`
    const picture =
      fallback &&
      `<p:pic><p:nvPicPr><p:cNvPr id="9"/></p:nvPicPr><p:blipFill><a:blip r:embed="${add('image', fallback).id}"/></p:blipFill>
      <p:spPr><a:xfrm>${place}</a:xfrm></p:spPr></p:pic>`
    const both = `<mc:AlternateContent><mc:Choice>${frame}</mc:Choice><mc:Fallback>${picture ?? ''}</mc:Fallback></mc:AlternateContent>`
    at(xml, 'p:cSld', 'p:spTree').children.push(parseXml(both, 'mc:AlternateContent'))
    const click = `<p:par><p:cTn nodeType="clickEffect" presetClass="entr"><p:spTgt spid="9"><p:graphicEl/></p:spTgt></p:cTn></p:par>`
    const timing = `<p:timing><p:cTn nodeType="mainSeq"><p:childTnLst>${click.repeat(clicks ?? 0)}</p:childTnLst></p:cTn></p:timing>`
    xml.children.push(parseXml(timing, 'p:timing'))
  }).at(-1)
  const blocks = await read(shapes.at(-1), state)
  build.deck([build.slide('Valid', blocks)])
  const { diagnostics, remarks, files } = state.gathered
  return { blocks, files, said: [...diagnostics.map(({ message }) => message), ...remarks.keys()].join('\n') }
}
