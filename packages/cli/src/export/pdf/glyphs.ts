// PDF/UA wants to know the character of each glyph, and forbids the box that stands for a missing one.

import { type PDFDict, PDFHexString, type PDFRef, PDFString } from '@cantoo/pdf-lib'
import { dictAt, key, readStream, streamOf, textAt, type Zlib } from './objects.js'
import { type Operation, operationsIn, propertyOf } from './operations.js'

interface Use {
  pages: Set<PDFRef>
  /** The text of the cluster that it was seen in, such as a ligature. */
  text?: string
}

const SHOWS_TEXT = new Set(['Tj', 'TJ'])
/** In hexadecimal UTF-16: no character at all, and the two orders of the byte order mark. */
const FORBIDDEN = /^(?:....)*(?:0000|FEFF|FFFE)/i
/** A word joiner, for a glyph that adds no character to those of its cluster. */
const NO_TEXT = '\u2060'

const digitsOf = (font: PDFDict) => (textAt(font, 'Subtype') === 'Type0' ? 4 : 2)
const hex = (code: number, digits: number) => code.toString(16).toUpperCase().padStart(digits, '0')
const numberIn = (token = '') => Number.parseInt(token.slice(1), 16)
const textIn = (token: string) => (token[0] === '<' ? PDFHexString : PDFString).of(token.slice(1, -1)).decodeText()

/** The characters of a font's codes, in hexadecimal UTF-16. */
function readCharacters(map: string): Map<number, string> {
  const characters = new Map<number, string>()
  for (const { operator, operands } of operationsIn(map)) {
    if (operator === 'endbfchar')
      for (let at = 0; at < operands.length; at += 2)
        characters.set(numberIn(operands[at]), operands[at + 1]?.slice(1, -1) ?? '')
    if (operator !== 'endbfrange') continue
    for (let at = 0; at < operands.length; at += 3) {
      const [first, last, start = ''] = [numberIn(operands[at]), numberIn(operands[at + 1]), operands[at + 2]]
      for (let code = first; code <= last; code++)
        characters.set(code, start.slice(1, -5) + hex(Number.parseInt(start.slice(-5), 16) + code - first, 4))
    }
  }
  return characters
}

function writeCharacters(characters: [number, string][], digits: number): string {
  const lines = characters.map(([code, text]) => `<${hex(code, digits)}> <${text}>`)
  const sections: string[] = []
  // The format allows no more in a section.
  for (let part = lines.splice(0, 100); part.length > 0; part = lines.splice(0, 100))
    sections.push(`${part.length} beginbfchar`, ...part, 'endbfchar')
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    `1 begincodespacerange <${'0'.repeat(digits)}> <${'F'.repeat(digits)}> endcodespacerange`,
    ...sections,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n')
}

/** The glyphs that the pages show. */
export class Glyphs {
  readonly #fonts = new Map<PDFDict, Map<number, Use>>()
  readonly #characters = new Map<PDFDict, Map<number, string>>()

  constructor(private readonly zlib: Zlib) {}

  #charactersOf(font: PDFDict): Map<number, string> {
    const characters =
      this.#characters.get(font) ?? readCharacters(readStream(font.lookup(key('ToUnicode')), this.zlib))
    this.#characters.set(font, characters)
    return characters
  }

  /** The string that shows a space, if the font has kept that glyph. */
  spaceOf(font: PDFDict): string | undefined {
    for (const [code, text] of this.#charactersOf(font)) if (text === '0020') return `<${hex(code, digitsOf(font))}>`
    return undefined
  }

  lastCharacterOf(font: PDFDict, string: string): string {
    const code = Number.parseInt(string.slice(-1 - digitsOf(font)), 16)
    return textIn(`<FEFF${this.#charactersOf(font).get(code) ?? ''}>`)
  }

  note(operations: Operation[], resources: PDFDict | undefined, page: PDFRef): void {
    let uses = new Map<number, Use>()
    let digits = 4
    let cluster: string | undefined
    for (const operation of operations) {
      const { operator, operands } = operation
      const font = operator === 'Tf' && dictAt(dictAt(resources, 'Font'), operands[0]?.slice(1) ?? '')
      if (font) {
        uses = this.#fonts.get(font) ?? new Map()
        this.#fonts.set(font, uses)
        digits = digitsOf(font)
      } else if (operator === 'BDC' || operator === 'EMC') {
        const text = propertyOf(operation, 'ActualText')
        cluster = text && textIn(text)
      }
      if (!SHOWS_TEXT.has(operator)) continue
      for (const codes of operands.filter((token) => token[0] === '<'))
        for (let at = 1; at < codes.length - 1; at += digits) {
          const code = Number.parseInt(codes.slice(at, at + digits), 16)
          const use = uses.get(code) ?? { pages: new Set() }
          uses.set(code, use)
          use.pages.add(page)
          use.text ??= cluster
          cluster &&= NO_TEXT
        }
    }
  }

  /** Gives each glyph that has no character the text that it was seen in. Returns the pages where that is no help. */
  mend(): Set<PDFRef> {
    const failed = new Set<PDFRef>()
    for (const [font, uses] of this.#fonts) {
      const characters = this.#charactersOf(font)
      const lacking = [...uses].filter(([code]) => code === 0 || FORBIDDEN.test(characters.get(code) || '0000'))
      for (const [code, { pages, text }] of lacking) {
        const known = text?.replace(/[\0\ufeff\ufffe]/g, NO_TEXT) ?? (characters.get(code) === 'FEFF' && NO_TEXT)
        if (code > 0 && known) characters.set(code, Buffer.from(known, 'utf16le').swap16().toString('hex'))
        else for (const page of pages) failed.add(page)
      }
      if (lacking.length === 0) continue
      const map = streamOf(font.context.obj({}), writeCharacters([...characters], digitsOf(font)), this.zlib)
      font.set(key('ToUnicode'), font.context.register(map))
    }
    return failed
  }
}
