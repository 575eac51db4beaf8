import { PDFDict, type PDFDocument, PDFNumber, type PDFObject, type PDFRef, PDFString } from '@cantoo/pdf-lib'
import { languageTagOf } from '@crossdeck/ir/internal'
import { key, listAt, textObject, type Zlib } from './objects.js'
import { writeSurface } from './surfaces.js'
import { isAnnotation, isTag, type Stretch, type Surface, type Tag } from './tags.js'

/** These are types of PDF 2.0, and PDF/UA-1 builds on 1.7. */
const ROLE_MAP = { Strong: 'Span', Em: 'Span' }

/** Puts `document` in the place of the file's tags, and marks the content of `surfaces` to match. */
export function writeTags(pdf: PDFDocument, document: Tag, surfaces: Surface[], zlib: Zlib): void {
  const { context } = pdf
  const pageOf = new Map(pdf.getPages().flatMap(({ node, ref }) => listAt(node, 'Annots').map((link) => [link, ref])))
  /** For each surface, the tags of its stretches by their ids. */
  const owners = new Map(surfaces.map((surface) => [surface, [] as PDFRef[]]))
  const parents: PDFObject[] = []
  const addParent = (parent: PDFObject) => PDFNumber.of(parents.push(parent) - 1)
  const notes: [PDFString, PDFRef][] = []

  function write(tag: Tag, parent: PDFRef): PDFRef {
    const ref = context.nextRef()
    let page: PDFRef | undefined
    const claim = (stretch: Stretch) => {
      const { surface } = stretch
      const id = (owners.get(surface)?.push(ref) ?? 0) - 1
      stretch.claim = { type: tag.type, id }
      page ??= surface.page
      if (surface.page === page && !surface.form) return PDFNumber.of(id)
      return context.obj({ Type: 'MCR', Pg: surface.page, Stm: surface.form?.ref, MCID: id })
    }
    const kids = tag.kids.flatMap((kid): PDFObject[] => {
      if (isTag(kid)) return [write(kid, ref)]
      if (!isAnnotation(kid)) return kid.stretches.map(claim)
      context.lookup(kid.annotation, PDFDict).set(key('StructParent'), addParent(ref))
      return [context.obj({ Type: 'OBJR', Obj: kid.annotation, Pg: pageOf.get(kid.annotation) })]
    })
    const { cell } = tag
    const lang = languageTagOf(tag.lang)
    // The tree of names must be in order.
    const id = tag.type === 'Note' ? PDFString.of(`note-${String(notes.length).padStart(6, '0')}`) : undefined
    if (id) notes.push([id, ref])
    const element = context.obj({
      S: tag.type,
      P: parent,
      Pg: page,
      K: kids,
      ID: id,
      Lang: lang && PDFString.of(lang),
      Alt: textObject(tag.alt),
      T: textObject(tag.type === 'Sect' ? tag.title : undefined),
      A: cell ? { O: 'Table', Scope: cell.scope, RowSpan: cell.rows, ColSpan: cell.columns } : tag.attributes,
    })
    context.assign(ref, element)
    return ref
  }

  const root = context.nextRef()
  const top = write(document, root)
  for (const [surface, tags] of owners) {
    const holder = surface.form?.dict ?? context.lookup(surface.page, PDFDict)
    holder.set(key('StructParents'), addParent(context.register(context.obj(tags))))
    writeSurface(surface, holder, zlib)
  }
  const tree = context.obj({
    Type: 'StructTreeRoot',
    K: top,
    RoleMap: ROLE_MAP,
    ParentTree: { Nums: parents.flatMap((parent, index) => [index, parent]) },
    ParentTreeNextKey: parents.length,
    IDTree: notes.length > 0 ? { Names: notes.flat() } : undefined,
  })
  context.assign(root, tree)
  pdf.catalog.set(key('StructTreeRoot'), root)
  pdf.catalog.set(key('MarkInfo'), context.obj({ Marked: true }))
  for (const { node } of pdf.getPages()) node.set(key('Tabs'), key('S'))
}
