// Measures each layout of each master.

import { samplePicture } from '@crossdeck/engines/internal/pictures'
import type { RenderContext } from '@crossdeck/ir'
import {
  at,
  type Box,
  isSet,
  ownMapOf,
  type Package,
  type Palette,
  placeholderShapesIn,
  themeOf,
} from '@crossdeck/office/internal'
import type { Placeholder } from '../model.js'
import { Ground } from './ground.js'
import { backgroundPaint, type Drawn, shapeLayers } from './layers.js'
import type { Paints } from './paints.js'
import { type Master, readPlaceholder } from './placeholders.js'

export interface SlideLayout {
  path: string
  masterPath: string
  name: string
  type: string | undefined
  title?: Placeholder
  /** The places for text, from left to right. */
  bodies: Placeholder[]
  pictures: Placeholder[]
  /** Those for charts, tables and the like. */
  others: Placeholder[]
  footer?: Placeholder
  number?: Placeholder
  date?: Placeholder
  palette: Palette
  /** It maps the theme's colours otherwise than its master. */
  hasOwnMap: boolean
  ground: Ground
}

/** Reads the layouts of one template. A picture is sampled once, however many of them show it. */
export function layoutReader(parts: Package, slide: Box, context: RenderContext) {
  const samples = new Map<string, ReturnType<typeof samplePicture>>()
  const paintsOf = (path: string, palette: Palette): Paints => ({
    palette,
    async sample(relationship) {
      const target = parts.related(path, 'image').find(({ id }) => id === relationship)?.target ?? ''
      const bytes = parts.bytes(target)
      const file = bytes && { path: target, identity: target, size: bytes.length, bytes: () => bytes, text: () => '' }
      if (file && !samples.has(target)) samples.set(target, samplePicture(file, context))
      return samples.get(target)
    },
  })

  return async (path: string, masterPath: string): Promise<SlideLayout | undefined> => {
    const xml = parts.xml(path, 'p:sldLayout')
    const masterXml = parts.xml(masterPath, 'p:sldMaster')
    if (!xml || !masterXml) return undefined
    const ownMap = ownMapOf(xml)
    const { path: themePath, palette, fonts, formats } = themeOf(parts, masterPath, ownMap)
    const theme = { formats, paints: paintsOf(themePath, palette) }
    const layout: Drawn = { xml, paints: paintsOf(path, palette), theme }
    const master: Master = {
      xml: masterXml,
      paints: paintsOf(masterPath, palette),
      theme,
      fonts,
      slide,
    }

    const background = await backgroundPaint(at(xml, 'p:cSld', 'p:bg') ? layout : master)
    const showsMaster = isSet(xml.attributes.showMasterSp ?? '1')
    const layers = [...(showsMaster ? await shapeLayers(master) : []), ...(await shapeLayers(layout))]
    const places = await Promise.all(placeholderShapesIn(xml).map((shape) => readPlaceholder(shape, layout, master)))
    const of = (kind: Placeholder['kind']) => places.flatMap((place) => (place?.kind === kind ? place : []))
    const level = (some: Placeholder[]) => some.filter(({ isVertical }) => !isVertical)
    return {
      path,
      masterPath,
      name: at(xml, 'p:cSld')?.attributes.name ?? '',
      type: xml.attributes.type,
      title: of('title')[0],
      bodies: level(of('body')).sort((a, b) => a.box.x - b.box.x || a.box.y - b.box.y),
      pictures: of('picture'),
      others: [...of('other'), ...of('body').filter(({ isVertical }) => isVertical)],
      footer: of('footer')[0],
      number: of('number')[0],
      date: of('date')[0],
      palette,
      hasOwnMap: ownMap !== undefined,
      ground: new Ground(slide, background, layers),
    }
  }
}
