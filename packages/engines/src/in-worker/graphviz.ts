import './dom/install.js'
import { textWidth } from '@crossdeck/fonts/internal'
import { PALETTE } from '@crossdeck/ir/internal'
import type { Viz } from '@viz-js/viz'
import type { DiagramJob, Drawing } from '../jobs/diagram.js'
import type { Problem } from '../jobs/problem.js'
import { recolour } from '../svg/recolour.js'
import { elementsOf, parseXml } from '../svg/tree.js'
import { assumesDarkPage, isLostOnWhite, textsOnFills } from './dom/backgrounds.js'
import { fromTree } from './dom/trees.js'
import { finish } from './finish.js'
import { slipsAmong } from './graph-steps.js'
import { withGraphviz } from './graphviz-attempts.js'
import { classesOf, markSteps } from './graphviz-steps.js'
import { answerWith } from './work.js'

/** Of the fonts whose widths Graphviz has built in, this is the narrowest that is as wide as ours. */
const STAND_IN_FONT = 'DejaVu Sans'
/** Those tables end with ASCII. Beyond it, Graphviz takes each byte to be as wide as a space. */
const BYTE_WIDTH = 0.318
/** A control character of two bytes, which may stand in any name or label. */
const PADDING = '\u0091'
const NO_COLOUR = /^(?:transparent|none|invis|#[\da-f]{6}00)$/i

/** Pads each run of other characters to its real width. Equal names get equal padding, and so stay equal. */
const padded = (text: string) =>
  text.replace(/[^\0-\x7f]+/g, (run) => {
    const missing = textWidth(run, { size: 1 }) - new TextEncoder().encode(run).length * BYTE_WIDTH
    return run + PADDING.repeat(Math.max(Math.ceil(missing / (2 * BYTE_WIDTH) - 0.1), 0))
  })
const unpadded = (text: string) => text.replaceAll(PADDING, '')

/** Graphviz passes over all that follows the first graph. Only it can say which brace is that graph's last. */
function hasSecondGraph(text: string, viz: Viz): boolean {
  const holdsGraph = (part: string) => viz.render(part, { format: 'canon', engine: 'osage' }).status === 'success'
  const lastKeyword = [...text.matchAll(/\b(?:di)?graph\b(?!\s*\[)/gi)].at(-1)?.index ?? 0
  const end = [...text.slice(0, lastKeyword).matchAll(/\}/g)].find(({ index }) => holdsGraph(text.slice(0, index + 1)))
  if (!end) return false
  const rest = viz.render(text.slice(end.index + 1).replace(/^\s*;/, ''), { format: 'canon', engine: 'osage' })
  return rest.status === 'success' || rest.errors.length > 0
}

/** Graphviz's page is white, so white text hides a node. It means a dark page only if there is no page, or no other text. */
function isForDarkPage(text: string, svg: Element, viz: Viz): boolean {
  if (!assumesDarkPage(svg)) return false
  const { output = '{}' } = viz.render(text, { format: 'dot_json', engine: 'osage' })
  const { bgcolor = '' }: { bgcolor?: string } = JSON.parse(output)
  return NO_COLOUR.test(bgcolor) || textsOnFills(svg).every(isLostOnWhite)
}

function draw({ text, layout = 'dot', keepsPage }: DiagramJob, viz: Viz): Drawing | Problem {
  if (!viz.engines.includes(layout))
    return { problem: `there is no layout "${layout}"; use one of: ${viz.engines.join(', ')}` }
  const font = { fontname: STAND_IN_FONT }
  const result = viz.render(padded(text), {
    format: 'svg_inline',
    engine: layout,
    graphAttributes: keepsPage ? font : { ...font, bgcolor: 'transparent' },
    nodeAttributes: font,
    edgeAttributes: font,
  })
  // Padding has made up for the widths that it lacks, and those of Times do for its other faces.
  const messages = result.errors
    .map(({ message }) => unpadded(message))
    .filter((each) => !/no value for width|no hard-coded metrics for 'times/i.test(each))
  const root = result.output === undefined ? undefined : parseXml(unpadded(result.output), 'svg')
  if (!root) {
    const [where = '', line] = / in line (\d+)/.exec(messages.join()) ?? []
    return {
      problem: messages.join('; ').replace(where, '') || 'it holds no graph',
      line: line ? Number(line) : undefined,
    }
  }

  if (hasSecondGraph(text, viz)) messages.push('only the first graph is drawn; give each a block of its own')

  markSteps(root, text, viz)
  messages.push(...slipsAmong(elementsOf(root).flatMap(classesOf)))
  const keepsFont = (family: string) => !family.startsWith(STAND_IN_FONT)
  if (keepsPage) return { ...finish(root, keepsFont), hasOwnColours: true, hasOwnPage: true, warnings: messages }

  let hasOwnColours = false
  recolour(root, (paint) => {
    hasOwnColours ||= !/^(?:none|black|transparent)$/.test(paint)
    return undefined
  })
  if (!hasOwnColours) {
    recolour(root, (paint) => (paint === 'black' ? PALETTE.ink : undefined))
    const outlines = elementsOf(root)
      .filter((element) => classesOf(element).includes('node'))
      .flatMap((node) =>
        elementsOf(node).filter(({ attributes }) => attributes.fill === 'none' && attributes.stroke === PALETTE.ink),
      )
    for (const { name, attributes } of outlines)
      Object.assign(
        attributes,
        { stroke: PALETTE.accent },
        name !== 'polyline' && { fill: PALETTE.accent, 'fill-opacity': '0.09' },
      )
    root.attributes.fill = PALETTE.ink
  }
  const isDark = hasOwnColours && isForDarkPage(text, fromTree(root), viz)
  return { ...finish(root, keepsFont), hasOwnColours, isDark, warnings: messages }
}

answerWith((job: DiagramJob) => withGraphviz((viz) => draw(job, viz)))
