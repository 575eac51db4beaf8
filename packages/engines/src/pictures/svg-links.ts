import { Parser } from 'htmlparser2'

/** A picture that an SVG links, with the place of the attribute that names it. */
export interface SvgLink {
  source: string
  attribute: string
  start: number
  end: number
}

const SHOWS_PICTURE = /^(?:\w+:)?(?:image|feImage|img)$/
const NAMES_FILE = /^(?:\w+:)?href$|^src$/

/** It gives places and no tree, so that all else in the file can stay as it is written, such as its entities. */
export function linksIn(svg: string): SvgLink[] {
  const links: SvgLink[] = []
  let element = ''
  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        element = name
      },
      onattribute(attribute, value) {
        const source = value.trim()
        if (SHOWS_PICTURE.test(element) && NAMES_FILE.test(attribute) && !/^(?:data:|#|$)/i.test(source))
          links.push({ source, attribute, start: parser.startIndex, end: parser.endIndex })
      },
    },
    { xmlMode: true },
  )
  parser.end(svg)
  return links
}

/** The SVG with other URLs for some of its links, in UTF-8. */
export function withLinks(svg: string, urls: ReadonlyMap<SvgLink, string>): Uint8Array {
  let changed = svg
  for (const [{ attribute, start, end }, url] of [...urls].reverse())
    changed = `${changed.slice(0, start)}${attribute}="${url}"${changed.slice(end)}`
  // Its declaration may name the encoding that it had.
  return new TextEncoder().encode(changed.startsWith('<?xml ') ? changed.slice(changed.indexOf('?>') + 2) : changed)
}
