// The first slide, as the deck's title and authors.
import { type Block, type Inline, type Meta, plainText, type Rgba, type Slide } from '@crossdeck/ir'
import { placeOf } from '@crossdeck/office/internal'
import { isColumn } from './arrange/content.js'
import { lettersIn, type Thing, withParagraphs } from './arrange/things.js'
import { bylinesIn } from './authors.js'
import { isHiddenSlide } from './sheet.js'
import { readSlide, type Survey } from './slide.js'
import { headingOf } from './text/inlines.js'
import { isBlank, type Paragraph, wordsOf } from './text/read.js'
import { runsOf } from './title.js'

/** In letters. */
const MOST_TEXT = 600

export function isCover({ state: { sheet }, title, things }: Survey): boolean {
  if (!title || isHiddenSlide(sheet) || things.some(({ role }) => role === 'object')) return false
  const kinds = [sheet.layout.xml?.attributes.type, ...[title, ...things].map(({ shape }) => placeOf(shape.xml)?.type)]
  const texts = things.flatMap(({ shape }) => shape.text ?? [])
  const hasList = texts.some(({ paragraphs }) => paragraphs.filter((each) => each.bullet && !isBlank(each)).length > 1)
  const isLowDown = title.box.y + title.box.height > sheet.area.height * 0.3
  const isCentred =
    texts.length > 1 &&
    title.shape.text?.paragraphs[0]?.align === 'center' &&
    texts.some(({ paragraphs }) => paragraphs[0]?.align === 'center')
  const isBrief = texts.reduce((sum, text) => sum + lettersIn(text), 0) < MOST_TEXT
  return (
    !hasList &&
    isBrief &&
    (isLowDown || isCentred || kinds.includes('ctrTitle') || kinds.includes('subTitle') || kinds[0] === 'title')
  )
}

/** What follows a colon is the subtitle. */
function parted(title: Inline[]): Pick<Slide, 'title' | 'subtitle'> {
  const [, main, sub] =
    (title.length === 1 && title[0]?.type === 'text' && /^(.+?) ?: (.+)$/.exec(title[0].value)) || []
  return main && sub ? { title: [{ type: 'text', value: main }], subtitle: [{ type: 'text', value: sub }] } : { title }
}

/** With some paragraphs exchanged. The cover's shapes are its design, and its words must stay text. */
function asLeft(thing: Thing, change: (paragraph: Paragraph) => Paragraph): Thing[] {
  const { shape, role } = thing
  if (!shape.text) return role === 'mark' ? [] : [thing]
  const paragraphs = shape.text.paragraphs.map(change)
  return paragraphs.every(isBlank) ? [] : [{ ...withParagraphs(thing, paragraphs), role: 'prose' }]
}

/** A theme aligns its title slide as a whole. */
function asPreamble({ roles, blocks }: Slide): Block[] {
  const plain = blocks.map((block) => (block.roles?.join() === 'text-center' ? { ...block, roles: undefined } : block))
  if (!roles) return plain
  const [first, last] = [plain.findIndex(isColumn), plain.findLastIndex(isColumn)]
  return plain.toSpliced(first, last - first + 1, {
    type: 'container',
    kind: 'open',
    roles,
    blocks: plain.slice(first, last + 1),
  })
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
  const bylines =
    [below, linesOf(texts)].map((lines) => bylinesIn(lines, creator)).find(({ length }) => length > 0) ?? []
  const restOf = (line: Paragraph) => bylines.find((each) => each.line === line)?.rest
  const [under] = below
  const hasColon = /: /.test(wordsOf({ runs: title ? runsOf(title) : [] }))
  const isSubtitle = under && !restOf(under) && !hasColon && !/[:：@\n]|\d{4}/.test(wordsOf(under).trim())
  const subtitle =
    isSubtitle && linesOf(texts.filter(({ shape }) => shape.placeholder)).includes(under) ? under : undefined

  const change = (each: Paragraph) => (each === subtitle ? { ...each, runs: [] } : (restOf(each) ?? each))
  const read = await readSlide({ ...cover, things: things.flatMap((thing) => asLeft(thing, change)) }, usualPaper)
  const heading = subtitle ? { title: read.title, subtitle: headingOf([subtitle], state) } : parted(read.title ?? [])
  return {
    slide: { ...read, ...heading, kind: 'title', roles: undefined, data: undefined, blocks: asPreamble(read) },
    meta: {
      title: [heading.title, heading.subtitle].flatMap((part) => (part ? plainText(part) : [])).join(': '),
      authors: bylines.flatMap(({ names }) => names).map((name) => ({ name })),
    },
  }
}
