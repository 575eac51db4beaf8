import { build, CrossdeckError, type Deck, LIMITS, type Slide } from '@crossdeck/ir'
import { type Import, slidesBy } from '@crossdeck/ir/internal'
import type { OldDeck, Opened } from './dialects/definition.js'
import { dialectOf } from './dialects/index.js'
import type { Given } from './given.js'
import { headerOf } from './header.js'
import { Styles } from './html/style.js'
import { withLinksResolved } from './links.js'
import { Project } from './project.js'
import { readSlide } from './slide.js'
import { type Sheet, sheetsOn, writeStylesheet } from './stylesheet.js'
import { withCommentsFolded } from './syntax/comments.js'
import { Markdown } from './syntax/markdown.js'
import { mappingOf, splitFrontMatter, tryYaml } from './syntax/yaml.js'
import { note, rewrite, textOf } from './tree.js'

function open(text: string, project: Project): Opened {
  const { file } = project.given
  const refuse = (code: 'not-a-deck' | 'limit-exceeded', message: string) =>
    new CrossdeckError(code, message, { position: { file } })
  if (!text.trim()) throw refuse('not-a-deck', 'this file is empty')
  if (text.length > LIMITS.sourceSize)
    throw refuse('limit-exceeded', `this file has more than ${LIMITS.sourceSize} characters`)
  const source = withCommentsFolded({ text, position: { file, line: 1 } }, project)
  const { matter, body } = splitFrontMatter(source)
  return { source, matter, body, values: mappingOf(tryYaml(matter?.text ?? '').value) }
}

/** In another dialect they may be notes, which must be neither lost nor shown. */
function makeNotesOfComments({ slides }: OldDeck, project: Project): void {
  const markdown = new Markdown(project, [], { html: false })
  for (const { section } of slides)
    rewrite(section, ({ name, children, position }) =>
      name === '#comment' ? note(markdown.indented(textOf(children), position), position) : undefined,
    )
}

interface Read {
  slides: Slide[]
  /** The indexes of those that stand below another. */
  below: Set<number>
  /** The index of the slide that each of the old deck's addresses names. */
  addresses: Map<string, number>
  /** For the summary, with the numbers of their slides. */
  findings: Map<string, Set<number>>
}

function readSlides(old: OldDeck, sheets: Sheet[][], project: Project): Read {
  const read: Read = { slides: [], below: new Set(), addresses: new Map(), findings: new Map() }
  const shared = new Styles().with([...old.stylesheets, ...sheets.flat().filter(({ isForOneSlide }) => !isForOneSlide)])
  for (const [index, each] of old.slides.entries()) {
    const own = sheets[index]?.filter(({ isForOneSlide }) => isForOneSlide) ?? []
    const findings = new Set(own.length > 0 ? ['laid out by CSS of its own'] : [])
    const start = read.slides.length
    read.slides.push(
      ...readSlide(each, index === 0, { project, styles: shared.with(own), pixel: old.pixel ?? 1, findings }),
    )
    if (each.isBelow) read.below.add(start)
    read.addresses.set(each.address ?? String(index + 1), start)
    for (const finding of findings) read.findings.set(finding, (read.findings.get(finding) ?? new Set()).add(start + 1))
  }
  return read
}

function stacked(slides: Slide[], below: Set<number>): Deck['slides'] {
  const stacks: Slide[][] = []
  for (const [index, slide] of slides.entries()) {
    const last = stacks.at(-1)
    // Nothing can stand below the title slide.
    if (last && below.has(index) && last[0]?.kind !== 'title') last.push(slide)
    else stacks.push([slide])
  }
  return stacks.flatMap((stack): Deck['slides'] => (stack.length > 1 ? [{ type: 'stack', slides: stack }] : stack))
}

export default function readMarkdownDeck(text: string, given: Given): Import {
  const project = new Project(given)
  const file = open(text, project)
  const { dialect, isSure } = dialectOf(file, project)
  const old = dialect.read(file, project)
  if (old.slides.length === 0)
    throw new CrossdeckError('not-a-deck', 'this file has no slides', { position: { file: given.file } })
  if (!isSure) makeNotesOfComments(old, project)

  const sheets = old.slides.map(({ section }) => sheetsOn(section, old.areStylesScoped ?? false))
  const { slides, below, addresses, findings } = readSlides(old, sheets, project)
  const header = headerOf(old, slides)
  const deck = build.deck(stacked(withLinksResolved(slides, addresses, project), below), header)
  const summary = [
    `read as ${dialect.title}${isSure ? '' : ', which is a guess, so each comment is a note; --from names the dialect'}`,
    ...writeStylesheet([...old.stylesheets, ...sheets.flat()], project),
    ...slidesBy(findings),
  ]
  return { deck, files: project.files, diagnostics: project.diagnostics, summary }
}
