// Cuts what the pages paint into stretches, and hands each to the content that it belongs to. Chromium's own marks go:
// they leave out shapes, and count backgrounds as content.

import { type PDFDict, PDFRawStream, PDFRef } from '@cantoo/pdf-lib'
import type { Glyphs } from './glyphs.js'
import { IDENTITY, Matrices, type Matrix } from './matrices.js'
import { dictAt, key, listAt, readStream, streamOf, textAt, type Zlib } from './objects.js'
import { type Operation, operationsIn, propertyOf } from './operations.js'
import type { Mark, Marks } from './read-tags.js'
import type { Content, Stretch, Surface } from './tags.js'
import { runOf } from './word-breaks.js'

const STARTS_OBJECT = new Set(['m', 're', 'BT'])
const PAINTS = new Set(['f', 'F', 'f*', 'S', 's', 'B', 'B*', 'b', 'b*', 'sh', 'Do', 'ET'])

export interface Reading {
  marks: Marks
  glyphs: Glyphs
  zlib: Zlib
}

const sourceOfAll = (operations: Operation[]) => operations.map(({ source }) => source).join('\n')
const isStructural = (operation: Operation) =>
  operation.operands[0] === '/Artifact' || propertyOf(operation, 'MCID') !== undefined

/** The surface of a page, and then those of its forms. */
export function readSurfaces(page: PDFRef, pageDict: PDFDict, { marks, glyphs, zlib }: Reading): Surface[] {
  const { context } = pageDict
  const surfaces: Surface[] = []
  /** The picture whose shapes are being painted. */
  let picture: Content | undefined

  function ownerOf(mark: Mark | undefined, isText: boolean): Content | undefined {
    if (mark && mark.content !== picture) picture = undefined
    return picture ?? (isText || mark?.content.takesShapes ? mark?.content : undefined)
  }

  function formOf({ operator, operands: [name = ''] }: Operation, resources: PDFDict | undefined) {
    const ref = operator === 'Do' ? dictAt(resources, 'XObject')?.get(key(name.slice(1))) : undefined
    const stream = context.lookup(ref)
    const isForm = ref instanceof PDFRef && stream instanceof PDFRawStream && textAt(stream.dict, 'Subtype') === 'Form'
    return isForm ? { ref, dict: stream.dict, text: readStream(stream, zlib) } : undefined
  }

  /** For a form that stays as it is. Returns whether it shows any text. */
  function noteGlyphs({ dict, text }: { dict: PDFDict; text: string }): boolean {
    const resources = dictAt(dict, 'Resources')
    const operations = operationsIn(text)
    glyphs.note(operations, resources, page)
    const inner = operations.flatMap((operation) => formOf(operation, resources) ?? []).map(noteGlyphs)
    return inner.includes(true) || operations.some(({ operator }) => operator === 'BT')
  }

  function holdsMarks(ref: PDFRef | undefined): boolean {
    const stream = context.lookup(ref)
    if (!(stream instanceof PDFRawStream)) return false
    const inner = dictAt(dictAt(stream.dict, 'Resources'), 'XObject')?.values() ?? []
    return marks.has(ref) || inner.some((each) => each instanceof PDFRef && holdsMarks(each))
  }

  function read(text: string, resources: PDFDict | undefined, outer: Matrix, form?: Surface['form']): void {
    const surface: Surface = { page, form, parts: [] }
    surfaces.push(surface)
    const operations = operationsIn(text)
    glyphs.note(operations, resources, page)
    const open: { isKept: boolean; mark?: Mark }[] = []
    /** A path or a text that has begun, and the mark that it is in. */
    let object: { operations: Operation[]; mark?: Mark } | undefined
    /** The stretch that the next object may join, and what has been set since. */
    let last: { stretch: Stretch; owner?: Content } | undefined
    let between: string[] = []
    const matrices = new Matrices(outer)
    let lastText: { mark?: Mark; source: string } | undefined

    const endStretch = (...sources: string[]) => {
      surface.parts.push(...between, ...sources)
      between = []
      last = undefined
    }
    const paint = (painting: Operation[], mark: Mark | undefined, isText: boolean) => {
      if (mark?.edge) {
        picture = mark.edge === 'start' ? mark.content : undefined
        return
      }
      const source = sourceOfAll(painting)
      // A text with a shadow is painted twice, and should be read once.
      const isShadow = isText && mark === lastText?.mark && source === lastText?.source
      if (isText) lastText = { mark, source }
      const owner = isShadow ? picture : ownerOf(mark, isText)
      if (!last || last.owner !== owner) {
        endStretch()
        last = { stretch: { surface, operations: [] }, owner }
        surface.parts.push(last.stretch)
        owner?.stretches.push(last.stretch)
      }
      last.stretch.operations.push(...between, source)
      if (owner && painting[0]?.operator === 'BT') {
        last.stretch.runs ??= new Map()
        last.stretch.runs.set(last.stretch.operations.length - 1, runOf(painting, resources))
      }
      between = []
    }

    for (const operation of operations) {
      const { operator, source } = operation
      matrices.follow(operation)
      if (operator === 'BDC' || operator === 'BMC') {
        const mark = marks.get(form?.ref ?? page)?.get(Number(propertyOf(operation, 'MCID')))
        open.push({ isKept: !isStructural(operation), mark: mark ?? open.at(-1)?.mark })
        // Older versions of Chromium begin a text first, and mark it then.
        if (object) object.mark ??= mark
        if (isStructural(operation)) continue
      } else if (operator === 'EMC' && !open.pop()?.isKept) continue

      if (STARTS_OBJECT.has(operator)) object ??= { operations: [], mark: open.at(-1)?.mark }
      object?.operations.push(operation)
      const inner = formOf(operation, resources)
      if (inner && holdsMarks(inner.ref)) {
        // Tagged content may be neither in an artifact nor in other tagged content.
        endStretch(source)
        read(inner.text, dictAt(inner.dict, 'Resources'), matrices.current, { ref: inner.ref, dict: inner.dict })
      } else if (PAINTS.has(operator)) {
        const isText = inner ? noteGlyphs(inner) : operator === 'ET'
        paint(object?.operations ?? [operation], object ? object.mark : open.at(-1)?.mark, isText)
        if (operator === 'Do' && !inner && last && !last.owner) last.stretch.bitmap = matrices.current
        object = undefined
      } else if (operator === 'n') {
        between.push(sourceOfAll(object?.operations ?? [operation]))
        object = undefined
      } else if (object) continue
      // A stretch must not cross any other pair of brackets.
      else if (['q', 'Q', 'BDC', 'BMC', 'EMC'].includes(operator)) endStretch(source)
      else between.push(source)
    }
    endStretch()
  }

  const streams = listAt(pageDict, 'Contents').map((each) => readStream(context.lookup(each), zlib))
  read(streams.join('\n'), dictAt(pageDict, 'Resources'), IDENTITY)
  return surfaces
}

function sourceOf(part: string | Stretch): string {
  if (typeof part === 'string') return part
  const mark = part.claim ? `/${part.claim.type} <</MCID ${part.claim.id}>> BDC` : '/Artifact BMC'
  return `${mark}\n${part.operations.join('\n')}\nEMC`
}

/** Call it when the tags have claimed their stretches. `holder` is the dictionary of the page or the form. */
export function writeSurface({ form, parts }: Surface, holder: PDFDict, zlib: Zlib): void {
  const { context } = holder
  const stream = streamOf(form?.dict ?? context.obj({}), parts.map(sourceOf).join('\n'), zlib)
  if (form) context.assign(form.ref, stream)
  else holder.set(key('Contents'), context.register(stream))
}
