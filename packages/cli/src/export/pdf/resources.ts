import { PDFDict, type PDFObject, PDFRawStream } from '@cantoo/pdf-lib'
import { IDENTITY, type Matrix, multiply } from './matrices.js'
import { dictAt, key, listAt } from './objects.js'
import { operationsIn } from './operations.js'

const KINDS = ['ColorSpace', 'ExtGState', 'Font', 'Pattern', 'Shading', 'XObject']
const NAMES_A_RESOURCE = new Set(['cs', 'CS', 'gs', 'Tf', 'scn', 'SCN', 'sh', 'Do'])

function ensureDict(holder: PDFDict, name: string): PDFDict {
  const dict = dictAt(holder, name) ?? holder.context.obj({})
  holder.set(key(name), dict)
  return dict
}

/** A pattern lies on the page, whatever matrix is in force where it is used. */
function movedPattern(ref: PDFObject, { context }: PDFDict, matrix: Matrix): PDFObject {
  const original = context.lookup(ref)
  const pattern = original instanceof PDFRawStream ? original.clone() : context.lookup(ref, PDFDict).clone()
  const dict = pattern instanceof PDFRawStream ? pattern.dict : pattern
  const own = listAt(dict, 'Matrix').map((number) => Number(number.toString()))
  dict.set(key('Matrix'), context.obj(multiply(own.length > 0 ? (own as Matrix) : IDENTITY, matrix)))
  return context.register(pattern)
}

/**
 * Gives the page `to` the resources of `from`, for content that is drawn there under `matrix`. Their names get a prefix.
 * Returns what gives that content the new names.
 */
export function shareResources(from: PDFDict, to: PDFDict, prefix: string, matrix: Matrix): (source: string) => string {
  const names = new Map<string, string>()
  for (const kind of KINDS)
    for (const [name, value] of dictAt(dictAt(from, 'Resources'), kind)?.entries() ?? []) {
      const renamed = key(prefix + name.decodeText())
      names.set(name.toString(), renamed.toString())
      const resources = ensureDict(ensureDict(to, 'Resources'), kind)
      resources.set(renamed, kind === 'Pattern' ? movedPattern(value, to, matrix) : value)
    }
  return (content) =>
    content.includes('/')
      ? operationsIn(content)
          .map(({ operator, operands, source }) =>
            NAMES_A_RESOURCE.has(operator)
              ? [...operands.map((each) => names.get(each) ?? each), operator].join(' ')
              : source,
          )
          .join('\n')
      : content
}
