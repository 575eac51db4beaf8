import { type Block, build, type Rgba, type Slide } from '@crossdeck/ir'
import { comment } from '@crossdeck/ir/internal'
import { at } from '@crossdeck/office/internal'
import { arrange } from './arrange/index.js'
import { DECORATION, isArrow, isTrim } from './arrange/ornaments.js'
import { partWithin, type Thing, thingsOf } from './arrange/things.js'
import { readBehind } from './background.js'
import { type Shape, shapesOn } from './shapes.js'
import { isHiddenSlide, notesOf } from './sheet.js'
import { remark, type State } from './state.js'
import { blocksOf } from './text/blocks.js'
import { headingOf } from './text/inlines.js'
import { wordsOf } from './text/read.js'
import { runsOf, takeTitle } from './title.js'

/** A slide, before its content is read. */
export interface Survey {
  state: State
  title?: Thing
  /** All else that the audience saw. */
  things: Thing[]
  /** What stood beside the slide, out of sight. */
  unseen: Thing[]
}

/** `shapes` are without the footer and its like. */
export function survey(shapes: Shape[], state: State): Survey {
  const all = thingsOf(shapes, state)
  const isSeen = ({ box, shape }: Thing) =>
    shape.placeholder || partWithin(box, state.sheet.area) > 0.05 || partWithin(state.sheet.area, box) > 0.05
  return { state, ...takeTitle(all.filter(isSeen), state), unseen: all.filter((each) => !isSeen(each)) }
}

function readNotes(state: State): Block[] {
  const sheet = notesOf(state.sheet)
  const texts = shapesOn(sheet).filter(({ placeholder }) => !placeholder || placeholder === 'body')
  return texts.flatMap(({ text }) => blocksOf(text?.paragraphs ?? [], { ...state, sheet }))
}

/** The audience never saw it, so it must not come into view now. */
function commentsOn(unseen: Thing[], state: State): Block[] {
  if (unseen.length > 0) remark(state, 'something beside the slide, of which only the text is kept, as a comment')
  return unseen.flatMap((thing) =>
    thing.shape.text ? comment(`Beside the slide: ${wordsOf({ runs: runsOf(thing) }).trim()}`) : [],
  )
}

/** A slide in another colour often has a layout of its own, without which PowerPoint would not show it so again. */
function layoutNameOf({ sheet: { layout } }: State): Slide['data'] {
  const { name } = at(layout.xml, 'p:cSld')?.attributes ?? {}
  return name && at(layout.xml, 'p:cSld', 'p:bg') ? { 'pptx-layout': name } : undefined
}

export async function readSlide({ state, title, things, unseen }: Survey, usualPaper: Rgba): Promise<Slide> {
  const { background, taken } = await readBehind(things, usualPaper, state)
  const content = things.filter((each) => !taken.includes(each))
  // Where the title stands in the middle, it is what the slide says, and shapes without words are its setting.
  const isOpening = title !== undefined && title.box.y > state.sheet.area.height * 0.3
  const ornaments = content.filter(
    (each) =>
      isOpening && each.role === 'mark' && !content.some((other) => isArrow(other, state) || other.role === 'picture'),
  )
  if (ornaments.some((each) => !isTrim(each, state))) remark(state, DECORATION)
  const { blocks, roles } = await arrange(
    content.filter((each) => !ornaments.includes(each)),
    state,
  )
  const slide = build.slide(
    title && headingOf(title.shape.text?.paragraphs ?? [], state),
    [...blocks, ...commentsOn(unseen, state)],
    {
      roles,
      background,
      data: background?.color ? layoutNameOf(state) : undefined,
      visibility: isHiddenSlide(state.sheet) ? 'hidden' : undefined,
      notes: readNotes(state),
    },
  )
  return { ...slide, id: state.gathered.slideIds.get(state.sheet.path) ?? `_${state.number}` }
}
