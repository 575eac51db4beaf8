import { type Inline, type InlineImage, isUrl } from '@crossdeck/ir'
import { comment } from '@crossdeck/ir/internal'
import { DomUtils, parseDocument } from 'htmlparser2'
import { dataOf, type Element } from '../tree.js'
import { keepMedia } from './files.js'
import { rolesOf, sizeOf } from './looks.js'
import { PLACED_FREELY, type State } from './state.js'
import type { Style } from './style.js'

/** Its path from the new deck. One that cannot come leaves a comment. */
export function sourceOf(target: string, { position }: Element, state: State): string | undefined {
  const { path, problem } = keepMedia(target, position, state.project)
  if (problem) state.remarks.push(comment(problem.replace(/^a/, 'A')))
  if (path && isUrl(path)) state.findings.add('images or videos from the web, which need a network')
  return path
}

export function sizesOf(element: Element, { styles, pixel }: State): Pick<InlineImage, 'width' | 'height'> {
  const style = styles.of(element)
  const [width, height] = [style.width, style.height ?? style['max-height']].map((size) => sizeOf(size, pixel))
  // Anything shrinks to the space that there is.
  return { width: width === '100%' && height ? undefined : width, height: height === '100%' ? undefined : height }
}

/** An `svg` in a page may be loose HTML, and a file must be XML. */
function asFile(source: string): string {
  const { children } = parseDocument(source, {
    lowerCaseTags: false,
    lowerCaseAttributeNames: false,
    recognizeSelfClosing: true,
  })
  for (const { name, attribs } of DomUtils.findAll(() => true, children)) {
    for (const attribute of Object.keys(attribs))
      if (!/^(?:xlink:|xml:|xmlns:)?[a-z][\w-]*$/i.test(attribute)) delete attribs[attribute]
    if (name === 'svg')
      Object.assign(attribs, { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' })
  }
  return DomUtils.getOuterHTML(children, { xmlMode: true })
}

/** A picture by itself is centred anyway. */
function placeOf(style: Style): string[] {
  if (style.float === 'left' || style.float === 'right') return [style.float]
  return style['text-align'] === 'right' ? ['text-right'] : []
}

/** An `img` or an `svg`. The paragraph decides whether it stands by itself. */
export function pictureOf(element: Element, state: State): Inline[] {
  const { name, attributes, position } = element
  const step = state.steps?.of(element)
  const source =
    name === 'svg'
      ? state.project.add('images', state.name, 'svg', asFile(element.source ?? ''))
      : sourceOf(dataOf(element, 'src') ?? '', element, state)
  if (!source) return []
  const style = state.styles.of(element)
  if (style.position === 'absolute') state.findings.add(PLACED_FREELY)
  const roles = [...rolesOf(element), ...placeOf(style)]
  const alt = (attributes.alt ?? attributes['aria-label'])?.trim() || undefined
  return [{ type: 'inlineImage', source, alt, ...sizesOf(element, state), id: attributes.id, roles, step, position }]
}
