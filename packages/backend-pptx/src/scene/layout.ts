import { nearest, type RenderContext, type Slide } from '@crossdeck/ir'
import type { Choice } from '../template/choice.js'
import type { Template } from '../template/open.js'
import type { Purpose } from '../template/scores.js'
import { headlineOf } from './purpose.js'

const KINDS: Record<Purpose, string> = {
  cover: 'the cover',
  section: 'a section',
  content: 'content',
  columns: 'two columns',
  comparison: 'a comparison',
  titleOnly: 'content without running text',
  blank: 'a slide without title or running text',
}

function named({ data, position }: Slide, { layouts, choices }: Template, context: RenderContext): Choice | undefined {
  const wanted = data?.['pptx-layout']
  if (!wanted) return undefined
  const found = layouts.filter(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase())
  // Names repeat from master to master.
  const layout = found.find(({ masterPath }) => masterPath === choices.content.layout.masterPath) ?? found[0]
  if (layout) return { layout, reason: 'pptx-layout names it' }
  const names = [...new Set(layouts.map(({ name }) => name).filter(Boolean))]
  const guess = nearest(wanted, names)
  const list = names.map((name) => `"${name}"`).join(', ')
  context.warn(
    'invalid-value',
    `the template has no layout "${wanted}", but ${list}${guess ? `; did you mean "${guess}"?` : ''}`,
    position,
  )
  return undefined
}

/** A slide's layout. On someone else's template, it says which and why. */
export function layoutFor(
  slide: Slide,
  purpose: Purpose,
  template: Template,
  context: RenderContext,
): Choice['layout'] {
  const headline = template.isOwn ? headlineOf(slide) : undefined
  const ours = headline && template.layouts.find(({ name }) => name === headline.name)
  const wanted = named(slide, template, context)
  const { layout, reason } = wanted ?? template.choices[purpose]
  if (!template.isOwn)
    context.inform?.(
      'pptx-layout',
      `the layout${wanted ? '' : ` for ${KINDS[purpose]}`} is "${layout.name}": ${reason}`,
      slide.position,
    )
  return (!wanted && ours) || layout
}
