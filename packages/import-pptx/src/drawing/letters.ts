// One line of text as a `<text>` element.
import type { Xml } from '@crossdeck/office/internal'
import { isSerif } from '../text/fonts.js'
import type { Run } from '../text/read.js'
import { SHIFTED } from '../text/set.js'
import { type Attributes, addressOf, colourAs, element } from './markup.js'

/** A run, and where it starts if it does not just follow the one before. */
export interface Span extends Run {
  x?: number
}

/** In ems of the line, downwards. */
const SHIFTS = { up: -0.33, down: 0.2 }
/** With these, a line runs from right to left in every program, and its anchor still means the same side. */
const [RIGHT_TO_LEFT, END_OF_DIRECTION] = ['\u202b', '\u202c']

function familiesOf({ font, isMonospace }: Run): string {
  const name = font.replace(/[^\p{L}\p{N} .+&_-]/gu, '').trim()
  const own = /^[a-z]+(?: [a-z]+)*$/i.test(name) ? name : name && `'${name}'`
  // These have the widths that lines are measured by. resvg finds our font for code only by its name.
  const standIns = isMonospace
    ? ['Courier New', 'JetBrains Mono', 'monospace']
    : isSerif(font)
      ? ['Times New Roman', 'serif']
      : ['Arial', 'sans-serif']
  return [...new Set([own, ...standIns])].filter(Boolean).join(', ')
}

const styleOf = (run: Run): Attributes => ({
  'font-family': familiesOf(run),
  'font-size': run.size * (run.shift ? SHIFTED : 1),
  'font-weight': run.isBold ? 'bold' : undefined,
  'font-style': run.isItalic ? 'italic' : undefined,
  'letter-spacing': run.tracking || undefined,
  'text-decoration':
    [run.isUnderlined && 'underline', run.isStruck && 'line-through'].filter(Boolean).join(' ') || undefined,
  ...colourAs('fill', run.colour),
})

const lookOf = (run: Run) => JSON.stringify([styleOf(run), run.shift, run.link, run.highlight])

/** Those that look alike and follow each other, as one. */
export function merged(spans: Span[]): Span[] {
  const all: Span[] = []
  for (const span of spans) {
    const last = all.at(-1)
    if (last && span.x === undefined && lookOf(last) === lookOf(span)) last.text += span.text
    else all.push({ ...span })
  }
  return all
}

/** `place` has the element's own attributes. What all spans share is said once. */
export function textElement(spans: Span[], place: Attributes, isRightToLeft: boolean): Xml {
  const styles = spans.map(styleOf)
  const common = Object.entries(styles[0] ?? {}).filter(([name, value]) => styles.every((each) => each[name] === value))
  let baseline = 0
  const content = spans.map((span, index) => {
    const own = Object.entries(styles[index] ?? {}).filter(([name]) => !common.some(([other]) => other === name))
    // Firefox has no `baseline-shift`.
    const shift = span.shift ? SHIFTS[span.shift] * span.size : 0
    const attributes = { x: span.x, dy: shift - baseline || undefined, ...Object.fromEntries(own) }
    baseline = shift
    const text = span.isCapitals ? span.text.toUpperCase() : span.text
    const isPlain = Object.values(attributes).every((value) => value === undefined)
    const styled = isPlain ? text : element('tspan', attributes, text)
    const href = addressOf(span.link)
    return href ? element('a', { 'xlink:href': href }, styled) : styled
  })
  const hasSpaces = /^ | {2}/.test(spans.map(({ text }) => text).join(''))
  // Chinese and Japanese draw the same characters in different ways.
  const language = spans.find(({ lang }) => /^(?:zh|ja|ko)\b/.test(lang ?? ''))?.lang
  return element(
    'text',
    { ...place, ...Object.fromEntries(common), 'xml:lang': language, 'xml:space': hasSpaces ? 'preserve' : undefined },
    ...(isRightToLeft ? [RIGHT_TO_LEFT, ...content, END_OF_DIRECTION] : content),
  )
}
