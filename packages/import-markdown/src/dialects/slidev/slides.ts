// What parts Slidev's slides, and the files that they come from.
import type { Position } from '@crossdeck/ir'
import type { Project } from '../../project.js'
import { withCommentsFolded } from '../../syntax/comments.js'
import { positionsIn, type Source } from '../../syntax/source.js'
import { isMapping, readYaml, stringOf, tryYaml, type Values } from '../../syntax/yaml.js'

export interface WrittenSlide {
  values: Values
  content: Source
  /** Where its front matter starts. */
  position: Position
}

/** A line of dashes starts a slide. If text follows it directly, that is the slide's front matter, up to the next such line. */
function slidesIn(source: Source, project: Project): WrittenSlide[] {
  const lines = source.text.split('\n')
  const positions = positionsIn(source)
  const part = (from: number, to: number): Source => ({
    text: lines.slice(from, to).join('\n'),
    position: positions[from] ?? source.position,
  })
  const next = (from: number, passes: (line: string) => boolean) =>
    lines.findIndex((line, at) => at > from && passes(line))

  const slides: WrittenSlide[] = []
  let matter: Source | undefined
  let start = 0
  const finish = (end: number) => {
    const content = part(start, end)
    if (matter || (end > start && (slides.length > 0 || content.text.trim())))
      slides.push({ values: readYaml(matter, project), content, position: (matter ?? content).position })
  }
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? ''
    const fence = /^\s*```+/.exec(line)?.[0]
    if (fence)
      at = Math.max(
        at,
        next(at, (each) => each.startsWith(fence)),
      )
    if (!line.startsWith('---')) continue
    finish(at)
    const end = line[3] !== '-' && lines[at + 1]?.trim() ? next(at, (each) => each.trimEnd() === '---') : -1
    matter = end > 0 && isFrontMatter(part(at + 1, end).text) ? part(at + 1, end) : undefined
    at = matter ? end : at
    start = at + 1
  }
  if (matter || part(start, lines.length).text.trim()) finish(lines.length)
  return slides.map((slide) => withYamlBlock(slide, project))
}

/** Where the empty line after the dashes was forgotten, Slidev would lose the slide. */
function isFrontMatter(text: string): boolean {
  const { value } = tryYaml(text)
  const isProse = isMapping(value) ? Object.keys(value).some((name) => /\s/.test(name)) : Boolean(value)
  return !isProse
}

/** Front matter may also be a slide's first listing. */
function withYamlBlock(slide: WrittenSlide, project: Project): WrittenSlide {
  const [whole, yaml] = /^\s*```ya?ml\n([\s\S]*?)```/.exec(slide.content.text) ?? []
  if (
    !whole ||
    !yaml ||
    Object.keys(slide.values).length > 0 ||
    !/^(?:layout|src|class|hide|disabled|transition):/m.test(yaml)
  )
    return slide
  const text = slide.content.text.replace(whole, whole.replace(/.+/g, ''))
  return { ...slide, values: readYaml({ ...slide.content, text: yaml }, project), content: { ...slide.content, text } }
}

/** As in `2,5-7`. */
const isAmong = (number: number, ranges: string) =>
  ranges.split(',').some((range) => {
    const [from = '', to = from] = range.split('-')
    return Number(from) <= number && (to === '' || number <= Number(to))
  })

/** All slides, with those that `src:` takes from other files. Its front matter wins over theirs. */
export function writtenSlidesOf(source: Source, project: Project, within: string[] = []): WrittenSlide[] {
  const files = [...within, source.position.file]
  return slidesIn(source, project).flatMap((slide): WrittenSlide | WrittenSlide[] => {
    const { src, ...values } = slide.values
    const [path, ranges] = stringOf(src)?.split('#') ?? []
    if (!path) return slide
    const read = project.read(path, slide.position)
    if ('problem' in read || files.includes(read.position.file)) {
      const problem = 'problem' in read ? read.problem : `${path} would include itself`
      project.warn(`some slides are left out: ${problem}`, slide.position)
      return []
    }
    return writtenSlidesOf(withCommentsFolded(read, project), project, files)
      .filter((_slide, at) => !ranges || isAmong(at + 1, ranges))
      .map((each) => ({ ...each, values: { ...each.values, ...values } }))
  })
}
