import { type Deck, plainText, visit } from '@crossdeck/ir'
import { languageOf, type Words } from '@crossdeck/ir/internal'
import {
  childrenOf,
  NAMESPACES,
  type Package,
  POWERPOINT_2010,
  presentationType,
  type Xml,
  x,
} from '@crossdeck/office/internal'
import type { MediaStore } from '../media.js'
import type { Page, Shape } from '../placed.js'
import type { Template } from '../template/open.js'
import { notesMaster, notesXml } from './notes.js'
import type { Host } from './shapes.js'
import { slideXml } from './slide.js'
import { transitionXml } from './transition.js'

const FIRST_SLIDE_ID = 256
const SECTIONS = '{521415D9-36F7-43E2-AB2F-B90AF26B5E84}'
const slidePath = (index: number) => `ppt/slides/slide${index + 1}.xml`

function idsOn(shape: Shape): readonly string[] {
  if (shape.kind === 'group') return shape.shapes.flatMap(idsOn)
  if (shape.kind === 'connector') return []
  if (shape.kind === 'panel' || shape.kind === 'picture' || shape.kind === 'chart')
    return ('ids' in shape && shape.ids) || []
  const paragraphs =
    shape.kind === 'text' ? shape.paragraphs : shape.rows.flat().flatMap((cell) => cell?.paragraphs ?? [])
  return paragraphs.flatMap(({ ids = [] }) => ids)
}

/** For each id in the deck, the page that a link to it opens: the first that shows it, or else its slide's first. */
function pagesById(pages: Page[]): Map<string, number> {
  const found = new Map<string, number>()
  const shown = new Map<string, number>()
  for (const [index, { content, isFirst, shapes }] of pages.entries()) {
    if (isFirst) visit(content.slide, (node) => void ('id' in node && node.id && found.set(node.id, index)))
    for (const id of shapes.flatMap(idsOn)) if (!shown.has(id)) shown.set(id, index)
  }
  return new Map([...found, ...shown])
}

/** Each stack is a section, and so are the slides between two stacks. */
function sectionsXml(deck: Deck, pages: Page[]): Xml | undefined {
  const stacks = new Map(
    deck.slides.flatMap((entry) =>
      entry.type === 'stack' ? entry.slides.map((slide) => [slide, entry] as const) : [],
    ),
  )
  if (stacks.size === 0) return undefined
  const sections: { name: string; ids: Xml[] }[] = []
  for (const [index, { content }] of pages.entries()) {
    const previous = pages[index - 1]?.content.slide
    if (!previous || stacks.get(previous) !== stacks.get(content.slide))
      sections.push({
        name: plainText(content.slide.title ?? []) || `${content.words.page.slideNumber} ${index + 1}`,
        ids: [],
      })
    sections.at(-1)?.ids.push(x('p14:sldId', { id: FIRST_SLIDE_ID + index }))
  }
  const idOf = (index: number) => `{00000000-0000-4000-8000-${String(index + 1).padStart(12, '0')}}`
  const list = sections.map(({ name, ids }, index) =>
    x('p14:section', { name, id: idOf(index) }, x('p14:sldIdLst', {}, ids)),
  )
  return x('p:ext', { uri: SECTIONS }, x('p14:sectionLst', POWERPOINT_2010, list))
}

/** The template's own, with our slides and sections in place of its. The schema fixes the order. */
/** PowerPoint counts every slide, but it can start at 0 for a cover that is not to count. */
const firstNumberOf = ([first]: Page[]): number => (first?.content.slide.visibility === 'uncounted' ? 0 : 1)

function presentationXml(
  { presentation, parts, main }: Template,
  deck: Deck,
  pages: Page[],
  notes: string | undefined,
): Xml {
  const own = (name: string) => childrenOf(presentation, `p:${name}`)
  const notesList = notes
    ? x('p:notesMasterIdLst', {}, x('p:notesMasterId', { 'r:id': parts.relate(main, 'notesMaster', notes) }))
    : own('notesMasterIdLst')
  const slides = pages.map((_page, index) =>
    x('p:sldId', { id: FIRST_SLIDE_ID + index, 'r:id': parts.relate(main, 'slide', slidePath(index)) }),
  )
  const others = childrenOf(presentation).filter(({ name }) => !name.endsWith('IdLst'))
  const sections = sectionsXml(deck, pages)
  const lists = [
    own('sldMasterIdLst'),
    notesList,
    own('handoutMasterIdLst'),
    slides.length > 0 && x('p:sldIdLst', {}, slides),
  ]
  return x(
    'p:presentation',
    { ...NAMESPACES, ...presentation.attributes, firstSlideNum: firstNumberOf(pages) === 0 ? 0 : undefined },
    lists,
    others,
    sections && x('p:extLst', {}, sections),
  )
}

function addProperties({ meta, settings }: Deck, { parts, main }: { parts: Package; main: string }): void {
  const values = {
    'dc:title': meta.title,
    'dc:creator': meta.authors.map(({ name }) => name).join('; '),
    'dc:description': meta.description,
    'cp:keywords': meta.keywords,
    'dc:language': languageOf(meta),
  }
  const base = 'http://schemas.openxmlformats.org/package/2006'
  const namespaces = { 'xmlns:cp': `${base}/metadata/core-properties`, 'xmlns:dc': 'http://purl.org/dc/elements/1.1/' }
  const properties = x(
    'cp:coreProperties',
    namespaces,
    Object.entries(values).map(([name, value]) => value && x(name, {}, value)),
  )
  parts.put('docProps/core.xml', 'application/vnd.openxmlformats-package.core-properties+xml', properties)
  parts.relate('', `${base}/relationships/metadata/core-properties`, 'docProps/core.xml')
  const path = 'ppt/presProps.xml'
  parts.put(
    path,
    presentationType('presProps'),
    x('p:presentationPr', NAMESPACES, settings.loop && x('p:showPr', { loop: true })),
  )
  parts.relate(main, 'presProps', path)
}

export function writePresentation(
  deck: Deck,
  pages: Page[],
  template: Template,
  media: MediaStore,
  words: Words,
): Uint8Array {
  const { parts, main } = template
  const targets = pagesById(pages)
  const hostFor = (path: string, pageIndex: number): Host => ({
    number: firstNumberOf(pages) + pageIndex,
    language: languageOf(deck.meta),
    words,
    isRightToLeft: deck.meta.direction === 'rtl',
    codeFont: template.theme.fonts.code.office,
    hasMath: false,
    ink: { name: 'tx1' },
    isDark: false,
    legible: (colour) => colour,
    showsBullet: () => true,
    relate(kind, target) {
      const file = media.files.get(target)
      if (file) parts.put(target, file.type, file.bytes)
      return parts.relate(path, kind, target)
    },
    link(link) {
      if ('url' in link)
        return x('a:hlinkClick', { 'r:id': parts.relate(path, 'hyperlink', link.url, true), tooltip: link.tooltip })
      const index = targets.get(link.target)
      return index === undefined
        ? undefined
        : x('a:hlinkClick', {
            'r:id': parts.relate(path, 'slide', slidePath(index)),
            action: 'ppaction://hlinksldjump',
          })
    },
  })

  const master = pages.some(({ content }) => content.notes.length > 0) ? notesMaster(template) : undefined
  for (const [index, page] of pages.entries()) {
    const path = slidePath(index)
    const notesPath = `ppt/notesSlides/notesSlide${index + 1}.xml`
    const { notes, scene } = page.content
    const { colours } = scene
    parts.relate(path, 'slideLayout', scene.layout.path)
    const own = {
      ink: { name: colours.ink },
      isDark: colours.isDark,
      legible: colours.legible.bind(colours),
      showsBullet: colours.showsBullet,
    }
    const transition = transitionXml(page, pages[index - 1], deck)
    parts.put(
      path,
      presentationType('slide'),
      slideXml(page, transition, template, { ...hostFor(path, index), ...own }),
    )
    if (!master || notes.length === 0) continue
    parts.relate(path, 'notesSlide', notesPath)
    parts.relate(notesPath, 'notesMaster', master)
    parts.relate(notesPath, 'slide', path)
    // A notes page has one relationship to a slide, its own.
    const host = hostFor(notesPath, index)
    parts.put(
      notesPath,
      presentationType('notesSlide'),
      notesXml(notes, { ...host, link: (link) => ('url' in link ? host.link(link) : undefined) }),
    )
  }
  parts.put(main, presentationType('presentation.main'), presentationXml(template, deck, pages, master))
  addProperties(deck, template)
  return parts.write()
}
