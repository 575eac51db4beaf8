// A drawing may have stood on something that does not come with it, such as a template's dark picture.
import type { Rgba } from '@crossdeck/ir'
import { contrast, isDark, toHex, towards, WHITE, withAlpha } from '@crossdeck/ir/internal'
import { encloses, holds } from '@crossdeck/office/internal'
import type { Mark } from './marks.js'
import { colourAs, element } from './markup.js'
import { boxAround, cornersOf, dataOf, middleOf, polygon } from './paths.js'

const DARK: Rgba = [0.15, 0.15, 0.15, 1]
/** Both black and white can be read on it. */
const GREY: Rgba = [0.52, 0.52, 0.52, 1]
/** Contrasts. Authors do write in pale grey and in yellow on white, so only what is fainter than that counts as lost. */
const [TINT, FAINTEST, READABLE] = [1.08, 1.3, 2.5]
const MARGIN = 12

const contrastOn = (ground: Rgba, colour: Rgba) => contrast(toHex(towards(ground, colour, colour[3])), toHex(ground))

export const showsOn = (ground: Rgba, { colours }: Mark, least = FAINTEST): boolean =>
  colours.every((colour) => contrastOn(ground, withAlpha(colour, 1)) >= least)

const isOpaque = ({ colours }: Mark) => colours.every((colour) => colour[3] > 0.8)

/** The texts and lines that have no area or picture behind them that `covers` the paper. */
function bare(marks: Mark[], covers: (below: Mark) => boolean): Mark[] {
  const grounds: Mark[] = []
  return marks.filter((mark) => {
    if (mark.kind === 'text' || mark.kind === 'line') {
      const middle = middleOf(mark.box)
      return !grounds.some(({ box, points }) => holds(box, ...middle) && encloses(points, middle))
    }
    if (covers(mark)) grounds.push(mark)
    return false
  })
}

function plate(points: Mark['points'], colour: Rgba, click?: number): Mark {
  const drawn = element('path', { d: dataOf(polygon(points)), ...colourAs('fill', colour) })
  return { kind: 'area', element: drawn, box: boxAround(points), points, colours: [colour], click }
}

/** The marks, with a backing for all if much could not be seen on the paper, or else with one for each lost line of text. */
export function withBacking(marks: Mark[], paper: Rgba): Mark[] {
  const isLost = (mark: Mark) => !showsOn(paper, mark)
  if (!marks.some(isLost)) return marks
  const tints = ({ colours }: Mark) => colours.some((colour) => contrastOn(paper, colour) >= TINT)
  const onPaper = bare(marks, (below) => isOpaque(below) || tints(below))
  const [texts, lines] = [onPaper.filter(({ kind }) => kind === 'text'), onPaper.filter(({ kind }) => kind === 'line')]
  const lostTexts = texts.filter(isLost)
  const backings = [isDark(paper) ? WHITE : DARK, GREY]
  // Lines of the paper's colour are often meant to part or to hide things, so they count only if no line can be seen.
  const isMuchLost =
    lostTexts.length * 2 > texts.length ||
    (lines.length > 1 && lines.every(isLost)) ||
    marks.every((mark) => isLost(mark) && !tints(mark))
  const exposed = isMuchLost ? bare(marks, isOpaque) : []
  const suits = (backing: Rgba) =>
    exposed.every((mark) => showsOn(backing, mark, mark.kind === 'text' ? READABLE : FAINTEST))
  const forAll = isMuchLost && backings.find(suits)
  if (forAll) {
    const corners = marks.flatMap(({ box }) => cornersOf(box))
    return [plate(cornersOf(boxAround(corners, MARGIN)), forAll, 0), ...marks]
  }
  const behind = (text: Mark) => backings.find((backing) => showsOn(backing, text, READABLE)) ?? GREY
  return marks.flatMap((mark) =>
    lostTexts.includes(mark) ? [plate(mark.points, behind(mark), mark.click), mark] : mark,
  )
}
