// A drawing may have stood on something that does not come with it, such as a template's dark picture.
import type { Rgba } from '@crossdeck/ir'
import { contrast, isDark, toHex, towards, WHITE } from '@crossdeck/ir/internal'
import { holds } from '@crossdeck/office/internal'
import type { Mark } from './marks.js'
import { colourAs, element } from './markup.js'
import { boxAround, cornersOf, dataOf, encloses, middleOf, polygon } from './paths.js'

const DARK: Rgba = [0.15, 0.15, 0.15, 1]
/** Authors do write in pale grey and in yellow on white, so only what is fainter than that counts as lost. */
const FAINTEST = 1.3
/** A fill that lets more than this through is no ground for what is on it. */
const CLEAR = 0.5
const MARGIN = 12

const isSeenOn = (ground: Rgba, { colours }: Mark) =>
  colours.every((colour) => contrast(toHex(colour), toHex(ground)) >= FAINTEST)

const isGround = ({ kind, colours }: Mark) =>
  kind === 'picture' || (kind === 'area' && colours.every((colour) => colour[3] > CLEAR))

/** Those that have nothing of the drawing behind them. */
function bare(marks: Mark[], kind: Mark['kind']): Mark[] {
  return marks.filter((mark, index) => {
    if (mark.kind !== kind) return false
    const middle = middleOf(mark.box)
    return !marks.some(
      (below, at) => at < index && isGround(below) && holds(below.box, ...middle) && encloses(below.points, middle),
    )
  })
}

function plate(points: Mark['points'], colour: Rgba, click?: number): Mark {
  const drawn = element('path', { d: dataOf(polygon(points)), ...colourAs('fill', colour) })
  return { kind: 'area', element: drawn, box: boxAround(points), points, colours: [colour], click }
}

/**
 * The marks, with a backing if some could not be seen on the paper. It is one for all, unless that would hide others.
 * Lines of the paper's colour are often meant to part or to hide things, so they count only if no line can be seen.
 */
export function withBacking(marks: Mark[], paper: Rgba): Mark[] {
  const backing = isDark(paper) ? WHITE : DARK
  const [texts, lines] = [bare(marks, 'text'), bare(marks, 'line')]
  const lost = texts.filter((text) => !isSeenOn(paper, text))
  const areLinesLost = lines.length > 0 && !lines.some((line) => isSeenOn(paper, line))
  if (lost.length === 0 && !areLinesLost) return marks
  if ([...texts, ...lines].every((mark) => isSeenOn(backing, mark) || !isSeenOn(paper, mark))) {
    const all = boxAround(
      marks.flatMap(({ box }) => cornersOf(box)),
      MARGIN,
    )
    return [plate(cornersOf(all), backing, 0), ...marks]
  }
  // Grey shows both black and white, for a line of text that has both.
  const behind = (text: Mark) => (isSeenOn(backing, text) ? backing : towards(paper, backing, 0.5))
  return marks.flatMap((mark) => (lost.includes(mark) ? [plate(mark.points, behind(mark), mark.click), mark] : mark))
}
