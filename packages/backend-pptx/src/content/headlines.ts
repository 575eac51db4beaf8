// Draws any headline layout.
import { type Inline, layoutOf, type Paragraph } from '@crossdeck/ir'
import { type HeadlineLayout, headlineLayoutOf, headlineSizeOf } from '@crossdeck/ir/internal'
import type { Item, Run } from '../model.js'
import { runsOf } from './inlines.js'
import { styleOfRoles } from './roles.js'
import { type Setting, styled } from './setting.js'
import { flowOf, isPlainText } from './text.js'

/** In a text box, a headline has less width than in a title's place. */
const SIZE_AS_PARAGRAPH = 0.8

/** On another's template, a headline has that template's colours. */
function accented(runs: Run[], layout: HeadlineLayout | undefined, { template, accent }: Setting): Run[] {
  if (!layout || !template.isOwn) return runs
  const colour = { name: accent }
  if (layout.headline.accent === 'all') return runs.map((run) => ({ colour, ...run }))
  return runs.map((run) =>
    run.isBold || run.highlight ? { ...run, isBold: false, highlight: undefined, colour } : run,
  )
}

/** A slide's title, which may be its headline. */
export function titleRuns(title: Inline[], outer: Setting): Run[] {
  const setting = styled(outer, styleOfRoles(outer.slide.titleRoles, outer))
  return accented(runsOf(title, setting), headlineLayoutOf(outer.slide), setting)
}

/** A paragraph. It is a headline by a role of its own, or as the first on a slide that has that role and no title. */
export function paragraph(node: Paragraph, setting: Setting): Item[] {
  const { slide, template } = setting
  const layout = slide.blocks[0] === node && layoutOf(slide) === 'untitled' ? headlineLayoutOf(slide) : undefined
  const size = layout ? template.theme.titles[layout.headline.lettering].size * SIZE_AS_PARAGRAPH : headlineSizeOf(node)
  const items = flowOf(node.inlines, setting, { size })
  for (const line of size ? items.filter(isPlainText).flatMap(({ paragraphs }) => paragraphs) : [])
    line.runs = accented(line.runs, layout, setting).map((run) => ({ ...run, isBold: true }))
  return items
}
