// The first slide, as the deck's title and authors.
import { type Inline, type Meta, plainText, type Rgba, type Slide } from '@crossdeck/ir'
import { placeOf } from '@crossdeck/office/internal'
import { lettersIn, type Thing } from './arrange/things.js'
import { isHiddenSlide, readSlide, type Survey } from './slide.js'
import { inlinesOf, inOneLine, plainInHeading } from './text/inlines.js'
import { isBlank, type Paragraph, wordsOf } from './text/read.js'

/** In letters. */
const MOST_TEXT = 500
const WORD = String.raw`\p{Lu}[\p{L}\p{M}'’.-]*`
const NAME = new RegExp(`^${WORD}(?: (?:${WORD}|van|von|de[rnl]?|d[aiu]|l[ae]|bin|al)){0,2} ${WORD}$`, 'u')
const BETWEEN_NAMES = /\s*(?:[,;&·|]|\s(?:and|und|et|y|e|и)\s)\s*/
/** Lines with these are written as names are, and are none. */
const NO_PERSON =
  /\b(?:univ\w+|institut\w*|school|college|department|faculty|labs?|inc|ltd|gmbh|corp\w*|company|group|team|services|conference|workshop|meetup|summit|course|lecture|session|report|review|project|introduction|presentation|overview|the|analysis|update|engineer|manager|director|developer|science|systems?)\b/i

export function isCover({ state: { sheet }, title, things }: Survey): boolean {
  if (!title || isHiddenSlide(sheet) || things.some(({ role }) => role === 'object')) return false
  const kinds = [sheet.layout.xml?.attributes.type, ...[title, ...things].map(({ shape }) => placeOf(shape.xml)?.type)]
  const texts = things.flatMap(({ shape }) => shape.text ?? [])
  const hasList = texts.some(({ paragraphs }) => paragraphs.filter((each) => each.bullet && !isBlank(each)).length > 1)
  const isLowDown = title.box.y + title.box.height > sheet.area.height * 0.3
  const isBrief = texts.reduce((sum, text) => sum + lettersIn(text), 0) < MOST_TEXT
  return (
    !hasList &&
    isBrief &&
    (isLowDown || kinds.includes('ctrTitle') || kinds.includes('subTitle') || kinds[0] === 'title')
  )
}

/** The names, if the line has nothing else. `known` is what the file says of its author. */
function namesIn(paragraph: Paragraph, known: string): string[] | undefined {
  const line = wordsOf(paragraph).replace(/\s+/g, ' ').trim()
  if (paragraph.runs.some(({ link, math }) => link || math)) return undefined
  if (line.toLowerCase() === known.toLowerCase()) return [line]
  const names = line.split(BETWEEN_NAMES).filter(Boolean)
  return names.length > 0 && names.every((name) => NAME.test(name) && !NO_PERSON.test(name)) ? names : undefined
}

/** As AsciiDoc parts a title from its subtitle. */
function parted(title: Inline[]): Pick<Slide, 'title' | 'subtitle'> {
  const [, main, sub] = (title.length === 1 && title[0]?.type === 'text' && /^(.+): (.+)$/.exec(title[0].value)) || []
  return main && sub ? { title: [{ type: 'text', value: main }], subtitle: [{ type: 'text', value: sub }] } : { title }
}

function without(taken: Paragraph[], thing: Thing): Thing[] {
  const { shape } = thing
  const paragraphs = shape.text?.paragraphs.filter((each) => !taken.includes(each))
  if (!shape.text || !paragraphs) return [thing]
  const lines = thing.lines.filter(({ paragraph }) => paragraphs.includes(paragraph))
  return paragraphs.every(isBlank)
    ? []
    : [{ ...thing, lines, shape: { ...shape, text: { ...shape.text, paragraphs } } }]
}

/** A line of names gives the authors, and the line under the title the subtitle. All else stays on the slide. */
export async function readCover(
  cover: Survey,
  creator: string,
  usualPaper: Rgba,
): Promise<{ slide: Slide; meta: Meta }> {
  const { state, things, title } = cover
  const texts = things.filter(({ shape }) => shape.text).sort((a, b) => a.box.y - b.box.y)
  const linesOf = (some: Thing[]) =>
    some.flatMap(({ shape }) => shape.text?.paragraphs ?? []).filter((each) => !isBlank(each))
  const below = linesOf(texts.filter(({ box }) => box.y > (title?.box.y ?? 0)))
  const byline = [...below, ...linesOf(texts)].find((each) => namesIn(each, creator))
  const [under] = below
  const hasColon = /: /.test(title?.shape.text?.paragraphs.map(wordsOf).join(' ') ?? '')
  const isSubtitle = under && under !== byline && !hasColon && !/[:：@\n]|\d{4}/.test(wordsOf(under).trim())
  const subtitle =
    isSubtitle && texts.some(({ shape }) => shape.placeholder && shape.text?.paragraphs.includes(under))
      ? under
      : undefined

  const taken = [byline, subtitle].filter((each) => each !== undefined)
  // The cover's shapes are its design, and its words must stay text.
  const left = things.filter(({ role }) => role !== 'mark').flatMap((thing) => without(taken, thing))
  const read = await readSlide(
    { ...cover, things: left.map((each) => (each.shape.text ? { ...each, role: 'prose' } : each)) },
    usualPaper,
  )
  const runs = inOneLine([subtitle?.runs ?? []])
  const heading = subtitle
    ? { title: read.title, subtitle: inlinesOf(runs, state, plainInHeading(runs)) }
    : parted(read.title ?? [])
  const blocks = read.roles
    ? [{ type: 'container' as const, kind: 'open' as const, roles: read.roles, blocks: read.blocks }]
    : read.blocks
  return {
    slide: { ...read, ...heading, kind: 'title', roles: undefined, blocks },
    meta: {
      title: [heading.title, heading.subtitle].flatMap((part) => (part ? plainText(part) : [])).join(': '),
      authors: (byline ? (namesIn(byline, creator) ?? []) : []).map((name) => ({ name })),
    },
  }
}
