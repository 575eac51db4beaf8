// Short ways to read pdf-lib's objects.

import {
  PDFArray,
  type PDFContext,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
  PDFRef,
  PDFStream,
  PDFString,
} from '@cantoo/pdf-lib'

/** Node's zlib, which is many times quicker than pdf-lib's. A lazy module cannot import it. */
export interface Zlib {
  inflateSync(bytes: Uint8Array): Buffer
  deflateSync(bytes: Uint8Array): Buffer
}

export const key = (name: string): PDFName => PDFName.of(name)

export const dictAt = (dict: PDFDict | undefined, name: string): PDFDict | undefined =>
  dict?.lookupMaybe(key(name), PDFDict)

export function textAt(dict: PDFDict | undefined, name: string): string | undefined {
  const value = dict?.lookup(key(name))
  const isText = value instanceof PDFString || value instanceof PDFHexString || value instanceof PDFName
  return isText ? value.decodeText() : undefined
}

export const numberAt = (dict: PDFDict, name: string): number | undefined =>
  dict.lookupMaybe(key(name), PDFNumber)?.asNumber()

/** The items of an entry that is an array, or else its only value. References stay references. */
export function listAt(dict: PDFDict, name: string): PDFObject[] {
  const value = dict.lookup(key(name))
  const only = dict.get(key(name))
  return value instanceof PDFArray ? value.asArray() : only ? [only] : []
}

export const textObject = (text: string | undefined): PDFHexString | undefined =>
  text ? PDFHexString.fromText(text) : undefined

/** One character for each byte. Chromium knows no other filter for text than Flate. */
export function readStream(stream: PDFObject | undefined, zlib: Zlib): string {
  if (!(stream instanceof PDFRawStream)) return ''
  const bytes = stream.dict.has(key('Filter')) ? zlib.inflateSync(stream.contents) : Buffer.from(stream.contents)
  return bytes.toString('latin1')
}

export function streamOf(dict: PDFDict, text: string, zlib: Zlib): PDFRawStream {
  dict.set(key('Filter'), key('FlateDecode'))
  return PDFRawStream.of(dict, zlib.deflateSync(Buffer.from(text, 'latin1')))
}

/** pdf-lib writes every object that it has, also those that nothing refers to any more. */
export function dropUnusedObjects(context: PDFContext): void {
  const used = new Set<PDFRef>()
  const waiting = [context.trailerInfo.Root, context.trailerInfo.Info]
  while (waiting.length > 0) {
    const object = waiting.pop()
    if (object instanceof PDFRef && !used.has(object)) {
      used.add(object)
      waiting.push(context.lookup(object))
    } else if (object instanceof PDFStream) waiting.push(object.dict)
    else if (object instanceof PDFDict) for (const value of object.values()) waiting.push(value)
    else if (object instanceof PDFArray) for (const value of object.asArray()) waiting.push(value)
  }
  for (const [ref] of context.enumerateIndirectObjects()) if (!used.has(ref)) context.delete(ref)
}
