// PowerPoint has no pictures in text, so a run of spaces keeps a place for each.
import type { Shape } from '@crossdeck/icons/internal'
import type { Icon, InlineImage } from '@crossdeck/ir'
import { altOf, ICON_SIZES, pixelsOf, SLIDE_HEIGHT } from '@crossdeck/ir/internal'
import type { Run, RunStyle } from '../model.js'
import { linkTo } from './links.js'
import { layered, type Setting, sizeOf, warn } from './setting.js'

/** Taller than this many ems, a picture gets a place of its own below its paragraph. */
export const LARGEST_INLINE = 2
export const PIXELS_PER_EM = 32
const NO_BREAK_SPACE_EMS = 0.278
/** What a percentage of the width is of, as a line's own is not known yet. */
const LINE_WIDTH = 1120
const ICON_TURNS = new Map([
  ['rotate-90', 'rotate(90)'],
  ['rotate-180', 'rotate(180)'],
  ['rotate-270', 'rotate(270)'],
  ['flip-horizontal', 'scale(-1 1)'],
  ['flip-vertical', 'scale(1 -1)'],
])

function pictureRun(picture: NonNullable<Run['picture']>, style: RunStyle): Run {
  const ems = (picture.ems * picture.file.width) / picture.file.height
  return {
    size: style.size,
    text: '\u00a0'.repeat(Math.ceil(Math.min(ems, 12) / NO_BREAK_SPACE_EMS)),
    picture: { link: style.link, ...picture },
  }
}

/** An icon's outline as a file, turned and widened as its modifiers say. */
function iconSvg({ viewBox, paths }: Shape, modifiers: string[]): { svg: string; aspect: number } {
  const [x = 0, y = 0, width = 512, height = 512] = viewBox.split(' ').map(Number)
  const isOnItsSide = modifiers.includes('rotate-90') || modifiers.includes('rotate-270')
  const [natural, down] = isOnItsSide ? [height, width] : [width, height]
  const across = modifiers.includes('fw') ? Math.max(natural, 1.25 * down) : natural
  const turns = modifiers.flatMap((modifier) => ICON_TURNS.get(modifier) ?? []).join(' ')
  const transform = `translate(${across / 2} ${down / 2}) ${turns} translate(${-x - width / 2} ${-y - height / 2})`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${across} ${down}"><g transform="${transform}">${paths}</g></svg>`
  return { svg, aspect: across / down }
}

export function iconRun({ name, set, tooltip, modifiers = [] }: Icon, style: RunStyle, setting: Setting): Run {
  const shape = setting.isInNotes ? undefined : setting.icons.find(name, set)
  if (!shape && !setting.isInNotes)
    setting.context.warn('unknown-icon', `Font Awesome Free has no icon "${name}"`, setting.position)
  if (!shape) return { ...style, text: `[${name}]` }
  for (const modifier of modifiers.filter((each) => each !== 'fw' && !ICON_TURNS.has(each) && !ICON_SIZES.has(each)))
    warn(setting, `PowerPoint has nothing for an icon's "${modifier}"`)
  const { svg, aspect } = iconSvg(shape, modifiers)
  const colour = setting.scene.colours.hexOf(style.colour?.name ?? setting.ink)
  const file = setting.media.drawing(svg.replaceAll('currentColor', colour), { width: 64 * aspect, height: 64 })
  const size = modifiers.map((modifier) => ICON_SIZES.get(modifier)).findLast(Boolean)
  return pictureRun({ file, alt: tooltip ?? name, ems: 0.95 }, size ? layered(style, { size }) : style)
}

export function imageRun(node: InlineImage, style: RunStyle, setting: Setting): Run {
  const file = setting.isInNotes ? undefined : setting.media.picture(node.source, setting.position)
  if (!file)
    return {
      ...style,
      text: `[${altOf(node)}]`,
      link: /^https?:/.test(node.source) ? linkTo(node.source, setting) : style.link,
    }
  const given = sizeOf(node, setting)
  const width = given.width && pixelsOf(given.width, { em: PIXELS_PER_EM, whole: LINE_WIDTH })
  const natural = width ? (width * file.height) / file.width : file.height
  const height = given.height ? pixelsOf(given.height, { em: PIXELS_PER_EM, whole: SLIDE_HEIGHT }) : natural
  const link = node.link ? linkTo(node.link.url, setting) : style.link
  return pictureRun({ file, alt: altOf(node), ems: height / PIXELS_PER_EM, link }, style)
}
