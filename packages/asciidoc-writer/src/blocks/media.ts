import type { Image, Media } from '@crossdeck/ir'
import { type Attributes, attributeList, target } from '../attributes.js'
import { SECRET } from '../inline/rules.js'
import { pictureTarget } from '../state.js'
import { partStepsOf } from '../steps.js'
import { type Handler, linesAbove, noteCaption } from './common.js'

export const blockMacro = (name: string, path: string, attributes: Attributes): string =>
  `${name}::${target(path)}[${attributeList(attributes)}]`

/** Without its name, such an alt text would be read as a style or a role, or as a slip for one. */
const MEANS_MORE = /^(?![\p{L}\p{N}])|^[a-z]\S*$|[.#%]\w/u

export const image: Handler<Image> = (node, state) => {
  const { link, width, height } = node
  noteCaption(node, 'figure', state)
  // The word alone would make the picture a background.
  const alt = node.alt?.replace(/^(?:background|canvas)$/, '$& ')
  const isNamed = alt !== undefined && (MEANS_MORE.test(alt) || SECRET.test(alt))
  const options = [node.svg, node.lightbox && 'lightbox'].filter(Boolean).join(',')
  return [
    ...linesAbove(node, state, { options: [partStepsOf(node).length > 0 && 'step-parts'] }),
    blockMacro('image', pictureTarget(node.source, state), {
      unnamed: [isNamed ? undefined : alt],
      named: {
        alt: isNamed ? alt : undefined,
        width,
        height,
        link: link?.url,
        window: link?.window,
        background: node.backgroundColor,
        marks: node.marks?.map(({ x, y }) => `${x},${y}`).join(';'),
        opts: options || undefined,
      },
    }),
  ]
}

export const media: Handler<Media> = ({ options, ...node }, state) => {
  const { kind, source, poster, start, end, width, height } = node
  const isHosted = kind === 'youtube' || kind === 'vimeo'
  return [
    ...linesAbove(isHosted ? { ...node, lang: undefined } : node, state),
    blockMacro(kind === 'audio' ? 'audio' : 'video', isHosted ? source : pictureTarget(source, state), {
      unnamed: [isHosted ? kind : undefined],
      named: {
        poster: poster && !isHosted ? pictureTarget(poster, state) : undefined,
        width,
        height,
        start,
        end,
        lang: node.language,
        opts: options?.join(',') || undefined,
      },
    }),
  ]
}
