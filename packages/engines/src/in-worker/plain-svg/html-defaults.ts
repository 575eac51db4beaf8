// The style that HTML has before any rule of the picture's: a browser's own, and that of old attributes.
import { type Declaration, parseStyle } from '../../svg/css.js'
import type { XmlElement } from '../../svg/tree.js'

const BY_TAGS = Object.entries({
  'html body div p ul ol dl dt dd h1 h2 h3 h4 h5 h6 pre blockquote hr center': 'display:block',
  'section article header footer main figure figcaption caption': 'display:block',
  'head style script title annotation': 'display:none',
  'p ul ol dl pre': 'margin:1em 0',
  'ul ol': 'padding-left:40px',
  ul: 'list-style-type:disc',
  ol: 'list-style-type:decimal',
  li: 'display:list-item',
  blockquote: 'margin:1em 40px',
  hr: 'margin:0.5em 0;border:1px solid #9a9a9a',
  table: 'display:table;box-sizing:border-box',
  tr: 'display:table-row',
  'td th': 'display:table-cell;padding:1px;vertical-align:middle',
  'center th caption': 'text-align:center',
  'b strong th h1 h2 h3 h4 h5 h6': 'font-weight:bold',
  h1: 'font-size:2em;margin:0.67em 0',
  h2: 'font-size:1.5em;margin:0.83em 0',
  h3: 'font-size:1.17em;margin:1em 0',
  'h4 h5 h6': 'margin:1.33em 0',
  'i em cite var': 'font-style:italic',
  'u ins': 'text-decoration:underline',
  's del strike': 'text-decoration:line-through',
  'code tt kbd samp pre': 'font-family:monospace',
  pre: 'white-space:pre',
  mark: 'background-color:yellow',
  'small sub sup h5 h6': 'font-size:smaller',
  big: 'font-size:larger',
  sub: 'vertical-align:sub',
  sup: 'vertical-align:super',
}).map(([names, style]) => ({ names: names.split(' '), declarations: parseStyle(style) }))

const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48]

function fontSizeFor(size: string): string {
  const step = Number.parseInt(size, 10) + (/^[+-]/.test(size) ? 3 : 0)
  return `${FONT_SIZES[Math.min(Math.max(step, 1), FONT_SIZES.length) - 1] ?? 16}px`
}

/** `table` is the one that the element is in. */
export function htmlDefaults({ name, attributes }: XmlElement, table: XmlElement | undefined): Declaration[] {
  const { color, face, size, align, valign, bgcolor, width, height, href } = attributes
  const ofTable = /^(?:table|td|th)$/.test(name) ? table?.attributes : undefined
  const given = {
    ...(name === 'font' && { color, 'font-family': face, 'font-size': size && fontSizeFor(size) }),
    ...(name === 'a' && href && { color: '#0000ee', 'text-decoration': 'underline' }),
    'text-align': name === 'table' ? undefined : align,
    'vertical-align': valign,
    'background-color': bgcolor,
    width,
    height,
    border: Number(ofTable?.border) > 0 ? '1px solid #808080' : undefined,
    padding: name === 'table' ? undefined : ofTable?.cellpadding,
  }
  return [
    ...BY_TAGS.flatMap(({ names, declarations }) => (names.includes(name) ? declarations : [])),
    ...Object.entries(given).flatMap(([property, value]) => (value ? { property, value, isImportant: false } : [])),
  ]
}
