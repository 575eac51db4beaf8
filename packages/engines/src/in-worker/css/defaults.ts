// The style that an element has before any rule of the picture's: a browser's own, and that of its attributes.
import { type Declaration, parseStyle } from '../../svg/css.js'
import { PAINTS } from '../../svg/recolour.js'
import { attributesOf } from '../dom/trees.js'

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

const declarationsOf = (given: [string, string | undefined][]): Declaration[] =>
  given.flatMap(([property, value]) => (value ? { property, value: value.trim(), isImportant: false } : []))

export function htmlDefaults(element: Element): Declaration[] {
  const name = element.localName
  const { color, face, size, align, valign, bgcolor, width, height, href } = attributesOf(element)
  const table = /^(?:table|td|th)$/.test(name) ? element.closest('table') : null
  const ofTable = table && attributesOf(table)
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
    ...declarationsOf(Object.entries(given)),
  ]
}

const PRESENTATION =
  /^(?:(?:(?:fill|stroke|stop|flood)-)?opacity|lighting-color|font-(?:size|family|weight|style)|text-anchor|(?:dominant|alignment)-baseline|display)$/

/** An attribute of SVG that stands for a declaration which is inherited, or has to be worked out. */
export const isStyleAttribute = (name: string, value: string): boolean =>
  PAINTS.includes(name) ||
  PRESENTATION.test(name) ||
  (value.includes('var(') && /^[a-z-]+$/.test(name) && !/^(?:style|content|href|data-.*|aria-.*)$/.test(name))

export const presentationOf = (attributes: Record<string, string>): Declaration[] =>
  declarationsOf(Object.entries(attributes).filter(([name, value]) => isStyleAttribute(name, value)))
