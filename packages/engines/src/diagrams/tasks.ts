import type { Diagram, Position, RenderContext } from '@crossdeck/ir'
import { path } from '@crossdeck/platform'
import { Engine, type Problem } from '../engine.js'
import type { Icons } from '../icons/icons.js'
import type { DiagramJob, Drawing } from './drawing.js'
import { type ExpandedLine, expandIncludes, folderOf } from './plantuml-includes.js'
import { runPlantuml } from './programs.js'
import { linesOf, textOfLines } from './source-lines.js'

type Context = Pick<RenderContext, 'files' | 'safe'>
type Result = Drawing | Problem

/** What it takes to draw one diagram. */
export interface DiagramTask {
  engine: Engine<DiagramJob, Result>
  job: DiagramJob
  /** Equal for diagrams that come out equal. */
  key: string
  /** Has a program draw what the engine could not. */
  complete(result: Result): Result
  positionOf(line: number | undefined): Position | undefined
}

const ENGINES: Record<Diagram['notation'], DiagramTask['engine']> = {
  graphviz: new Engine(() => import('./graphviz.lazy.js')),
  mermaid: new Engine(() => import('./mermaid.lazy.js')),
  plantuml: new Engine(() => import('./plantuml.lazy.js')),
}

export function taskFor(diagram: Diagram, context: Context, icons: Icons): DiagramTask {
  const { notation, layout, position } = diagram
  const lines =
    notation === 'plantuml' ? expandIncludes(inOneDiagram(linesOf(diagram), position), context.files) : linesOf(diagram)
  const job = {
    text: textOfLines(lines),
    layout,
    icons: notation === 'mermaid' ? iconsIn(diagram.text, icons) : undefined,
  }
  return {
    engine: ENGINES[notation],
    job,
    key: JSON.stringify([notation, job, context.safe]),
    complete: (result) => (notation === 'plantuml' ? withProgram(result, lines, context) : result),
    positionOf: (line) => (line ? lines[Math.min(line, lines.length) - 1]?.position : undefined) ?? position,
  }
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

function withProgram(result: Result, lines: ExpandedLine[], { files, safe }: Context): Result {
  if ('svg' in result ? !result.isPartial : result.isTooSlow) return result
  const folder = path.resolve(files.baseDir ?? '.', folderOf(lines[0]?.position))
  const drawn = runPlantuml(textOfLines(lines), folder, safe)
  if (drawn && 'svg' in drawn) return drawn
  if ('svg' in result) return result
  const unread = result.line ? lines[result.line - 1]?.unread : undefined
  if (unread) return { ...result, problem: unread }
  if (!result.isBeyondEngine) return result
  const advice =
    safe === 'secure'
      ? 'the safe mode "secure" starts no program'
      : 'install PlantUML, and its program "plantuml" draws it'
  return drawn ?? { ...result, problem: `${result.problem}; ${advice}` }
}
