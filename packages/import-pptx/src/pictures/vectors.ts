// SVG files, and Windows's metafiles, which become SVG.
import { inspectPicture, rasterize } from '@crossdeck/engines/internal/pictures'
import { type Changes, drawMetafile, isProblem, loadDisarm, type Problem } from '@crossdeck/engines/internal/recast'
import { elementsOf, parseXml, writeXml } from '@crossdeck/engines/internal/svg'
import { type Size, sizeOnceTurned, type Xml, x } from '@crossdeck/office/internal'
import { isMonospace, isSerif, withSymbols } from '../text/fonts.js'
import { aspectAfter } from './changes.js'

/** The longer side of a drawing that becomes pixels, in pixels for each on the slide, and at most. */
const PIXELS = { density: 2.5, most: 3200 }

const lengths = (...numbers: number[]) => numbers.map((number) => Number(number.toFixed(3))).join(' ')
const bytesOf = (svg: Xml) => new TextEncoder().encode(writeXml(svg))
const has = (svg: Xml, names: RegExp) => elementsOf(svg).some(({ name }) => names.test(name))

/** A metafile names fonts of Windows, and writes a formula's signs as Latin letters in the font Symbol. */
function mendFonts(svg: Xml): void {
  for (const text of elementsOf(svg)) {
    const families = text.attributes['font-family']
    if (!families) continue
    const font = families.replace(/,.*|["']/g, '')
    const isOfSigns = /^(?:symbol|wingdings)$/i.test(font)
    const generic = isMonospace(font) ? 'monospace' : isSerif(font) ? 'serif' : 'sans-serif'
    text.attributes['font-family'] = isOfSigns ? 'Times New Roman, serif' : `${families}, ${generic}`
    text.children = text.children.map((child) => (typeof child === 'string' ? withSymbols(child, font) : child))
  }
}

/** The drawing in a new one, which shows it at this size with the changes. */
function reframed(svg: Xml, own: Size, { width, height }: Size, changes: Changes): Xml {
  const { crop: { left, top, right, bottom } = { left: 0, top: 0, right: 0, bottom: 0 }, degrees = 0 } = changes
  const { xmlns, 'xmlns:xlink': xlink, ...attributes } = svg.attributes
  const whole = { x: '0', y: '0', width: lengths(own.width), height: lengths(own.height) }
  const [across, down] = [own.width * (1 - left - right), own.height * (1 - top - bottom)]
  const viewBox = lengths(own.width * left, own.height * top, across, down)
  const size = { width: lengths(width), height: lengths(height) }
  const inner = { ...svg, attributes: { ...attributes, ...whole } }
  const window = x('svg', { ...size, viewBox, preserveAspectRatio: 'none' }, inner)
  const [rx, ry] = [lengths(width / 2), lengths(height / 2)]
  const outer = sizeOnceTurned({ width, height }, degrees)
  const transform = [
    `translate(${lengths(outer.width / 2, outer.height / 2)})`,
    `rotate(${lengths(degrees)})`,
    `scale(${changes.isMirrored ? -1 : 1} 1)`,
    `translate(-${rx} -${ry})`,
  ].join(' ')
  const opacity = changes.colours?.opacity?.toString()
  return x(
    'svg',
    {
      xmlns,
      'xmlns:xlink': xlink,
      width: lengths(outer.width),
      height: lengths(outer.height),
      viewBox: lengths(0, 0, outer.width, outer.height),
    },
    changes.isOval && x('clipPath', { id: 'oval-frame' }, x('ellipse', { cx: rx, cy: ry, rx, ry })),
    x('g', { transform, opacity, 'clip-path': changes.isOval ? 'url(#oval-frame)' : undefined }, window),
  )
}

/**
 * An SVG that runs and loads nothing, with the changes. A metafile that only holds a bitmap becomes a PNG. So does a
 * cropped drawing with a bitmap in it, as what is cut off would stay in an SVG.
 */
export async function vectorAsSeen(
  bytes: Uint8Array,
  isMetafile: boolean,
  changes: Changes,
  frame: Size | undefined,
): Promise<Uint8Array | Problem> {
  const text = isMetafile ? await drawMetafile(bytes) : new TextDecoder().decode(bytes)
  if (isProblem(text)) return text
  const svg = parseXml(text, 'svg')
  if (!svg) return { problem: 'it is damaged' }
  const disarm = await loadDisarm()
  disarm(svg)
  if (isMetafile) mendFonts(svg)
  const own = inspectPicture(bytesOf(svg))
  if (!own || !has(svg, /^(?:path|poly\w+|line|rect|circle|ellipse|text|image)$/))
    return { problem: 'it has nothing that can be drawn' }
  const { crop, aspect, degrees, isMirrored, isOval, colours } = changes
  // A metafile's own size is often not the one that it is meant for.
  const isChanged = isMetafile || crop || aspect || degrees || isMirrored || isOval || colours?.opacity !== undefined
  const size = frame ?? { width: own.width, height: own.width / aspectAfter(crop, own) }
  if (!isChanged) {
    // Office's icons have no size, and would fill the slide.
    const sides = { width: lengths(size.width), height: lengths((size.width * own.height) / own.width) }
    if (!svg.attributes.width && !svg.attributes.height) Object.assign(svg.attributes, sides)
    return bytesOf(svg)
  }
  const seen = bytesOf(reframed(svg, own, size, changes))
  const isBitmap = has(svg, /^image$/) && (crop || isOval || (isMetafile && !has(svg, /^(?:text|path)$/)))
  if (!isBitmap) return seen
  const { width, height } = inspectPicture(seen) ?? size
  return rasterize(seen, Math.ceil(width * Math.min(PIXELS.density, PIXELS.most / Math.max(width, height))))
}
