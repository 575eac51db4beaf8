import fontsJson from 'embed:./picture-fonts.build.mjs'
import { parseXml, type XmlElement } from '../svg/tree.js'

const { files, letters } = JSON.parse(fontsJson) as { files: string[]; letters: string }
const KNOWN = new Set(letters)
const NOT_SEEN = /[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u

function bytesOf(base64: string): Uint8Array {
  const binary = atob(base64)
  return new Uint8Array(binary.length).map((_zero, index) => binary.charCodeAt(index))
}

/** As resvg takes them. */
export const FONTS = {
  fontBuffers: files.map(bytesOf),
  defaultFontFamily: 'Arimo',
  sansSerifFamily: 'Arimo',
  serifFamily: 'Arimo',
  monospaceFamily: 'JetBrains Mono',
}

function shownText(node: XmlElement | string, isInText = false): string {
  if (typeof node === 'string') return isInText ? node : ''
  if (/^(?:title|desc|metadata|foreignObject)$/.test(node.name) || node.attributes.display === 'none') return ''
  return node.children.map((child) => shownText(child, isInText || node.name === 'text')).join('')
}

/** The letters of an SVG's text for which these fonts have no glyph, each of them once. */
export function lostLettersOf(svg: string): string[] {
  const text = shownText(parseXml(svg, 'svg') ?? '').normalize()
  return [...new Set(text)].filter((letter) => !KNOWN.has(letter) && !NOT_SEEN.test(letter))
}
