// Ids, and the links between slides.
import { build, map, type Node, plainText, type Slide, visit } from '@crossdeck/ir'
import { slugOf } from '@crossdeck/ir/internal'
import type { Project } from './project.js'

const ID = /^\p{L}[\p{L}\p{N}_-]*$/u

/** Of the blocks with one id, the first keeps it. Notes and hidden slides keep none, as no link may lead there. */
function withUniqueIds(slides: Slide[], taken: Set<string>): Slide[] {
  const claim = (id = '') => (ID.test(id) && !taken.has(id) && taken.add(id) ? id : undefined)
  const strip = (node: Node) =>
    'id' in node && node.type !== 'slide' ? ({ ...node, id: undefined } as Node) : undefined
  return slides.map((written, index) => {
    if (written.visibility === 'hidden') return { ...map(written, strip), id: `_${index + 1}` }
    const id = claim(written.id) ?? `_${index + 1}`
    const slide = map({ ...written, notes: [] }, (node) =>
      'id' in node && node.type !== 'slide'
        ? ({ ...node, id: node.type === 'inlineImage' ? undefined : claim(node.id) } as Node)
        : undefined,
    )
    return { ...slide, id, notes: map({ ...written, blocks: [] }, strip).notes }
  })
}

/** `addresses` has the index of the slide that each of the old deck's numbers names. */
export function withLinksResolved(written: Slide[], addresses: Map<string, number>, project: Project): Slide[] {
  const ids = new Set<string>()
  const slides = withUniqueIds(written, ids)
  const slugs = slides.map(({ title = [] }) => slugOf(plainText(title)))
  const targets = new Map<string, string>()
  visit(slides, (node) => {
    if (node.type !== 'xref' || targets.has(node.target)) return
    const { target } = node
    const index = addresses.get(target) ?? slugs.indexOf(slugOf(target) || ' ')
    const slide = slides[index]
    if (ids.has(target)) targets.set(target, target)
    else if (slide && slide.visibility !== 'hidden') {
      const slug = slugs[index] ?? ''
      if (slide.id.startsWith('_') && ID.test(slug) && !ids.has(slug)) slide.id = slug
      ids.add(slide.id)
      targets.set(target, slide.id)
    }
  })
  return slides.map((slide) =>
    map(slide, (node) => {
      if (node.type !== 'xref') return undefined
      const target = targets.get(node.target)
      if (target) return { ...node, target }
      project.warn(
        `the link to "${node.target}" leads to nothing that is shown, so only its text is kept`,
        node.position ?? { file: project.given.file },
        'broken-reference',
      )
      return node.inlines.length > 0 ? node.inlines : build.text(node.target)
    }),
  )
}
