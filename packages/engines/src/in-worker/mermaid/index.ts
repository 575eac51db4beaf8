import '../dom/install.js'
import mermaid, { type MermaidConfig, type ParseResult } from 'mermaid'
import type { DiagramJob, Drawing } from '../../jobs/diagram.js'
import type { Problem } from '../../jobs/problem.js'
import { treeOf } from '../css/cascade.js'
import { assumesDarkPage } from '../dom/backgrounds.js'
import { union } from '../dom/boxes.js'
import { boxInDrawing, viewOf } from '../dom/geometry.js'
import { inPage } from '../dom/page.js'
import { fromTree, toTree } from '../dom/trees.js'
import { FONT, finish } from '../finish.js'
import { rewrite } from '../plain-svg/rewrite.js'
import { answerWith, asProblem, seedRandom } from '../work.js'
import { adaptColours } from './colours.js'
import { loggedWarnings, problemOf } from './errors.js'
import { drawIcons } from './icons.js'
import { renumberIds } from './ids.js'
import { FORMULA_CLASS } from './katex.js'
import { layoutFor } from './layouts/index.js'
import type { LaidOut } from './layouts/room.js'
import { UNWRAPPED_CSS } from './layouts/timeline.js'
import { hasMarks, markSteps, NOT_A_FLOWCHART, slipsIn } from './steps.js'
import { THEME, THEME_CSS } from './theme.js'
import { markToday, setToday } from './today.js'

const SETTINGS: MermaidConfig = {
  startOnLoad: false,
  securityLevel: 'strict',
  suppressErrorRendering: true,
  // A diagram's own settings cannot change these.
  secure: ['secure', 'securityLevel', 'startOnLoad', 'maxTextSize', 'maxEdges', 'suppressErrorRendering', 'logLevel'],
  logLevel: 'warn',
  maxTextSize: Number.POSITIVE_INFINITY,
  maxEdges: 5000,
  legacyMathML: true,
  fontFamily: FONT,
}

answerWith(async ({ text, icons = {}, today }: DiagramJob): Promise<Drawing | Problem> => {
  setToday(today)
  seedRandom()
  mermaid.initialize(SETTINGS)
  let parsed: ParseResult
  try {
    parsed = await mermaid.parse(text)
  } catch (error) {
    return problemOf(error, text)
  }
  const { config: own, diagramType } = parsed
  const isThemed = Boolean(own.theme || own.themeVariables || own.themeCSS)
  const look: MermaidConfig = isThemed
    ? { themeCSS: UNWRAPPED_CSS }
    : { theme: 'base', themeVariables: THEME, themeCSS: `${THEME_CSS} ${UNWRAPPED_CSS}` }
  let laidOut: LaidOut
  try {
    laidOut = await layoutFor(diagramType)((settings) => render(text, { ...SETTINGS, ...look, ...settings }))
  } catch (error) {
    return asProblem(error)
  }
  const { svg, overlaps } = laidOut

  const warnings = new Set(loggedWarnings())
  if (overlaps > 0) warnings.add('some labels have no room and overlap; shorten them, or show fewer')
  if (svg.querySelector(`.${FORMULA_CLASS}`))
    warnings.add('a formula in a label needs a browser, so its source is shown')
  if (own.layout?.startsWith('elk'))
    warnings.add('the layout "elk" is a plug-in that is not built in, so the usual one is used')
  const isFlowchart = svg.getAttribute('aria-roledescription')?.startsWith('flowchart')
  if (hasMarks(text) && isFlowchart) await markSteps(svg, text)
  else if (hasMarks(text)) warnings.add(NOT_A_FLOWCHART)
  if (isFlowchart) for (const slip of slipsIn(svg)) warnings.add(slip)
  for (const classes of drawIcons(svg, icons)) warnings.add(`there is no icon "${classes}"`)
  const plain = madePlain(svg)
  const hasOwnColours = isThemed || !adaptColours(plain, text)
  const isDark = isThemed && (own.theme?.includes('dark') || assumesDarkPage(plain))
  const tree = toTree(plain)
  // Only a flowchart starts its count anew.
  if (!isFlowchart) renumberIds(tree)
  return { ...finish(tree), hasOwnColours, isDark, warnings: [...warnings] }
})

async function render(text: string, settings: MermaidConfig): Promise<Element> {
  mermaid.initialize(settings)
  seedRandom()
  const page = document.body.appendChild(document.createElement('div'))
  try {
    page.innerHTML = (await mermaid.render('mermaid', text, page)).svg
  } finally {
    page.remove()
  }
  const svg = page.querySelector('svg')
  if (!svg) throw new Error('the engine drew nothing')
  markToday(svg, text)
  return svg
}

/** SVG that needs no HTML and no stylesheet, with all of its text in view. */
function madePlain(drawn: Element): Element {
  // Such a label has its twin in SVG already.
  for (const label of drawn.querySelectorAll('switch > foreignObject')) label.remove()
  const svg = fromTree(rewrite(inPage(drawn)).svg)

  const root = inPage(svg)
  const texts = treeOf(root).flatMap((node) => (node.name === 'text' && boxInDrawing(node)) || [])
  const all = union([viewOf(root), ...texts])
  if (all) svg.setAttribute('viewBox', [all.x, all.y, all.width, all.height].map((each) => +each.toFixed(2)).join(' '))
  return svg
}
