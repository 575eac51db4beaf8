import type { Icons } from '@crossdeck/icons/internal'
import { type Diagram, type Position, policyOf, type RenderContext } from '@crossdeck/ir'
import { path } from '@crossdeck/platform'
import type { DiagramJob, Drawing } from '../../jobs/diagram.js'
import type { Problem } from '../../jobs/problem.js'
import { type Key, keyOf } from '../../workbench/store.js'
import type { Workbench } from '../../workbench/workbench.js'
import { type ExpandedLine, expandIncludes, folderOf, withConfig } from './plantuml-includes.js'
import { Programs } from './programs.js'
import { linesOf, textOfLines } from './source-lines.js'

type Context = Pick<RenderContext, 'files' | 'safe'> & Partial<Pick<RenderContext, 'look'>>
type Result = Drawing | Problem

/** What it takes to draw one diagram. */
export interface DiagramTask {
  job: DiagramJob
  key: Key<'drawing'>
  /** Has a program draw what the engine could not. */
  complete(result: Result): Result
  positionOf(line: number | undefined): Position | undefined
}

/** A false alarm only has the diagram drawn again the next day. */
const MAY_SHOW_THE_DATE = /gantt|%date|%now/i

export function taskFor(diagram: Diagram, context: Context, icons: Icons, workbench: Workbench): DiagramTask {
  const { notation, layout, position } = diagram
  const lines =
    notation === 'plantuml'
      ? expandIncludes(withConfig(inOneDiagram(linesOf(diagram), position), diagram.config), context.files)
      : linesOf(diagram)
  const text = textOfLines(lines)
  const job = {
    text,
    layout,
    keepsPage: (notation !== 'mermaid' && context.look === 'framework') || undefined,
    today: MAY_SHOW_THE_DATE.test(text) ? today() : undefined,
    icons: notation === 'mermaid' ? iconsIn(diagram.text, icons) : undefined,
  }
  return {
    job,
    key: keyOf('drawing', workbench.workers[notation].script.version, job),
    complete: (result) => (notation === 'plantuml' ? withProgram(result, lines, context, workbench) : result),
    positionOf: (line) => (line ? lines[Math.min(line, lines.length) - 1]?.position : undefined) ?? position,
  }
}

function today(): string {
  const now = new Date()
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, '0')).join('-')
}

/** Mermaid makes `fa:fa-car` in a label an element with the classes `fa fa-car`. */
function iconsIn(text: string, icons: Icons): DiagramJob['icons'] {
  const named = (text.match(/fa[bklrs]?:fa-[\w-]+/g) ?? []).map((name) => name.split(':'))
  return Object.fromEntries(named.map((classes) => [classes.join(' '), icons.findByClasses(classes)]))
}

/** As in asciidoctor-diagram, `@startuml` and `@enduml` may be left out. */
function inOneDiagram(lines: ExpandedLine[], position: Position | undefined): ExpandedLine[] {
  const start = lines.findIndex(({ text }) => /^\s*@start/.test(text))
  if (start >= 0) return lines.slice(start)
  return [{ text: '@startuml', position }, ...lines, { text: '@enduml', position: lines.at(-1)?.position }]
}

function withProgram(result: Result, lines: ExpandedLine[], { files, safe }: Context, workbench: Workbench): Result {
  if ('svg' in result ? !result.isPartial : result.mishap === 'too-slow') return result
  const folder = path.resolve(files.baseDir ?? '.', folderOf(lines[0]?.position))
  const unread = 'problem' in result && result.line ? lines[result.line - 1]?.unread : undefined
  const drawn = new Programs(workbench).plantuml(textOfLines(lines), folder, policyOf(safe))
  if ('svg' in drawn) return drawn
  if (unread) return { ...result, problem: unread }
  if ('svg' in result || !result.isBeyondEngine) return result
  return 'advice' in drawn ? { ...result, problem: `${result.problem}; ${drawn.advice}` } : drawn
}
