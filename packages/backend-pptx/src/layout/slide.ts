import { arrangementOf, hasRole, layoutOf, type RenderContext, suggest } from '@crossdeck/ir'
import { decorOf, growthOf } from '@crossdeck/theme'
import { isPlainText } from '../content/text.js'
import type { Box, Content, Page, Placeholder, Shape, SlideLayout } from '../model.js'
import { chooseLayout, type Purpose } from '../template/layouts.js'
import type { Template } from '../template/open.js'
import { FEATURE_LAYOUTS } from '../template/own-layouts.js'
import { asFeature, besidePicture, featureOf, inOtherHalf } from './arrangements.js'
import { fit } from './fit.js'
import { lowered } from './flow.js'
import { adoptPlaceholders, bottomOf, fill, footOf, standIn } from './placeholders.js'
import { setText } from './text.js'

/** The smallest text that a room can read, on a slide that is 720 high. */
const LEGIBLE = 14

function purposeOf({ slide, title, items, backdrop }: Content): Purpose {
  const layout = arrangementOf(slide)
  if (featureOf({ slide, title })) return 'content'
  if (layout === 'title' || layout === 'section') return layout
  const [first] = items
  const hasText = (some: Content['items']) => some.some(isPlainText)
  if (
    !backdrop.picture?.side &&
    items.length === 1 &&
    first?.kind === 'row' &&
    first.columns.length === 2 &&
    first.columns.some((column) => hasText(column.items))
  )
    return 'columns'
  if (
    hasText(items) ||
    items.some((item) => item.kind === 'row' && item.columns.some((column) => hasText(column.items)))
  )
    return 'content'
  return title ? 'titleOnly' : 'blank'
}

function layoutFor(content: Content, { layouts, isOwn }: Template, context: RenderContext): SlideLayout {
  const wanted = content.slide.data?.['pptx-layout']
  const named = layouts.find(({ name }) => name.toLowerCase() === wanted?.toLowerCase())
  if (wanted && !named)
    context.warn(
      'invalid-value',
      `the template has no layout "${wanted}"; ${suggest(
        wanted,
        layouts.map(({ name }) => name),
      )}`,
      content.slide.position,
    )
  const feature = featureOf(content)
  const ours = isOwn && feature ? layouts.find(({ name }) => name === FEATURE_LAYOUTS[feature]) : undefined
  return named ?? ours ?? chooseLayout(purposeOf(content), layouts)
}

/** Where a slide's content goes: over the layout's bodies, or where the usual layout has its body, and below the title. */
function areaFor(
  content: Content,
  layout: SlideLayout,
  usual: Placeholder,
  title: Box | undefined,
  template: Template,
): Box {
  const boxes = (layout.bodies.length > 0 ? layout.bodies : [usual]).map(({ box }) => box)
  const x = Math.min(...boxes.map((box) => box.x))
  const right = Math.max(...boxes.map((box) => box.x + box.width))
  const start = Math.min(...boxes.map(({ y }) => y))
  const isTitleBelow = title !== undefined && title.y >= Math.max(...boxes.map(bottomOf)) - 1
  const y = title
    ? isTitleBelow
      ? start
      : Math.max(start, bottomOf(title) + template.height * 0.02)
    : Math.min(start, layout.title?.box.y ?? template.height * 0.075)
  if (isTitleBelow && content.slide.kind === 'title') {
    // A subtitle above the title has room for one line, and a cover often has more.
    const top = Math.min(start, template.height * 0.1)
    return { x, y: top, width: right - x, height: Math.max(...boxes.map(bottomOf)) - top }
  }
  const end = Math.max(
    ...boxes.map(bottomOf),
    content.slide.kind === 'title' ? template.height * 0.92 : 0,
    y + template.height * 0.15,
  )
  return {
    x,
    y,
    width: right - x,
    height: Math.min(end, template.height) - y,
  }
}

/** A rule belongs below a title that is in its place, and ornaments belong on the theme's own ground. */
function isLayoutInTheWay(
  { slide, backdrop }: Content,
  place: Placeholder,
  title: Shape | undefined,
  { theme }: Template,
): boolean {
  const arrangement = arrangementOf(slide)
  if (backdrop.picture?.side) return true
  if (arrangement === 'title' || arrangement === 'section')
    return theme.openings[arrangement].ornaments !== undefined && !decorOf(slide, theme).ornaments
  return theme.titleRule !== undefined && (!title || title.box.height > place.box.height + 1)
}

export function layOutSlide(content: Content, template: Template, context: RenderContext): Page[] {
  const { width, height, fontWidth } = template
  const { slide, backdrop } = content
  const unit = height / 720
  const type = { smallest: LEGIBLE * unit, fontWidth, spacing: 1.1 }
  const wideBody =
    chooseLayout('content', template.layouts).bodies[0] ??
    standIn('body', { x: width * 0.06, y: height * 0.22, width: width * 0.88, height: height * 0.69 }, 32 * unit)
  const usual = besidePicture(wideBody, content, template)
  const layout = inOtherHalf(
    asFeature(content, layoutFor(content, template, context), wideBody, template),
    content,
    template,
  )
  const titlePlace =
    layout.title ??
    standIn('title', { x: width * 0.06, y: height * 0.06, width: width * 0.88, height: height * 0.13 }, 48 * unit)
  const title = content.title
    ? fill(
        titlePlace,
        content.title,
        { ...type, spacing: 0.95, fontWidth: template.titleFontWidth },
        arrangementOf(slide) === 'content' ? 0.68 : 0,
        content.align,
        slide.titleDirection ?? slide.direction,
      )
    : []

  const area = areaFor(content, layout, usual, title[0]?.box, template)
  const { sizes } = layout.bodies[0] ?? usual
  const notes = setText(content.footnotes, area, { ...type, sizes, scale: 1, spacing: 1 })
  // Very many footnotes are content like any other.
  const hasFoot = content.footnotes.length > 0 && notes.height < area.height / 3
  const items =
    hasFoot || content.footnotes.length === 0
      ? content.items
      : [...content.items, { kind: 'text' as const, paragraphs: content.footnotes, cues: [] }]
  const footnotes: Shape[] = hasFoot
    ? [
        {
          kind: 'text',
          box: { ...area, y: bottomOf(area) - notes.height, height: notes.height },
          paragraphs: notes.paragraphs,
          padding: [0, 0],
          cues: [],
        },
      ]
    : []
  if (hasFoot) area.height -= notes.height + 12 * unit

  const growth = growthOf(slide, template.theme)
  const pages = fit(items, area, { ...type, sizes, unit }, growth === 'text')
  if (pages.length > 1)
    context.warn(
      'overflow',
      `this slide is too long, and continues on ${pages.length - 1} more; cut it, or split it with <<<`,
      slide.position,
    )
  return pages.map((page, index) => {
    const isCentred = layoutOf(slide) === 'untitled' || hasRole(slide, 'center')
    const standsOnTitle = slide.kind === 'title' && title[0] !== undefined && area.y < title[0].box.y
    const slack = Math.max(area.height - page.height, 0)
    const shapes = lowered(page.shapes, standsOnTitle ? slack : slack * (isCentred ? 0.5 : growth ? 0.4 : 0))
    adoptPlaceholders(shapes, layout.bodies, area)
    const hasText = title.length > 0 || shapes.some(({ kind }) => kind === 'text')
    const scrim: Shape[] =
      backdrop.scrim && hasText
        ? [{ kind: 'panel', frame: { fill: backdrop.scrim }, box: { x: 0, y: 0, width, height }, cues: [] }]
        : []
    return {
      content,
      layout,
      isFirst: index === 0,
      hidesLayoutShapes: template.isOwn && isLayoutInTheWay(content, titlePlace, title[0], template),
      shapes: [
        ...scrim,
        ...title,
        ...shapes,
        ...footnotes,
        ...footOf(content, layout, template, { ...type, spacing: 1 }),
      ],
    }
  })
}
