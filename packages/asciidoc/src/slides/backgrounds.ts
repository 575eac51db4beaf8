import type { AbstractNode } from '@asciidoctor/core'
import { type Background, type Image, isUrl, type Media } from '@crossdeck/ir'
import { withTimes } from '@crossdeck/ir/internal'
import type { Draft, DraftBlock } from '@crossdeck/passes/internal'
import { defined, isNote, layer, unlessEmpty } from '@crossdeck/passes/internal'
import {
  amount,
  attribute,
  choice,
  flag,
  isBackgroundWord,
  type Lookup,
  lookupIn,
  mediaPath,
  sourcePath,
} from '../attributes.js'
import type { State } from '../state.js'
import { BLOCK_ATTRIBUTES } from '../vocabulary/blocks.js'

function readPlacement(get: Lookup, state: State): Background {
  const opacity = amount('background-opacity', get('opacity'), state)
  return {
    side: choice('side', get('side'), BLOCK_ATTRIBUTES.side.values, state),
    size: get('size') || undefined,
    position: get('position') || undefined,
    repeat: get('repeat') || undefined,
    opacity: opacity === undefined ? undefined : Math.min(opacity, 1),
    transition: get('transition') || undefined,
  }
}

/** The comma in `a.webm#t=2,4` parts two times. */
const BETWEEN_SOURCES = /(?<!#t=[^,]*),|,(?![\d:.]+\s*(?:,|$))/

function readOne(lookup: Lookup, node: AbstractNode, state: State): Background {
  const get: Lookup = (name) => lookup(`background-${name}`)
  const short = lookup('background')
  const shortIsPicture = /\.(?:svg|png|jpe?g|gif|webp|avif|bmp)(?:$|[?#])/i.test(short ?? '')
  const image = get('image') || (shortIsPicture ? short : undefined)
  const canvas = lookup('canvas-image')
  const video = get('video')
  const iframe = get('iframe')
  return defined({
    color: get('color') || lookup('bgcolor') || (shortIsPicture ? undefined : short) || undefined,
    gradient: get('gradient') || undefined,
    image: image ? mediaPath(image, node, state) : canvas ? canvasPath(canvas, node, state) : undefined,
    video: video ? video.split(BETWEEN_SOURCES).map((each) => mediaPath(each.trim(), node, state)) : undefined,
    iframe: iframe ? sourcePath(iframe, undefined, state) : undefined,
    alt: get('alt') || undefined,
    ...readPlacement(get, state),
    loop: flag(get('video-loop') ?? lookup('loop')),
    muted: flag(get('video-muted') ?? lookup('muted')),
    interactive: flag(get('interactive')),
  })
}

/** The deck.js converter did not apply `imagesdir` here, so its decks may have the path either way. */
function canvasPath(target: string, node: AbstractNode, state: State): string {
  const plain = sourcePath(target, undefined, state)
  return 'problem' in state.options.files.open(plain) ? mediaPath(target, node, state) : plain
}

/** A slide's background: that of each role, from `:ROLE-background-color:` and its like, and then its own. */
export function readBackground(own: Lookup, roles: string[], node: AbstractNode, state: State): Background | undefined {
  const ofRoles = roles.map((role) => lookupIn(node.document, `${role.toLowerCase()}-`))
  const background = [...ofRoles, own].map((lookup) => readOne(lookup, node, state)).reduce(layer)
  announce(background, state)
  return unlessEmpty(background)
}

/** Tells `image::x[background]`, `image::x[canvas]` and `video::x[background]` from a picture or film on the slide. */
export function isBackground(node: AbstractNode): boolean {
  // Without alt text, a picture gets its file's name for that.
  const named = node.hasAttribute('default-alt') ? [] : [node.context === 'image' ? 'alt' : 'poster']
  const unnamed = Object.keys(node.attributes).filter((key) => /^\d+$/.test(key))
  return [...unnamed, ...named].some((name) => isBackgroundWord(attribute(node, name)))
}

/** The picture or film, as a background if it is one. */
export function asBackground(node: AbstractNode, visual: Draft<Image | Media>, state: State): DraftBlock {
  if (!isBackground(node) || isNote(visual)) return visual
  const { position } = state
  const playback = { loop: node.hasOption('loop') || undefined, muted: node.hasOption('muted') || undefined }
  const paint =
    visual.type === 'image' ? { image: visual.source } : { video: [withTimes(visual.source, visual)], ...playback }
  const written = visual.type === 'image' ? visual.alt : attribute(node, 'alt')
  const alt = isBackgroundWord(written) ? undefined : written || undefined
  const background = defined({ ...paint, alt, ...readPlacement(lookupIn(node), state), origin: position })
  announce(background, state)
  return { type: 'backdrop', background, visual: defined(visual), position }
}

/** A background picture is sampled, for the colour of the text on it. */
function announce({ image }: Background, state: State): void {
  if (image && !isUrl(image)) state.options.onDrawing?.('picture', image)
}
