import type { Background } from '@crossdeck/ir'
import { readColour } from '@crossdeck/ir/internal'
import valueParser from 'postcss-value-parser'
import { isVideo } from './html/files.js'
import { sourceOf } from './html/pictures.js'
import type { State } from './html/state.js'
import { dataOf, type Element } from './tree.js'

/** `background` may be a colour, a gradient, a file, or CSS's `url()`. */
function readShorthand(value: string): Pick<Background, 'color' | 'gradient' | 'image'> {
  if (readColour(value)) return { color: value }
  const functions = valueParser(value).nodes.filter((node) => node.type === 'function')
  const image = functions.find((node) => node.value === 'url')?.nodes[0]?.value
  if (image) return { image }
  if (functions.some((node) => node.value.endsWith('gradient'))) return { gradient: value }
  return /[./]/.test(value) ? { image: value } : {}
}

export function backgroundOf(section: Element, state: State): Background | undefined {
  const own = (name: string) => dataOf(section, `background-${name}`) || undefined
  const has = (name: string) => !['false', undefined].includes(dataOf(section, `background-${name}`)) || undefined
  const short = readShorthand(dataOf(section, 'background') ?? '')
  const targets = [own('image') ?? short.image, ...(own('video')?.split(',') ?? [])]
  const files = targets.flatMap(
    (target) => (target && sourceOf(readShorthand(target).image ?? target, section, state)) || [],
  )
  const [image] = files.filter((file) => !isVideo(file))
  const video = files.filter(isVideo)
  const color = own('color') ?? short.color
  // White is what a theme has anyway, and would keep the slide from following another.
  const isColour = ![undefined, '#ffffff'].includes(readColour(color ?? '')?.hex)
  const opacity = Number(own('opacity'))
  const side = own('side')
  const background: Background = {
    color: isColour ? color : undefined,
    gradient: own('gradient') ?? short.gradient,
    iframe: /^https?:/.test(own('iframe') ?? '') ? own('iframe') : undefined,
    interactive: has('interactive'),
    ...(video.length > 0 && { video, loop: has('video-loop'), muted: has('video-muted') }),
    ...(files.length > 0 && {
      image,
      alt: own('alt'),
      side: side === 'left' || side === 'right' ? side : undefined,
      size: own('size'),
      position: own('position'),
      repeat: own('repeat'),
      opacity: opacity >= 0 && opacity < 1 ? opacity : undefined,
    }),
  }
  if (own('iframe') && !background.iframe)
    state.project.warn(`the page ${own('iframe')} is left out, as only a web address can come`, section.position)
  return Object.values(background).some(Boolean) ? background : undefined
}
