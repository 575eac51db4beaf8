import type { Media } from '@crossdeck/ir'
import { secondsOf } from '@crossdeck/ir/internal'
import { type Draft, defined, stepOfPart } from '@crossdeck/passes/internal'
import { attribute, isBackgroundWord, mediaPath } from '../attributes.js'
import { readPicture, readSize } from '../inline/images.js'
import { asBackground } from '../slides/backgrounds.js'
import type { State } from '../state.js'
import type { LowerBlock } from './blocks.js'
import { hostOf } from './kind.js'
import { readMarks } from './picture-marks.js'

export const lowerImage: LowerBlock = (node, common, state) => {
  const picture = readPicture(node, attribute(node, 'target') ?? '', state)
  const marks = readMarks(node, state)
  const pendingParts = node.hasOption('step-parts') ? stepOfPart(defined({ order: common.step?.order }), 1) : undefined
  // A page cannot see where an embedded document draws itself.
  if ((marks || pendingParts) && picture.svg === 'interactive') {
    const what = marks ? 'marks' : 'steps'
    state.warn('ignored', `${what} cannot follow an interactive SVG, so this one is shown as with opts=inline`)
    picture.svg = 'inline'
  }
  if (pendingParts && picture.lightbox)
    state.warn('ignored', 'a picture with %step-parts cannot be enlarged by a click')
  const image = { type: 'image' as const, ...common, ...picture, marks }
  const block = asBackground(node, image, state)
  return block.type === 'image' ? { ...block, pendingParts } : block
}

export const lowerMedia: LowerBlock = (node, common, state) => {
  const target = attribute(node, 'target') ?? ''
  const poster = attribute(node, 'poster')
  const host = hostOf(node)
  const suffix = host && attribute(node, host === 'youtube' ? 'list' : 'hash')
  const ids = [target, host === 'youtube' && attribute(node, 'playlist')].filter(Boolean).join(',')
  const media: Draft<Media> = {
    type: 'media',
    ...common,
    ...readSize(node, state),
    kind: host ?? (node.context === 'audio' ? 'audio' : 'video'),
    source: host ? [ids, suffix].filter(Boolean).join('/') : mediaPath(target, node, state),
    poster: poster && !host && !isBackgroundWord(poster) ? mediaPath(poster, node, state) : undefined,
    language: host === 'youtube' ? attribute(node, 'lang') : undefined,
    start: seconds('start', attribute(node, 'start'), state),
    end: host === 'vimeo' ? undefined : seconds('end', attribute(node, 'end'), state),
  }
  return media.kind === 'video' ? asBackground(node, media, state) : media
}

/** Reads `90` and `1:30`. */
function seconds(name: string, time: string | undefined, state: State): number | undefined {
  if (!time) return undefined
  if (/^\d{1,9}(?::\d\d){0,2}(?:\.\d+)?$/.test(time)) return secondsOf(time)
  state.warn('invalid-value', `${name} must be a time such as 90 or 1:30, not "${time}"; it is ignored`)
  return undefined
}
