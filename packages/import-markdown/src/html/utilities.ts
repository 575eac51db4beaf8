// The classes of Tailwind, UnoCSS and Bootstrap that say something which a slide keeps, as the CSS that they stand for.
import { type Element, wordsIn } from '../tree.js'

type Declarations = Record<string, string | undefined>

const FONT_SIZES: Declarations = {
  xs: '0.7em',
  sm: '0.8em',
  '3xl': '1.5em',
  '4xl': '2em',
  '5xl': '3em',
  '6xl': '3em',
  '7xl': '3em',
  '8xl': '3em',
  '9xl': '3em',
}
/** The other colours have names of CSS. */
const COLOURS: Declarations = { amber: 'orange', emerald: 'green', rose: 'red', sky: 'blue' }

function lengthOf(size: string): string | undefined {
  const [part, whole] = size.split('/').map(Number)
  if (part && whole) return `${Math.round((100 * part) / whole)}%`
  return size === 'full' ? '100%' : part ? `${part * 4}px` : /^\[?(\d.*?)\]?$/.exec(size)?.[1]
}

const UTILITIES: [RegExp, (word: string) => Declarations][] = [
  [/^(?:d-)?(flex|grid|block|inline-block)$/, (display) => ({ display })],
  [/^(hidden|d-none)$/, () => ({ display: 'none' })],
  [/^flex-(col|column)$/, () => ({ 'flex-direction': 'column' })],
  [/^(?:grid-cols|columns|cols)-?(\d+)$/, (count) => ({ 'column-count': count })],
  [/^grid-cols-\[(.+)\]$/, (tracks) => ({ 'grid-template-columns': tracks.replace(/[_,]/g, ' ') })],
  [/^col-(?:\w\w-)?(\d+)$/, (twelfths) => ({ width: lengthOf(`${twelfths}/12`) })],
  [/^(?:w|basis)-(.+)$/, (size) => ({ width: lengthOf(size) })],
  [/^h-(.+)$/, (size) => ({ height: size === 'full' ? undefined : lengthOf(size) })],
  [/^(?:float|pull)-(left|right)$/, (float) => ({ float })],
  [/^(absolute|fixed|abs-\w+)$/, () => ({ position: 'absolute' })],
  [/^text-(left|center|right)$/, (side) => ({ 'text-align': side })],
  [/^(m-auto|mx-auto|center)$/, () => ({ 'text-align': 'center' })],
  [/^text-(xs|sm|\dxl)$/, (size) => ({ 'font-size': FONT_SIZES[size] })],
  [/^(small|smaller)$/, () => ({ 'font-size': 'small' })],
  [/^(?:text|color|c)-\[?(#\w+|[a-z]+)(?:-?\d+)?\]?$/, (name) => ({ color: COLOURS[name] ?? name })],
  [/^font-(bold|semibold|extrabold)$/, () => ({ 'font-weight': 'bold' })],
  [/^(italic)$/, (style) => ({ 'font-style': style })],
  [/^(underline|line-through)$/, (line) => ({ 'text-decoration': line })],
  [/^(border|shadow|bg-)/, () => ({ border: 'solid' })],
]

/** UnoCSS also takes them as attributes, as in `<div flex>` or `<div grid="~ cols-2">`. */
function utilitiesOf({ attributes }: Element): string[] {
  return Object.entries(attributes).flatMap(([name, value]) => {
    if (name === 'class') return wordsIn(value)
    if (value === '') return name
    return /^(?:grid|flex|text|w|h)$/.test(name)
      ? wordsIn(value).map((word) => (word === '~' ? name : `${name}-${word}`))
      : []
  })
}

export const declarationsOfUtilities = (element: Element): Declarations[] =>
  utilitiesOf(element).flatMap((written): Declarations[] => {
    const word = written.replace(/^(?:!|(?:sm|md|lg):)/, '')
    const [pattern, declare] = UTILITIES.find(([each]) => each.test(word)) ?? []
    return declare ? [declare(pattern?.exec(word)?.[1] ?? '')] : []
  })
