import { type Diagram, isUrl, LIMITS, type Position, type SourceFiles } from '@crossdeck/ir'
import { posix } from '@crossdeck/platform'
import type { SourceLine } from './source-lines.js'

const INCLUDE = /^\s*!(include|include_once|include_many|includesub|includeurl)\s+"?([^<\s"].*?)"?\s*$/
const THEME_FROM = /^\s*!theme\s+(\S+)\s+from\s+([^<\s].*?)\s*$/
const MOST_LINES = 200_000

/** A line that is still an include, and why it could not be read. PlantUML may never come to it, as in a false `!if`. */
export interface ExpandedLine extends SourceLine {
  unread?: string
}

/** Puts in the files that a diagram includes. The engine has no disk, and this way the safe mode and watching apply. */
export function expandIncludes(lines: SourceLine[], files: SourceFiles): ExpandedLine[] {
  const seen = new Set<string>()
  let count = 0

  const expand = (line: SourceLine, depth: number): ExpandedLine[] => {
    count += 1
    const [, theme, folder] = THEME_FROM.exec(line.text) ?? []
    const [, kind = 'include', written = theme && `${folder}/puml-theme-${theme}.puml`] = INCLUDE.exec(line.text) ?? []
    if (!written) return [line]
    const unread = (reason: string) => [{ ...line, unread: reason }]
    if (isUrl(written)) return unread('it would read from a server; save a copy beside the deck')
    if (depth >= LIMITS.includeDepth || count > MOST_LINES)
      return unread('its includes are nested too deep, or in a cycle')

    const [name = '', part] = written.split('!')
    const file = files.open(posix.isAbsolute(name) ? name : posix.join(folderOf(line.position), name))
    if ('problem' in file) return unread(file.problem)
    const key = `${file.identity}!${part}`
    if (seen.has(key) && kind !== 'include_many' && kind !== 'includesub') return []
    seen.add(key)

    const all = linesOfFile(file.path, file.text())
    const chosen = kind === 'includesub' ? subsIn(all, part) : diagramIn(theme ? withoutFrontMatter(all) : all, part)
    return chosen ? chosen.flatMap((each) => expand(each, depth + 1)) : unread(`${file.path} has no part "${part}"`)
  }
  return lines.flatMap((line) => expand(line, 0))
}

const linesOfFile = (file: string, content: string): SourceLine[] =>
  content.split('\n').map((text, index) => ({ text, position: { file, line: index + 1 } }))

/** Puts a configuration's lines below the diagram's `@start`, as PlantUML's `-config` does. */
export const withConfig = (lines: SourceLine[], config: Diagram['config']): SourceLine[] =>
  config ? lines.toSpliced(1, 0, ...(diagramIn(linesOfFile(config.file, config.text)) ?? [])) : lines

export const folderOf = (position: Position | undefined): string => posix.dirname(position?.file ?? '.')

/** The inside of one of a file's diagrams, by its number or `(id=NAME)`. A file without any is included whole. */
function diagramIn(lines: SourceLine[], part = '0'): SourceLine[] | undefined {
  const starts = lines.flatMap(({ text }, index) => (/^\s*@start/.test(text) ? index : []))
  if (starts.length === 0) return part === '0' ? lines : undefined
  const start = /^\d+$/.test(part)
    ? starts[Number(part)]
    : starts.find((index) => lines[index]?.text.includes(`(id=${part})`))
  if (start === undefined) return undefined
  const end = lines.findIndex(({ text }, index) => index > start && /^\s*@end/.test(text))
  return lines.slice(start + 1, end < 0 ? undefined : end)
}

/** The lines between each `!startsub NAME` and its `!endsub`. */
function subsIn(lines: SourceLine[], name: string | undefined): SourceLine[] | undefined {
  let isInside = false
  const inside = lines.filter(({ text }) => {
    const [keyword, argument] = text.trim().split(/\s+/)
    if (keyword !== '!startsub' && keyword !== '!endsub') return isInside
    isInside = keyword === '!startsub' && argument === name
    return false
  })
  return inside.length > 0 ? inside : undefined
}

const withoutFrontMatter = (lines: SourceLine[]) =>
  lines[0]?.text === '---' ? lines.slice(lines.findIndex(({ text }, index) => index > 0 && text === '---') + 1) : lines
