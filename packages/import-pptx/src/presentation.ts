import { build, type Meta, type Rgba, type Slide, visit } from '@crossdeck/ir'
import { commonest, type FileNames, fromHex, type Import, slidesBy, slugOf, toHex, WHITE } from '@crossdeck/ir/internal'
import { at, type Design, listedIn, textIn } from '@crossdeck/office/internal'
import { paperOf } from './background.js'
import { readBrand } from './brand.js'
import { Clicks } from './clicks.js'
import { isCover, readCover } from './cover.js'
import { readFeet } from './footer.js'
import { languageOf } from './language.js'
import { adviceOnLogo } from './logos.js'
import { openPresentation } from './open.js'
import { type Shape, shapesOn } from './shapes.js'
import { isHiddenSlide, slideAt } from './sheet.js'
import { readSlide, type Survey, survey } from './slide.js'
import { sectionStartsIn, stacked } from './stacks.js'
import { type Gathered, remark } from './state.js'
import { inOneLine } from './text/inlines.js'
import { wordsOf } from './text/read.js'
import { runsOf } from './title.js'

const WIDE = 16 / 9

function creatorOf({ parts }: Design): string {
  const path = parts.related('', 'core-properties')[0]?.target ?? ''
  return textIn(at(parts.xml(path, 'cp:coreProperties'), 'dc:creator')).trim()
}

/** Names each slide's files after its title, and gives it an id. No link may lead to a hidden slide. */
function name(surveys: Survey[], { slideIds }: Gathered): void {
  const taken = new Set<string>()
  for (const { state, title } of surveys) {
    const slug = title ? slugOf(wordsOf({ runs: runsOf(title) })) : ''
    state.name = slug || `slide-${state.number}`
    const id = /^\p{L}/u.test(slug) && !taken.has(slug) ? slug : `slide-${state.number}`
    taken.add(id)
    if (!isHiddenSlide(state.sheet)) slideIds.set(state.sheet.path, id)
  }
}

/** An id is written only where a link needs it. */
function withNeededIds(slides: Slide[]): Slide[] {
  const targets = new Set<string>()
  visit(slides, (node) => node.type === 'xref' && targets.add(node.target))
  return slides.map((slide, index) => (targets.has(slide.id) ? slide : { ...slide, id: `_${index + 1}` }))
}

function gatheredFor(shapes: Shape[], file: string, names: FileNames): Gathered {
  const paragraphsIn = (some: Shape[]) => some.flatMap(({ text }) => text?.paragraphs ?? [])
  const isMostly = <Item>(items: Item[], passes: (item: Item) => boolean, part: number) =>
    items.filter(passes).length > items.length * part
  const titles = shapes.filter(({ placeholder }) => placeholder === 'title')
  return {
    file,
    names,
    files: [],
    paths: new Map(),
    diagnostics: [],
    remarks: new Map(),
    slideIds: new Map(),
    isSetInMonospace: [titles, shapes].every((some) =>
      isMostly(
        paragraphsIn(some).flatMap(({ runs }) => runs),
        (run) => run.isMonospace,
        0.8,
      ),
    ),
    isRightToLeft: isMostly(paragraphsIn(shapes), (each) => each.isRightToLeft, 0.5),
  }
}

/** The slides, and what the cover says of the deck. `paper` is the colour of most backgrounds. */
async function readSlides(surveys: Survey[], creator: string, paper: Rgba): Promise<{ slides: Slide[]; meta: Meta }> {
  const [first] = surveys
  const cover = first && isCover(first) ? await readCover(first, creator, paper) : undefined
  const slides = cover ? [cover.slide] : []
  for (const each of surveys.slice(slides.length)) slides.push(await readSlide(each, paper))
  for (const { title, state } of surveys) {
    if (title && title.shape.placeholder !== 'title') remark(state, 'a title that was a text box')
    if (isHiddenSlide(state.sheet)) remark(state, 'hidden, as before')
  }
  return { slides, meta: cover?.meta ?? { authors: [] } }
}

function aspectOf({ width, height }: Design): number | undefined {
  return Math.abs(width / height - WIDE) > 0.02 ? Math.min(Math.max(width / height, 0.25), 4) : undefined
}

/** `file` is for messages. Throws a `CrossdeckError` if the bytes are no presentation. */
export async function readPowerPoint(bytes: Uint8Array, file: string, names: FileNames): Promise<Import> {
  const design = openPresentation(bytes, file)
  const paths = listedIn(at(design.presentation, 'p:sldIdLst'), design.parts, design.main, 'slide')
  const sheets = paths.map((path) => slideAt(path, design))
  const allShapes = sheets.map(shapesOn)
  const gathered = gatheredFor(allShapes.flat(), file, names)
  const opened = sheets.map((sheet, index) => {
    const shapes = allShapes[index] ?? []
    const own = { sheet, number: index + 1, name: '', clicks: new Clicks(sheet.xml), paper: paperOf(sheet, shapes) }
    return { shapes, state: { gathered, ...own } }
  })
  const { footer, ownFooters, hasNumbers, isFoot } = readFeet(opened)
  const surveys = opened.map(({ shapes, state }) =>
    survey(
      shapes.filter((shape) => !isFoot(shape)),
      state,
    ),
  )
  name(surveys, gathered)

  const usual = commonest(surveys.map(({ state }) => [toHex(state.paper), 1])) ?? toHex(WHITE)
  const { slides, meta } = await readSlides(surveys, creatorOf(design), fromHex(usual))
  const finished = withNeededIds(slides).map((slide, index) => ({ ...slide, footer: ownFooters[index] }))
  const starts = sectionStartsIn(design, sheets)
  const brand = readBrand(
    surveys.filter(({ state }) => toHex(state.paper) === usual),
    fromHex(usual),
  )
  const deck = build.deck(
    stacked(finished, (index) => starts.has(paths[index] ?? '')),
    {
      meta: { ...meta, language: languageOf(allShapes.flat().flatMap(({ text }) => inOneLine(text?.paragraphs))) },
      settings: { brand, footer, slideNumbers: hasNumbers || undefined, aspect: aspectOf(design) },
    },
  )
  const { files, diagnostics } = gathered
  return { deck, files, diagnostics, summary: [...slidesBy(gathered.remarks), ...adviceOnLogo(slides)] }
}
