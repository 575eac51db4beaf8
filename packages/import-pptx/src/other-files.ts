// What people take for a PowerPoint file, and how each becomes one.

export const ENCRYPTED =
  'this file is encrypted; in PowerPoint, take its password or protection off under File > Info, and save a copy'
const NO_SLIDES = 'and "crossdeck import" takes PowerPoint (.pptx) and Markdown files'
const KEYNOTE = 'this is a Keynote file; in Keynote, choose File > Export To > PowerPoint, and import that'
const WORD = `this is a Word document, ${NO_SLIDES}`
const EXCEL = `this is an Excel workbook, ${NO_SLIDES}`

/** The start of the container that Office used until 2007, and still uses for a file with a password. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'
/** Its directory has entries of this size, each of which starts with a name in UTF-16. */
const ENTRY_SIZE = 128
/** What it is, by the first of these names that it has. A presentation may hold a document or a workbook. */
const BY_STREAM = Object.entries({
  EncryptedPackage: ENCRYPTED,
  'PowerPoint Document':
    "this is PowerPoint's old format (.ppt); open it in PowerPoint or LibreOffice, and save it as .pptx",
  WordDocument: WORD,
  Workbook: EXCEL,
})

function hasStream(bytes: Uint8Array, name: string): boolean {
  const codes = [...`${name}\0`].flatMap((letter) => [letter.charCodeAt(0), 0])
  for (let at = 0; at < bytes.length; at += ENTRY_SIZE)
    if (codes.every((code, index) => bytes[at + index] === code)) return true
  return false
}

/** The message for a file that is no zip file. */
export function whatElseIs(bytes: Uint8Array, file: string): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 64))
  if (head.startsWith('PK')) return undefined
  if (head === '') return 'this file is empty; get it again, as it may not have been copied or downloaded whole'
  if (head.startsWith(COMPOUND_FILE))
    return BY_STREAM.find(([name]) => hasStream(bytes, name))?.[1] ?? `this is an old Office file, ${NO_SLIDES}`
  if (head.startsWith('%PDF')) return 'this is a PDF; import the PowerPoint file that it was made from'
  if (head.startsWith('version https://git-lfs'))
    return 'this only points to a file in Git LFS; fetch that with "git lfs pull"'
  if (/\.a(?:scii)?doc$/i.test(file)) return 'this is AsciiDoc already; build it with "crossdeck build"'
  if (/\.gslides$/i.test(file))
    return 'this only links to Google Slides; there, choose File > Download > Microsoft PowerPoint, and import that'
  return 'this is not a PowerPoint file; open it in the program that made it, and save it as .pptx, or if it is Markdown, name its dialect with --from'
}

const BY_ENTRY: [RegExp, string][] = [
  [/^word\//, WORD],
  [/^xl\//, EXCEL],
  [/\.iwa$|(?:^|\/)(?:Index\.zip|index\.apxl)$/, KEYNOTE],
  [/^content\.xml$/, 'this is an OpenDocument file; if it has slides, open it in LibreOffice, and save it as .pptx'],
]

/** The message for a zip file with these entries, unless it was once a presentation. */
export function whatElseHolds(entries: ReadonlyMap<string, unknown>): string | undefined {
  const names = [...entries.keys()]
  if (names.some((name) => name.startsWith('ppt/'))) return undefined
  const known = BY_ENTRY.find(([pattern]) => names.some((name) => pattern.test(name)))
  return known?.[1] ?? 'this is a zip file, and no presentation; unpack it, and import the .pptx file in it'
}
