import { arrangementOf, hasOption, type RenderContext, runsOverPages } from '@crossdeck/ir'
import { QR_CODE, SLIDE_HEIGHT, SMALLEST_TEXT } from '@crossdeck/ir/internal'
import { bottomOf } from '@crossdeck/office/internal'
import { decorOf } from '@crossdeck/theme'
import type { Content } from '../model.js'
import type { Page, Shape } from '../placed.js'
import type { Template } from '../template/open.js'
import { bodyOf } from './body.js'
import { footOf, topOfFoot } from './foot.js'
import { withGroups } from './groups.js'
import { inLayers } from './layers.js'
import { belowTitleLogos, titleLogosOf } from './logos.js'
import { withMarks } from './picture-marks.js'
import { fillSlot } from './placeholders.js'
import { titleOf } from './title.js'

/** A rule belongs below a title that is in its place, and ornaments belong on the theme's own ground. */
function isLayoutInTheWay({ slide, scene }: Content, title: Shape | undefined, { theme }: Template): boolean {
  const arrangement = arrangementOf(slide)
  if (scene.backdrop.picture?.side) return true
  if (arrangement === 'title' || arrangement === 'section')
    return theme.openings[arrangement].ornaments !== undefined && !decorOf(slide, theme).ornaments
  return theme.titleRule !== undefined && (!title || title.box.height > scene.title.box.height + 1)
}

/** Gives text that stands on the slide itself another colour, where its own could not be read there. */
function inked(shape: Shape, { scene }: Content): Shape {
  if (shape.kind !== 'text' || shape.frame || shape.panel || shape.isHidden) return shape
  const levels = shape.paragraphs.map(({ style }) => style)
  return { ...shape, ink: scene.colours.inkIn(shape.box, shape.placeholder, levels) }
}

const isTooSmallToScan = (shape: Shape, unit: number) =>
  shape.kind === 'picture' && shape.mustScan && shape.box.height < QR_CODE.tooSmall * unit

export function layOutSlide(content: Content, template: Template, context: RenderContext): Page[] {
  const { slide, scene } = content
  const unit = template.height / SLIDE_HEIGHT
  const base = { levels: scene.body.levels, smallest: SMALLEST_TEXT * unit, unit }
  const title = titleOf(template.isOwn ? belowTitleLogos(content) : content, template, base.smallest)
  const shown = slide.titleHidden ? undefined : title[0]
  const slots = content.slots.flatMap((slot) => fillSlot(slot, base))
  const foot = footOf(content, base.smallest, template.isOwn)
  const pages = bodyOf(content, shown?.box, topOfFoot(foot, scene.ground.slide), base, template)
  const logos = titleLogosOf(content, [...title, ...slots, ...pages.flat()], template.isOwn, context)
  if (pages.length > 1 && !runsOverPages(slide))
    context.warn(
      'overflow',
      `this slide is too long, and continues on ${pages.length - 1} more; cut it, or split it with <<<`,
      slide.position,
    )

  if (hasOption(slide, 'nofit') && pages.flat().some(({ box }) => bottomOf(box) > template.height))
    context.warn('overflow', 'this slide is too long, and %nofit lets it run over the edge; cut it', slide.position)
  if ([...slots, ...pages.flat()].some((shape) => isTooSmallToScan(shape, unit)))
    context.warn(
      'overflow',
      'a QR code is too small here for the back of a room; give it more space, or a width',
      slide.position,
    )
  if (slide.visibility === 'uncounted' && scene.ground.layers.some(({ showsSlideNumber }) => showsSlideNumber))
    context.warn('left-out', `the layout "${scene.layout.name}" numbers every slide, so this one too`, slide.position)

  return pages.map((shapes, index) => {
    const { scrim: fill } = scene.backdrop
    const hasText =
      shown !== undefined || shapes.some(({ kind }) => kind === 'text' || kind === 'table' || kind === 'chart')
    const scrim: Shape[] =
      fill && hasText ? [{ kind: 'panel', frame: { fill }, box: scene.ground.slide, cues: [] }] : []
    // A picture in its place may lie behind the title.
    const pictures = slots.filter(({ kind }) => kind === 'picture')
    const all = [
      ...scrim,
      ...pictures,
      ...title,
      ...slots.filter((shape) => !pictures.includes(shape)),
      ...shapes,
      ...foot,
      ...logos,
    ]
    return {
      content,
      isFirst: index === 0,
      hidesLayoutShapes: template.isOwn && isLayoutInTheWay(content, shown, template),
      shapes: withGroups(
        all
          .flatMap((shape) => inLayers(shape, content.words))
          .flatMap((shape) => withMarks(shape, unit))
          .map((shape) => inked(shape, content)),
      ),
    }
  })
}
