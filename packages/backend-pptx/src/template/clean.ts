// Takes out of a template all that is not its design: its slides, and what tells of the people who had it.
import {
  childrenOf,
  descendantsOf,
  type Package,
  placeholderShapesIn,
  placeOf,
  type Xml,
} from '@crossdeck/office/internal'

/** The kinds of relationship that a design needs, from the package's root and from the presentation. */
const OF_ROOT = ['officeDocument']
const OF_PRESENTATION = ['slideMaster', 'notesMaster', 'handoutMaster', 'theme', 'tableStyles', 'font']
/** Those that no part keeps. */
const PERSONAL = ['slide', 'notesSlide', 'tags', 'customXml', 'comments', 'printerSettings', 'vbaProject']
/** Those that stay only while their part refers to them. */
const MEDIA = ['image', 'media', 'video', 'audio', 'hdphoto', 'hyperlink']
const ROOTS: Record<string, string> = {
  slideMaster: 'p:sldMaster',
  slideLayout: 'p:sldLayout',
  notesMaster: 'p:notesMaster',
  handoutMaster: 'p:handoutMaster',
  theme: 'a:theme',
}
const OF_DESIGN = [
  'p:sldMasterIdLst',
  'p:notesMasterIdLst',
  'p:handoutMasterIdLst',
  'p:sldSz',
  'p:notesSz',
  'p:embeddedFontLst',
  'p:kinsoku',
  'p:defaultTextStyle',
]

const referencesIn = ({ attributes }: Xml) =>
  Object.entries(attributes).flatMap(([name, id]) => (name.startsWith('r:') && id ? id : []))

/** A link to what is gone goes too, and a picture that is gone leaves its frame empty. */
function withoutDangling(root: Xml, known: ReadonlySet<string>): boolean {
  let hasChanged = false
  const dangles = (element: Xml) => referencesIn(element).some((id) => !known.has(id))
  for (const element of descendantsOf(root)) {
    const gone = childrenOf(element).filter((child) => child.name === 'p:custDataLst' || dangles(child))
    if (gone.length === 0) continue
    element.children = element.children.filter((child) => typeof child === 'string' || !gone.includes(child))
    hasChanged = true
  }
  return hasChanged
}

/** The header of the notes and the handout names the talk that the template was. */
function withoutHeader(root: Xml): boolean {
  const headers = placeholderShapesIn(root).filter((shape) => placeOf(shape)?.type === 'hdr')
  const texts = headers.flatMap(descendantsOf).filter(({ name }) => name === 'a:t')
  for (const text of texts) text.children = []
  return texts.length > 0
}

/** PowerPoint marks extensions that an older version kept through an edit. Microsoft's own validator rejects the mark. */
function withoutEditMark(root: Xml): boolean {
  const list = childrenOf(root, 'p:extLst').find(({ attributes }) => 'mod' in attributes)
  delete list?.attributes.mod
  return list !== undefined
}

function cleanPart(parts: Package, path: string, root: Xml): void {
  const used = new Set(descendantsOf(root).flatMap(referencesIn))
  parts.keep(path, (kind, id) => !PERSONAL.includes(kind) && (used.has(id) || !MEDIA.includes(kind)))
  const hadDangling = withoutDangling(root, new Set(parts.related(path).map(({ id }) => id)))
  if ([hadDangling, withoutHeader(root), withoutEditMark(root)].includes(true)) parts.replace(path, root)
}

export function clean(parts: Package, main: string, presentation: Xml): void {
  parts.keep('', (kind) => OF_ROOT.includes(kind))
  parts.keep(main, (kind) => OF_PRESENTATION.includes(kind))
  presentation.children = childrenOf(presentation).filter(({ name }) => OF_DESIGN.includes(name))
  withoutDangling(presentation, new Set(parts.related(main).map(({ id }) => id)))
  delete presentation.attributes.firstSlideNum

  const paths = new Set([main])
  for (const path of paths)
    for (const [kind, rootName] of Object.entries(ROOTS))
      for (const { target } of parts.related(path, kind).filter((each) => !paths.has(each.target))) {
        const root = parts.xml(target, rootName)
        if (root) cleanPart(parts, target, root)
        paths.add(target)
      }
  parts.dropUnreached()
}
