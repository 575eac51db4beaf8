import path from 'node:path'
import { convert } from 'crossdeck'
import { strFromU8, unzipSync } from 'fflate'
import { parseXml } from '../../packages/engines/src/svg/tree.ts'
import { childrenOf } from '../../packages/office/src/xml.ts'

/** Every element of that name, at any depth. */
export const all = (element, name) =>
  childrenOf(element).flatMap((child) => [...(child.name === name ? [child] : []), ...all(child, name)])

export const linesOf = (element) =>
  all(element, 'a:p').map((paragraph) =>
    all(paragraph, 'a:t')
      .flatMap(({ children }) => children)
      .join(''),
  )

export const attributesOf = (element, name) => all(element, name).map((each) => each.attributes)

/** A shape's own box in pixels. One that follows its layout has none. */
export function boxOf(shape) {
  const [frame] = [...all(shape, 'a:xfrm'), ...all(shape, 'p:xfrm')]
  if (!frame) return undefined
  const { x, y, cx, cy } = { ...attributesOf(frame, 'a:off')[0], ...attributesOf(frame, 'a:ext')[0] }
  return { x: x / 9525, y: y / 9525, width: cx / 9525, height: cy / 9525 }
}

/** The shape that has some text. */
export const holding = (slide, text) => all(slide, 'p:sp').find((shape) => linesOf(shape).join(' ').includes(text))

/** What Microsoft's Open XML SDK finds wrong with a file. */
export async function sdkFaultsOf({ bytes }, format = 'pptx') {
  const { default: validate } = await import('@ooxml-tools/validate')
  const errors = await (validate.default ?? validate)(bytes, format, 'Microsoft365')
  return errors.map((error) => error.description ?? error.Description)
}

/** A presentation, or a workbook. */
export function openPackage(bytes) {
  const parts = unzipSync(bytes)
  const text = (part) => strFromU8(parts[part])
  const xml = (part) => parseXml(text(part), /<([\w:]+)/.exec(text(part))[1])
  const related = (part) => {
    const folder = path.posix.dirname(part)
    const list = path.posix.join(folder, '_rels', `${path.posix.basename(part)}.rels`)
    return (parts[list] ? childrenOf(xml(list)) : []).map(({ attributes: { Id, Type, Target, TargetMode } }) => ({
      id: Id,
      kind: Type.split('/').at(-1),
      target: TargetMode ? Target : path.posix.resolve('/', folder, Target).slice(1),
      isExternal: Boolean(TargetMode),
    }))
  }
  return { bytes, parts, text, xml, related }
}

export function openPptx(bytes) {
  const { parts, text, xml, related } = openPackage(bytes)
  const main = 'ppt/presentation.xml'
  const slides = all(xml(main), 'p:sldId').map(({ attributes }) => {
    const part = related(main).find(({ id }) => id === attributes['r:id']).target
    const beside = (kind) => related(part).find((each) => each.kind === kind)?.target
    return {
      ...xml(part),
      part,
      layout: xml(beside('slideLayout')),
      notes: beside('notesSlide') && xml(beside('notesSlide')),
    }
  })
  return { bytes, parts, text, xml, related, slides, presentation: xml(main) }
}

export async function toPptx(source, options) {
  const { files, diagnostics } = await convert(source, { backend: 'pptx', ...options })
  return { ...openPptx(files[0].content), diagnostics }
}

/** What a frame covers. One that is turned by a quarter is stored as it was before the turn. */
export function extentOf(frame) {
  const { x, y, cx, cy } = Object.assign({}, ...childrenOf(frame).map(({ attributes }) => attributes))
  if (frame.attributes.rot % (180 * 60_000) !== 90 * 60_000) return { x: +x, y: +y, cx: +cx, cy: +cy }
  return { x: +x + (cx - cy) / 2, y: +y + (cy - cx) / 2, cx: +cy, cy: +cx }
}

/** What makes PowerPoint offer to repair a file, and shapes that leave their slide. */
export function faultsOf({ parts, xml, related, slides, presentation }) {
  const types = childrenOf(xml('[Content_Types].xml')).map(({ attributes }) => attributes)
  const faults = types
    .filter(({ PartName }) => PartName && !parts[PartName.slice(1)])
    .map(({ PartName }) => `no ${PartName}`)
  for (const part of Object.keys(parts).filter((name) => name !== '[Content_Types].xml')) {
    if (!types.some(({ PartName, Extension }) => PartName === `/${part}` || part.endsWith(`.${Extension}`)))
      faults.push(`${part} has no type`)
    for (const { target, isExternal } of related(part))
      if (!isExternal && !parts[target]) faults.push(`${part} lacks ${target}`)
  }
  const size = all(presentation, 'p:sldSz')[0].attributes
  for (const slide of slides) {
    const doubles = all(slide, 'mc:Fallback').flatMap((each) => all(each, 'p:cNvPr'))
    const ids = all(slide, 'p:cNvPr')
      .filter((each) => !doubles.includes(each))
      .map(({ attributes }) => attributes.id)
    if (new Set(ids).size < ids.length) faults.push(`${slide.part} repeats an id`)
    if (all(slide, 'p:spTgt').some(({ attributes }) => !ids.includes(attributes.spid)))
      faults.push(`${slide.part} animates nothing`)
    const used = [...all(slide, 'a:blip'), ...all(slide, 'a:hlinkClick')].map(
      ({ attributes }) => attributes['r:embed'] ?? attributes['r:id'],
    )
    if (used.some((id) => id && !related(slide.part).some((each) => each.id === id)))
      faults.push(`${slide.part} lacks a relationship`)
    const indexes = all(slide, 'p:ph')
      .filter((each) => !all(slide, 'mc:Fallback').some((double) => all(double, 'p:ph').includes(each)))
      .map(({ attributes }) => attributes.idx ?? '0')
    if (new Set(indexes).size < indexes.length) faults.push(`${slide.part} repeats a placeholder's index`)
    // A hidden title stands above the slide.
    const titles = all(slide, 'p:sp').filter((shape) => all(shape, 'p:ph')[0]?.attributes.type === 'title')
    const hidden = titles.flatMap((title) => (boxOf(title)?.y + boxOf(title)?.height < 0 ? all(title, 'a:xfrm') : []))
    for (const frame of [...all(slide, 'a:xfrm'), ...all(slide, 'p:xfrm')].filter((each) => !hidden.includes(each))) {
      const { x, y, cx, cy } = extentOf(frame)
      if (Math.min(x, y, cx, cy) < 0 || +x + +cx > +size.cx + 1 || +y + +cy > +size.cy + 1)
        faults.push(`a shape leaves ${slide.part}`)
    }
  }
  return faults
}
