import type { PreprocessorReader, Registry } from '@asciidoctor/core'
import { CrossdeckError, isUrl, LIMITS, type Position, type SourceFile } from '@crossdeck/ir'
import { path } from '@crossdeck/platform'
import { attribute, sourcePath } from '../attributes.js'
import { plainOf } from '../inline/markers.js'
import type { State } from '../state.js'
import { cleanSource } from './clean.js'
import { selectTagged } from './include-tags.js'
import { isInRanges, parseLineRanges } from './line-ranges.js'

type Attributes = Record<string, string | undefined>

// A file may include a tagged part of itself, or itself behind a conditional, so once or twice is no cycle.
const REPEATS_IN_A_CYCLE = 3

/** Reads includes through `SourceFiles`, so that the safe mode, the encodings and the limits apply to them. */
export function registerIncludes(registry: Registry, state: State): void {
  const chain: string[] = [state.options.file]
  let count = 0

  registry.includeProcessor(function () {
    this.handles((target: string) => !isUrl(target))
    this.process((document, anyReader, target, attributes: Attributes) => {
      const reader = anyReader as PreprocessorReader
      const position = state.trail.locate(reader.cursorAtPrevLine()) ?? state.trail.current() ?? state.position
      chain.length = reader.includeDepth + 1
      state.trail.select(reader.includeDepth + 1, undefined)
      const folder = reader.includeDepth > 0 ? path.dirname(String(reader.file)) : undefined
      const file = state.options.files.open(sourcePath(plainOf(target), folder && relativeToBase(folder, state), state))

      if ('problem' in file) {
        if ('optional-option' in attributes) return
        state.diagnostics.push({
          severity: 'error',
          code: file.code,
          message: `cannot include: ${file.problem}`,
          position,
        })
        const placeholder = `Unresolved directive in ${position.file} - include::${target}[]`
        reader.pushInclude([placeholder], null, position.file, position.line)
        return
      }
      checkLimits(chain, file, ++count, position)
      chain.push(file.path)
      const lines = cleanSource(file.text(attributes.encoding ?? attribute(document, 'encoding'))).split('\n')
      if (lines.at(-1) === '') lines.pop()
      const selected = select(lines, attributes, file, position, state)
      const absolute = path.resolve(state.options.baseDir, file.path)
      const kept = selected ? lines.filter((_, index) => selected[index]) : lines
      state.trail.select(
        reader.includeDepth + 1,
        selected?.flatMap((isKept, index) => (isKept ? index + 1 : [])),
      )
      reader.pushInclude(kept, absolute, file.path, (selected?.indexOf(true) ?? 0) + 1, attributes)
    })
  })
}

const relativeToBase = (folder: string, state: State) => path.relative(state.options.baseDir, folder)

function checkLimits(chain: string[], file: SourceFile, count: number, position: Position): void {
  const refuse = (message: string) => new CrossdeckError('limit-exceeded', message, { position })
  if (chain.filter((each) => each === file.path).length >= REPEATS_IN_A_CYCLE) {
    const cycle = [...chain.slice(chain.lastIndexOf(file.path)), file.path].join(' → ')
    throw new CrossdeckError('include-cycle', `include cycle: ${cycle}; remove one of these includes`, { position })
  }
  if (chain.length > LIMITS.includeDepth) throw refuse(`includes are nested more than ${LIMITS.includeDepth} deep`)
  if (count > LIMITS.includeCount) throw refuse(`there are more than ${LIMITS.includeCount} includes`)
  if (file.size > LIMITS.sourceSize)
    throw refuse(`${file.path} exceeds the source limit of ${LIMITS.sourceSize} characters`)
}

/** For each line, whether `lines=` or `tags=` selects it. Nothing means all. */
function select(lines: string[], attributes: Attributes, file: SourceFile, position: Position, state: State) {
  if (attributes.lines) {
    const ranges = parseLineRanges(attributes.lines, position)
    if (ranges) return lines.map((_, index) => isInRanges(index + 1, ranges))
    state.warn('invalid-value', `cannot read lines="${attributes.lines}"; write it like lines="2;4..6"`, position)
  }
  const tags = attributes.tag ?? attributes.tags
  if (!tags) return undefined
  const { selected, missing } = selectTagged(lines, tags)
  for (const tag of missing) state.warn('missing-tag', `${file.path} has no line with tag::${tag}[]`, position)
  return selected
}
