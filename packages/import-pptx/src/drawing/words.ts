// A shape's text, line by line.
import { type Box, named, rightOf } from '@crossdeck/office/internal'
import { type Pose, posed, type Shape } from '../shapes.js'
import { isBlank, type Paragraph, type Run, type Text } from '../text/read.js'
import { type Line, nextTab, setText, sideOf, standInWidthOf, widthOf } from '../text/set.js'
import { bulletsOf } from './bullets.js'
import { inRow } from './formulas.js'
import { merged, type Span, textElement } from './letters.js'
import type { Canvas, Mark } from './marks.js'
import { addressOf, colourAs, element, rounded, transformOf } from './markup.js'
import { boxAround, cornersOf } from './paths.js'
import { poseOfText } from './text-frame.js'

/** How far letters reach above and below the baseline, in ems, with their accents. */
const [ABOVE, BELOW] = [0.95, 0.28]
/** Where the baseline is in a line's height. */
const BASELINE = 0.8
/** The viewer's fonts may be wider than we know, and italics lean out. */
const SLACK = 0.03
/** A word that is too long for its box runs out of it, rather than become smaller than this. */
const SMALLEST = 0.85

const sum = (runs: Run[], measure: (run: Run) => number) => runs.reduce((all, run) => all + measure(run), 0)
const widest = (run: Run) => Math.max(widthOf(run), standInWidthOf(run))

/** How much smaller the letters must be, so that each line keeps half of the insets where a wider font stands in. */
function scaleFor(lines: Line[], frame: Box, [left = 0, , right = 0]: number[]): number {
  const [start, end] = [frame.x + left / 2, rightOf(frame) - right / 2]
  const scales = lines.map(({ runs, box, paragraph }) => {
    const width = box.width + sum(runs, widest) - sum(runs, widthOf)
    const side = sideOf(paragraph)
    const anchor = box.x + box.width * side
    const room = Math.min(
      side > 0 ? (anchor - start) / side : Infinity,
      side < 1 ? (end - anchor) / (1 - side) : Infinity,
    )
    return width > box.width ? Math.max(room, box.width) / width : 1
  })
  return Math.max(Math.min(1, ...scales), SMALLEST)
}

/** After a bullet and after a tab, the words start at a place of their own. */
function spansOf({ runs, box, paragraph, left }: Line, bullet: Run | undefined, scale: number) {
  const isPlaced = sideOf(paragraph) === 0 && !paragraph.isRightToLeft
  const scaled = (run: Run): Span => ({ ...run, size: run.size * scale, tracking: run.tracking * scale })
  const spans: Span[] = bullet ? [scaled({ ...bullet, text: `${bullet.text} ` })] : []
  const before = sum(spans, widest)
  const hang = bullet ? Math.max(paragraph.hang, 0) : 0
  const start = box.x + (isPlaced ? -hang : paragraph.isRightToLeft ? hang * sideOf(paragraph) : 0)
  let pen = start + before
  let jump = isPlaced && bullet && box.x > pen ? box.x : undefined
  for (const run of runs) {
    const span = scaled(run.text === '\t' ? { ...run, text: ' ' } : run)
    spans.push({ ...span, x: jump })
    pen = (jump ?? pen) + widest(span)
    jump = run.text === '\t' && isPlaced ? left + nextTab(pen - left - widest(span), paragraph) : undefined
  }
  const all = merged(spans)
  const width = isPlaced ? pen - start : sum(all, widest)
  return { spans: all, anchor: start + box.width * sideOf(paragraph), width }
}

function marksOf(line: Line, bullet: Run | undefined, scale: number, pose: Pose, isUpright: boolean): Mark[] {
  const { box, paragraph } = line
  const { spans, anchor, width } = spansOf(line, bullet, scale)
  const side = sideOf(paragraph)
  const size = Math.max(...spans.map((span) => span.size))
  const baseline = box.y + box.height * BASELINE - (size / scale - size) / 3
  const markOf = (kind: Mark['kind'], x: number, width: number) => {
    const own = { x, y: baseline - size * ABOVE, width, height: size * (ABOVE + BELOW) }
    const points = cornersOf(own).map(([x, y]) => posed(x, y, pose))
    return { own, mark: { kind, points, box: boxAround(points) } }
  }
  const transform = transformOf(pose)
  let pen = anchor - width * side
  const highlights = spans.flatMap((span): Mark[] => {
    const { own, mark } = markOf('area', span.x ?? pen, widest(span))
    pen = rightOf(own)
    if (!span.highlight) return []
    const drawn = element('rect', { ...own, ...colourAs('fill', span.highlight), transform })
    return [{ ...mark, element: drawn, colours: [span.highlight] }]
  })
  // Chinese and Japanese letters stay upright in a line that runs downwards.
  const y = isUpright ? baseline - size / 3 : baseline
  const upright = {
    'writing-mode': 'tb',
    transform: `${transform ?? ''} rotate(-90 ${rounded(anchor)} ${rounded(y)})`.trim(),
  }
  const place = {
    x: anchor,
    y,
    'text-anchor': [undefined, 'middle', 'end'][side * 2],
    transform,
    ...(isUpright && upright),
  }
  const slack = width * SLACK + size / 10
  const text: Mark = {
    ...markOf('text', anchor - (width + slack) * side, width + slack).mark,
    element: textElement(spans, place, paragraph.isRightToLeft),
    colours: spans.flatMap((span) => (span.text.trim() && !span.highlight ? [span.colour] : [])),
  }
  return [...highlights, text]
}

/** With formulas as plain text, links in their colour, and the slide's own number. */
function asShown(paragraph: Paragraph, { sheet, number }: Canvas): Paragraph {
  const runs = paragraph.runs.flatMap(inRow).map((run) => {
    if (run.field === 'slidenum') return { ...run, text: String(number) }
    return addressOf(run.link) ? { ...run, isUnderlined: true, colour: named('hlink', sheet.theme.palette) } : run
  })
  return { ...paragraph, runs }
}

export function wordsOn(shape: Shape, text: Text, textFrame: Box, canvas: Canvas): Mark[] {
  const pose = poseOfText(shape, text, textFrame)
  const paragraphs = text.paragraphs.map((paragraph) => asShown(paragraph, canvas))
  const lines = setText({ ...text, paragraphs, insets: pose.insets }, pose.frame).filter(
    ({ paragraph, runs }) => !isBlank({ ...paragraph, runs }),
  )
  const bullets = bulletsOf(paragraphs, canvas.sheet.theme.palette)
  const scale = scaleFor(lines, pose.frame, pose.insets)
  const isUpright = /^(?:ea|wordArt|mongolian)Vert/.test(text.turn ?? '')
  return lines.flatMap((line) => {
    const click = canvas.clicks.ofParagraph(shape, line.paragraph.index)
    const bullet = line.isFirst ? bullets.get(line.paragraph) : undefined
    return marksOf(line, bullet, scale, pose, isUpright).map((mark) => ({ ...mark, click }))
  })
}
