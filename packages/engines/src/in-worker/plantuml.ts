import './dom/install.js'
import { renderToString } from '@plantuml/core'
import type { DiagramJob, Drawing } from '../jobs/diagram.js'
import type { Problem } from '../jobs/problem.js'
import { elementsOf, parseXml, serializeXml, textIn, type XmlElement } from '../svg/tree.js'
import { assumesDarkPage } from './dom/backgrounds.js'
import { fromTree, toTree } from './dom/trees.js'
import { finish } from './finish.js'
import { withTodaysActivities } from './plantuml-activities.js'
import { takePalette } from './plantuml-colours.js'
import { takeOutNotices } from './plantuml-notices.js'
import { answerWith, asProblem, seedRandom } from './work.js'

/** The engine would fetch each of its parts with a script element. All but the standard library are here. */
const PARTS = new Map<string, () => Promise<unknown>>([
  ['themes.js', () => import('@plantuml/core/themes.js')],
  ['openiconic.js', () => import('@plantuml/core/openiconic.js')],
  ['emoji.js', () => import('@plantuml/core/emoji.js')],
])

Object.assign(globalThis, {
  // Each layout gets a new instance, as one remembers what it drew before.
  Viz: { instance: async () => (await import('@viz-js/viz')).instance() },
  XMLSerializer: class {
    serializeToString = (element: Element) => serializeXml(toTree(element))
  },
  PLANTUML_STDLIB_LOADER: (url: string, loaded: () => void, fail: (message: string) => void) =>
    PARTS.get(url)?.().then(loaded) ?? fail('not built in'),
})

/** What the engine leaves out without a word. */
const LEFT_OUT: [RegExp, string][] = [
  [/<img[: ]/, 'the built-in engine leaves <img> out'],
  [/<(?:math|latex)>/, 'the built-in engine leaves formulas out'],
]
const MORE_PAGES = /^\s*newpage\b|^\s*@end.*^\s*@start/ms
const CRASHED = /^PlantUML \(.*\) has crashed\.$/

/** PlantUML reports most errors as a picture. */
function problemIn(root: XmlElement, lines: string[]): Problem | undefined {
  const texts = elementsOf(root).flatMap((each) => (each.name === 'text' ? textIn(each).trim() : []))
  const start = texts.slice(0, 8).join(' ')
  if (start.startsWith('Diagram not supported by this release')) return unsupportedKind(lines)
  if (start.startsWith('Your data does not sound like')) return { problem: start, line: 1 }
  if (texts.some((text) => CRASHED.test(text)))
    return { problem: 'the built-in engine crashed on it', isBeyondEngine: true }
  // It shows the source up to the faulty line, and then the reason.
  const line = Number(texts.map((text) => /^\[From .*\(line (\d+)\) \]/.exec(text)?.[1]).find(Boolean))
  if (!line) return undefined
  return /^\s*!\w+\s+</.test(lines[line - 1] ?? '')
    ? { problem: 'the standard library is not built in', line, isBeyondEngine: true }
    : { problem: texts.at(-1) ?? '', line }
}

const unsupportedKind = ([first = '']: string[]): Problem => ({
  problem: `the built-in engine does not know ${first.trim()}`,
  line: 1,
  isBeyondEngine: true,
})

async function draw(lines: string[], keepsPage = false): Promise<Drawing | Problem> {
  seedRandom()
  let root: XmlElement | undefined
  try {
    root = parseXml(await new Promise<string>((resolve, reject) => renderToString(lines, resolve, reject)), 'svg')
  } catch (error) {
    const { problem } = asProblem(error)
    return problem.includes('Unsupported diagram') ? unsupportedKind(lines) : { problem, isBeyondEngine: true }
  }
  if (!root) return { problem: 'the engine drew nothing' }
  const problem = problemIn(root, lines)
  if (problem) return problem
  const warnings = takeOutNotices(root)
  const hasOwnColours = keepsPage || !takePalette(root, lines.join('\n'))
  return { ...finish(root), hasOwnColours, isDark: hasOwnColours && assumesDarkPage(fromTree(root)), warnings }
}

answerWith(async ({ text, keepsPage }: DiagramJob): Promise<Drawing | Problem> => {
  const lines = text.split('\n')
  if (!lines.some((line) => /^\s*@end/.test(line))) return { problem: 'its @start has no @end', line: 1 }
  let result = await draw(lines, keepsPage)
  const updated = withTodaysActivities(lines)
  if (updated.join() !== lines.join() && ('problem' in result || result.warnings?.length)) {
    const again = await draw(updated, keepsPage)
    if ('svg' in again) result = again
  }
  if ('problem' in result) return result
  const leftOut = LEFT_OUT.flatMap(([pattern, warning]) => (pattern.test(text) ? warning : []))
  const others = MORE_PAGES.test(text) ? ['only the first page is drawn; give each a block of its own'] : []
  return { ...result, warnings: [...(result.warnings ?? []), ...leftOut, ...others], isPartial: leftOut.length > 0 }
})
