import { build, type Meta, plainText, type Slide, visit } from '@crossdeck/ir'
import { type FileNames, fromHex, type Import, slugOf, toHex, WHITE } from '@crossdeck/ir/internal'
import { at, type Design, listedIn, textIn } from '@crossdeck/office/internal'
import { paperOf } from './background.js'
import { readBrand } from './brand.js'
import { Clicks } from './clicks.js'
import { isCover, readCover } from './cover.js'
import { readFeet } from './footer.js'
import { languageOf } from './language.js'
import { adviceOnLogo } from './logos.js'
import { openPresentation } from './open.js'
import { shapesOn } from './shapes.js'
import { isHiddenSlide, slideAt } from './sheet.js'
import { readSlide, type Survey, survey } from './slide.js'
import { sectionStartsIn, stacked } from './stacks.js'
import { type Gathered, remark, type State } from './state.js'
import { summaryOf } from './summary.js'
import { commonest } from './text/accents.js'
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

/** `file` is for messages. Throws a `CrossdeckError` if the bytes are no presentation. */
export async function readPowerPoint(bytes: Uint8Array, file: string, names: FileNames): Promise<Import> {
  const design = openPresentation(bytes, file)
  const sheets = listedIn(at(design.presentation, 'p:sldIdLst'), design.parts, design.main, 'slide').map((path) =>
    slideAt(path, design),
  )
  const shapes = sheets.map(shapesOn)
  const paragraphs = shapes.flat().flatMap(({ text }) => text?.paragraphs ?? [])
  const titleRuns = shapes
    .flat()
    .flatMap(({ placeholder, text }) => (placeholder === 'title' && text?.paragraphs[0]?.runs) || [])
  const gathered: Gathered = {
    file,
    names,
    files: [],
    paths: new Map(),
    diagnostics: [],
    remarks: new Map(),
    slideIds: new Map(),
    isSetInMonospace: [titleRuns, paragraphs.flatMap(({ runs }) => runs)].every(
      (runs) => runs.filter((run) => run.isMonospace).length > runs.length * 0.8,
    ),
    isRightToLeft: paragraphs.filter(({ isRightToLeft }) => isRightToLeft).length > paragraphs.length / 2,
  }
  const opened = sheets.map((sheet, index) => {
    const own = shapes[index] ?? []
    const state: State = {
      gathered,
      sheet,
      number: index + 1,
      name: '',
      clicks: new Clicks(sheet.xml),
      paper: paperOf(sheet, own),
    }
    return { shapes: own, state }
  })
  const { footers, hasNumbers, isFoot } = readFeet(opened)
  const surveys = opened.map((each) =>
    survey(
      each.shapes.filter((shape) => !isFoot(shape)),
      each.state,
    ),
  )
  name(surveys, gathered)

  const usual = commonest(surveys.map(({ state }) => [toHex(state.paper), 1])) ?? toHex(WHITE)
  const slides: Slide[] = []
  let meta: Meta = { authors: [] }
  for (const each of surveys) {
    const cover =
      slides.length === 0 && isCover(each) ? await readCover(each, creatorOf(design), fromHex(usual)) : undefined
    meta = cover?.meta ?? meta
    const footer = footers[slides.length]
    const slide = cover?.slide ?? (await readSlide(each, fromHex(usual)))
    slides.push({ ...slide, footer: plainText(footer ?? []) === plainText(footers[0] ?? []) ? undefined : footer })
    if (each.title && each.title.shape.placeholder !== 'title') remark(each.state, 'a title that was a text box')
    if (isHiddenSlide(each.state.sheet)) remark(each.state, 'hidden, as before')
  }

  const starts = sectionStartsIn(design, sheets)
  const aspect = design.width / design.height
  const deck = build.deck(
    stacked(withNeededIds(slides), (index) => starts.has(sheets[index]?.path ?? '')),
    {
      meta: { ...meta, language: languageOf(paragraphs.flatMap(({ runs }) => runs)) },
      settings: {
        footer: footers[0],
        slideNumbers: hasNumbers || undefined,
        brand: readBrand(
          surveys.filter(({ state }) => toHex(state.paper) === usual),
          fromHex(usual),
        ),
        aspect: Math.abs(aspect - WIDE) > 0.02 ? Math.min(Math.max(aspect, 0.25), 4) : undefined,
      },
    },
  )
  return {
    deck,
    files: gathered.files,
    diagnostics: gathered.diagnostics,
    summary: [...summaryOf(gathered), ...adviceOnLogo(slides)],
  }
}
