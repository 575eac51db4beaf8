import type { PDFDocument, PDFRef } from '@cantoo/pdf-lib'
import { key, textObject } from './objects.js'

export interface Bookmark {
  title: string
  /** From 1. */
  level: number
  page: PDFRef
  /** How far up the page it leads. */
  top: number
}

interface Entry {
  ref: PDFRef
  bookmark?: Bookmark
  kids: Entry[]
}

const countIn = ({ kids }: Entry): number => kids.reduce((count, kid) => count + 1 + countIn(kid), 0)

export function writeBookmarks({ context, catalog }: PDFDocument, bookmarks: Bookmark[]): void {
  if (bookmarks.length === 0) return
  const root: Entry = { ref: context.nextRef(), kids: [] }
  let above: Entry[] = []
  for (const bookmark of bookmarks) {
    const entry = { ref: context.nextRef(), bookmark, kids: [] }
    above = above.filter((each) => (each.bookmark?.level ?? 0) < bookmark.level)
    const parent = above.at(-1) ?? root
    parent.kids.push(entry)
    above.push(entry)
  }

  const write = (entry: Entry, neighbours: Record<string, PDFRef | undefined>) => {
    const { ref, bookmark, kids } = entry
    const own = bookmark
      ? { Title: textObject(bookmark.title), Dest: [bookmark.page, 'XYZ', null, bookmark.top, null] }
      : { Type: 'Outlines' }
    const below = { First: kids[0]?.ref, Last: kids.at(-1)?.ref, Count: countIn(entry) || undefined }
    context.assign(ref, context.obj({ ...own, ...neighbours, ...below }))
    for (const [index, kid] of kids.entries())
      write(kid, { Parent: ref, Prev: kids[index - 1]?.ref, Next: kids[index + 1]?.ref })
  }
  write(root, {})
  catalog.set(key('Outlines'), root.ref)
}
