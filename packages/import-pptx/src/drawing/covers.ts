// Authors reveal things by having blank shapes over them leave. Nothing leaves a picture, so these would hide them for good.
import type { Rgba } from '@crossdeck/ir'
import { partIn } from '@crossdeck/office/internal'
import { showsOn } from './backing.js'
import type { Mark } from './marks.js'

/** The part of a mark's box that a cover must hide, for it to wait. */
const HIDDEN = 0.8

/** Whether all that a shape paints is of the paper's colour. */
export const isBlankOn = (paper: Rgba, marks: Mark[]): boolean =>
  marks.every((mark) => mark.kind === 'area' && !showsOn(paper, mark))

/** What is under a cover comes with the click at which that leaves. */
export const revealedBy = (cover: Mark[], click: number, below: Mark[]): Mark[] =>
  below.map((mark) =>
    cover.some(({ box }) => partIn(mark.box, box) > HIDDEN)
      ? { ...mark, click: Math.max(mark.click ?? 0, click) }
      : mark,
  )
