import type { Drawing } from '@crossdeck/engines/internal/drawings'
import { type Diagram, GROWTH, hasOption, type Image, type Media, onlyPictureOf } from '@crossdeck/ir'
import {
  altOf,
  diagramZoomOf,
  hostedFilmOf,
  isQrCode,
  isStretched,
  mixed,
  PALETTE,
  readColour,
  SERIES,
  toHex,
} from '@crossdeck/ir/internal'
import { DRAWING_SHADES } from '@crossdeck/theme'
import type { Item, PictureItem } from '../model.js'
import { filesOf, filesOfPicture } from './drawn-parts.js'
import { linkTo } from './links.js'
import { marksOf } from './picture-marks.js'
import { isMirrored, type Setting, sizeOf, warn } from './setting.js'
import { paragraphOf, textItem } from './text.js'

/** What the author puts at the left stays there when the slide is mirrored. */
const OPPOSITE = { left: 'right', right: 'left' } as const
const PLAYER =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 90"><rect width="160" height="90" fill="#1b2030"/><path d="M70 30 96 45 70 60z" fill="#fff"/></svg>'

const asText = (text: string, setting: Setting, url?: string): Item =>
  textItem([
    paragraphOf(
      [{ ...setting.style, text, link: url && /^https?:/.test(url) ? linkTo(url, setting) : undefined }],
      setting,
    ),
  ])

/** Where a figure stands before its slide is mirrored. */
export function sideOf(setting: Setting): Setting['align'] {
  const { align } = setting
  return isMirrored(setting) && (align === 'left' || align === 'right') ? OPPOSITE[align] : align
}

/** In a list it stands at its item's text. */
export function pictureItem(own: Omit<PictureItem, 'kind' | 'cues'>, setting: Setting): Item {
  const { cues, lists, ids } = setting
  const side = sideOf(setting)
  return { kind: 'picture', align: side ?? (lists.length > 0 && !own.mathml ? 'left' : undefined), ...own, cues, ids }
}

export function image(node: Image, setting: Setting): Item {
  const files = setting.isInNotes ? undefined : filesOfPicture(node, setting)
  if (!files) return asText(`[${altOf(node)}]`, setting, node.source)
  const behind = readColour(node.backgroundColor ?? '')
  const fills = isStretched(node)
  const { isOwn, theme } = setting.template
  const grows = isOwn && theme.fillsRoom && onlyPictureOf(setting.slide) === node
  const { link } = node
  return pictureItem(
    {
      ...files,
      alt: altOf(node),
      ...sizeOf(node, setting),
      zoom: fills || (grows && files.file.fallback) ? 20 : grows ? GROWTH.mostZoom : 1,
      link: link && linkTo(link.url, setting),
      fill: behind && { name: behind.hex },
      staysWhole: isQrCode(node) || node.marks !== undefined || files.layers !== undefined,
      mustScan: isQrCode(node) && !node.width && !node.height,
      marks: marksOf(node, setting),
    },
    setting,
  )
}

/** A picture cannot follow the theme, so it gets the colours that the theme has now. */
function inSlideColours(svg: string, { template: { theme }, scene: { colours: own }, ink, accent }: Setting): string {
  const paper = toHex(own.paper)
  const given = { ink: own.hexOf(ink), accent: own.hexOf(accent), paper }
  const shades = Object.entries(DRAWING_SHADES).map(([use, { of, part }]) => [use, mixed(given[of], part, paper)])
  const ofUse: Record<string, string> = { ...given, ...Object.fromEntries(shades) }
  const colours = new Map([
    ...Object.entries(PALETTE).map(([use, colour]): [string, string | undefined] => [colour, ofUse[use]]),
    ...SERIES.map((colour, index): [string, string | undefined] => [colour, theme.series[index]]),
  ])
  return svg.replace(new RegExp([...colours.keys()].join('|'), 'g'), (colour) => colours.get(colour) ?? colour)
}

export function diagram(
  drawing: Drawing,
  { alt: given, ...size }: { alt?: string; width?: string; height?: string },
  setting: Setting,
  node?: Diagram,
): Item {
  const alt = given ?? setting.words.page.diagram
  if (setting.isInNotes) return asText(`[${alt}]`, setting)
  const svg = drawing.hasOwnColours ? drawing.svg : inSlideColours(drawing.svg, setting)
  const { slide, template } = setting
  const zoom = diagramZoomOf(node, drawing, template.isOwn ? { slide, textSize: template.theme.text.size } : undefined)
  const fill = drawing.hasOwnColours ? { name: drawing.isDark ? '#1e1e24' : '#ffffff' } : undefined
  return pictureItem(
    { ...filesOf({ ...drawing, svg }, node, setting), alt, ...sizeOf(size, setting), zoom, fill },
    setting,
  )
}

/** The page on which a film plays. */
function addressAtHost({ kind, source, start }: Media): string {
  const { id, suffix } = hostedFilmOf({ source })
  const time = start ? `t=${Math.round(start)}s` : ''
  if (kind === 'vimeo') return `https://vimeo.com/${id}${suffix ? `/${suffix}` : ''}${time && `#${time}`}`
  return `https://www.youtube.com/watch?v=${id}${suffix ? `&list=${suffix}` : ''}${time && `&${time}`}`
}

export function film(node: Media, setting: Setting): Item {
  if (node.kind === 'youtube' || node.kind === 'vimeo') {
    warn(setting, `a ${node.kind} player cannot be embedded, so there is a link to it`)
    const url = addressAtHost(node)
    return asText(url, setting, url)
  }
  const path = setting.isInNotes ? undefined : setting.media.film(node.source, setting.position)
  if (!path) return asText(node.source.slice(0, 200), setting, node.source)
  if (node.start || node.end || hasOption(node, 'autoplay'))
    warn(setting, 'in PowerPoint this plays whole, on a click; its Playback tab can change that')
  const isAudio = node.kind === 'audio'
  const file =
    (node.poster && setting.media.picture(node.poster, setting.position)) ||
    setting.media.drawing(PLAYER, { width: 160, height: 90 })
  return pictureItem(
    {
      file,
      alt: altOf(node),
      ...sizeOf(node, setting),
      zoom: isAudio ? 1 : 20,
      film: { path, isAudio, loops: hasOption(node, 'loop'), isMuted: hasOption(node, 'muted') },
    },
    setting,
  )
}
