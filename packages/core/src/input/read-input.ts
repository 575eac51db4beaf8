import { CrossdeckError, LIMITS, messageOf } from '@crossdeck/ir'
import type { Disk } from '@crossdeck/platform'
import type { Report } from '../report.js'

/** IR JSON spells a deck out at many times the length of its source. */
const LARGEST_INPUT = LIMITS.sourceSize * 10

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file; check the path',
  EISDIR: 'this is a folder; name the AsciiDoc file in it',
  EACCES: 'this file may not be read; check its permissions',
  EPERM: 'this file may not be read; check its permissions',
  EBUSY: 'this file is locked by another program; close it and try again',
}

export const whyUnreadable = (error: unknown): string =>
  REASONS[String(Reflect.get(Object(error), 'code'))] ?? messageOf(error)

const tooLarge = (file: string): CrossdeckError =>
  new CrossdeckError('limit-exceeded', `the source exceeds ${LIMITS.sourceSize} characters; split the deck`, {
    position: { file, line: 1 },
  })

const POWERPOINT = /\.(?:ppt|pps|pot)[xm]?$/i

const mustBeImported = (file: string): CrossdeckError =>
  new CrossdeckError(
    'not-a-deck',
    'this is a PowerPoint file, and crossdeck builds from AsciiDoc; "crossdeck import" turns it into that',
    { position: { file } },
  )

/** Says so when a source is a PowerPoint file under any name. A zip file spells out the names of its entries. */
export function checkIsNoPowerPoint(bytes: Uint8Array, file: string): void {
  const isZip = String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04'
  if (isZip && new TextDecoder().decode(bytes).includes('ppt/presentation.xml')) throw mustBeImported(file)
}

/** Reads the file that the caller named, which no safe mode restricts. */
export function readInput(disk: Disk, absolute: string, file: string): Uint8Array {
  // By its name, as it may be too large to be read.
  if (POWERPOINT.test(file) && disk.stat(absolute)) throw mustBeImported(file)
  try {
    if ((disk.stat(absolute)?.size ?? 0) <= LARGEST_INPUT) return disk.read(absolute)
  } catch (error) {
    throw new CrossdeckError('unreadable-input', whyUnreadable(error), { position: { file }, cause: error })
  }
  throw tooLarge(file)
}

export const isMarkdown = (file: string): boolean => /\.(?:md|markdown|mdx|[qr]md)$/i.test(file)

/** Says so when the text is plainly something other than an AsciiDoc deck. */
export function checkIsAsciidoc(text: string, file: string, report: Report): void {
  const refuse = (message: string) => new CrossdeckError('not-a-deck', message, { position: { file } })
  if (text.length > LIMITS.sourceSize) throw tooLarge(file)
  if (text.trim() === '')
    throw refuse('this file is empty; a deck starts with a line such as "= Title", and "crossdeck init" writes one')
  if (/^\s*(?:<!doctype html|<html\b)/i.test(text))
    throw refuse('this is an HTML page; name the AsciiDoc file that it was made from')
  if (/^\s*\{\s*"/.test(text)) throw refuse('this is JSON; if it is a deck from "crossdeck ir", pass --from ir')

  const advice = 'start slides with "== Title", or put the Markdown in a [markdown] block'
  if (isMarkdown(file))
    throw refuse('this is a Markdown file, and crossdeck reads AsciiDoc; "crossdeck import" turns it into that')
  if (!/^=+ \S/m.test(text) && /^#+ \S/m.test(text) && /^---$/m.test(text)) {
    report.warn(
      'markdown-deck',
      `this looks like a Markdown deck, and in AsciiDoc "---" does not start a slide; ${advice}`,
      { file, line: 1 },
    )
  }
}
