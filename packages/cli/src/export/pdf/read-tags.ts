import { PDFDict, PDFNumber, type PDFObject, PDFRef } from '@cantoo/pdf-lib'
import { HINT_PREFIX, type Hint } from '../hints.js'
import { dictAt, key, listAt, numberAt, textAt } from './objects.js'
import { type Content, isPicture, type Tag } from './tags.js'

/** What one of Chromium's marks in the content of a page stands for. */
export interface Mark {
  content: Content
  edge?: Hint['edge']
}

/** By the page or form, and then by id. */
export type Marks = Map<PDFObject | undefined, Map<number, Mark>>

interface Around {
  page?: PDFObject
  link?: Tag
  /** All that a picture paints is its own, whatever Chromium has tagged inside it. */
  picture?: Content
  isLabel?: boolean
}

/** Reads the tags that Chromium wrote, and puts the page's hints in the place of the figures that carried them. */
export function readTags(catalog: PDFDict, hints: Hint[]): { root: Tag; marks: Marks } {
  const marks: Marks = new Map()

  function addMark(tag: Tag, holder: PDFObject | undefined, id: number, { picture, isLabel = false }: Around): void {
    const content = picture ?? { stretches: [], takesShapes: isLabel }
    if (!picture) tag.kids.push(content)
    marks.set(holder, (marks.get(holder) ?? new Map()).set(id, { content, edge: tag.edge }))
  }

  function read(element: PDFDict, outer: Around): Tag {
    const type = textAt(element, 'S') ?? 'NonStruct'
    const alt = textAt(element, 'Alt')
    const hint = alt?.startsWith(HINT_PREFIX) ? hints[Number(alt.slice(HINT_PREFIX.length))] : undefined
    const numbered = hint?.isNumbered ? element.context.obj({ O: 'List', ListNumbering: 'Decimal' }) : undefined
    const attributes = type === 'L' ? element.get(key('A')) : numbered
    // The catalogue has the document's language.
    const lang = type === 'Document' ? undefined : textAt(element, 'Lang')
    const tag: Tag = { ...(hint ?? { type, alt, lang }), attributes, kids: [] }
    const around = { ...outer, page: element.get(key('Pg')) ?? outer.page }
    if (type === 'Lbl') around.isLabel = true
    if (tag.type === 'Link') around.link = tag
    if (isPicture(tag) && !around.picture) {
      around.picture = { stretches: [], takesShapes: true }
      tag.kids.push(around.picture)
    }

    for (const item of listAt(element, 'K')) {
      const kid = element.context.lookup(item)
      if (kid instanceof PDFNumber) addMark(tag, around.page, kid.asNumber(), around)
      if (!(kid instanceof PDFDict)) continue
      const annotation = kid.get(key('Obj'))
      const id = numberAt(kid, 'MCID')
      if (annotation instanceof PDFRef) around.link?.kids.push({ annotation })
      else if (id !== undefined) addMark(tag, kid.get(key('Stm')) ?? kid.get(key('Pg')) ?? around.page, id, around)
      else tag.kids.push(read(kid, around))
    }
    return tag
  }

  const tree = dictAt(catalog, 'StructTreeRoot')
  return { root: tree ? read(tree, {}) : { type: 'NonStruct', kids: [] }, marks }
}
