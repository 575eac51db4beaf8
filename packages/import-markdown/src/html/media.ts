import { type Block, build, isHarmlessUrl, isUrl, type Media } from '@crossdeck/ir'
import { dataOf, type Element, elementsIn } from '../tree.js'
import { sizesOf, sourceOf } from './pictures.js'
import type { State } from './state.js'

const HOSTS: [Media['kind'], RegExp][] = [
  ['youtube', /^(?:https?:)?\/\/(?:www\.)?(?:youtu\.be\/|youtube(?:-nocookie)?\.com\/(?:embed\/|watch\?v=))([\w-]+)/],
  ['vimeo', /^(?:https?:)?\/\/(?:player\.)?vimeo\.com\/(?:video\/)?(\d+)/],
]

/** A `video`, an `audio` or an `iframe`. */
export function readMedia(element: Element, state: State): Block[] {
  const { name, attributes, position } = element
  const target =
    elementsIn([element])
      .map((each) => dataOf(each, 'src') ?? each.attributes.data)
      .find(Boolean) ?? ''
  const sizes = sizesOf(element, state)
  for (const [kind, pattern] of HOSTS) {
    const source = pattern.exec(target)?.[1]
    if (source) return [{ type: 'media', kind, source, ...sizes }]
  }
  if (!['video', 'audio', 'img'].includes(name)) {
    const hasLink = isUrl(target) && isHarmlessUrl(target)
    const { block } = state.project.leftOut(
      `a slide cannot hold <${name}>, so ${hasLink ? 'a link takes its place' : 'it is left out'}`,
      position,
      element.source,
    )
    return hasLink ? [block, build.paragraph(build.link(target))] : [block]
  }
  const source = sourceOf(target, element, state)
  const options = ['autoplay', 'loop', 'muted'].filter((option) => dataOf(element, option) !== undefined)
  const poster = attributes.poster && sourceOf(attributes.poster, element, state)
  return source
    ? [{ type: 'media', kind: name === 'audio' ? 'audio' : 'video', source, poster, options, ...sizes }]
    : []
}
