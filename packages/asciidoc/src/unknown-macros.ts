import { nearest, type Position } from '@crossdeck/ir'
import type { DraftDeck } from '@crossdeck/passes/internal'
import { allSlides, visitProse } from '@crossdeck/passes/internal'
import type { State } from './state.js'
import { BLOCK_MACROS, EXPERIMENTAL_MACROS, INLINE_MACROS } from './vocabulary/macros.js'

/** `name:target[attributes]`, or with two colons. After a backslash it is meant as text. */
const MACRO = /(?<![\w\\:./@-])([a-z][a-z\d_-]{1,30})(::?)([^\s:[\]][^\s[\]]{0,300})?\[([^\][\n]{0,300})\]/g

const DIRECTIVES = ['ifdef', 'ifndef', 'ifeval', 'endif', 'tag', 'end']

/** Those of extensions in wide use. Any other name needs more signs of being a macro. */
const WELL_KNOWN = ['emoji', 'gist', 'man', 'barcode', 'asciinema', 'tweet', 'twitter', 'glossterm', 'javadoc']

/** As in `names:string[]`. */
const TYPE = /^(?:string|number|boolean|bool|int|long|float|double|char|byte|any|unknown|object|[A-Z]\w*)$/

interface Found {
  name: string
  isBlock: boolean
  target: string
  attributes: string
  /** Nothing else stands in its line. */
  isAlone: boolean
}

/** Prose and program text have colons and brackets too: `source:Roe[3]`, `std::vector[i]`. */
function looksLikeMacro({ name, isBlock, target, attributes, isAlone }: Found): boolean {
  if (WELL_KNOWN.includes(name)) return true
  if (isBlock) return isAlone && (!/^(?:\d+|[a-z])$/.test(attributes) || /\.\w+$/.test(target))
  return target !== '' && !TYPE.test(target) && (attributes === '' || /^(?:[^,]*,\s*)*[\w-]+=[^=]/.test(attributes))
}

function problemOf(found: Found): string | undefined {
  const { name, isBlock, isAlone } = found
  const own = Object.keys(isBlock ? BLOCK_MACROS : INLINE_MACROS)
  const colons = isBlock ? '::' : ':'
  if (!isBlock && Object.hasOwn(EXPERIMENTAL_MACROS, name)) return `${name}: needs :experimental: in the header`
  if (isBlock && isAlone && name !== 'include' && own.includes(name)) return `${name}:: needs a blank line above it`
  if (!isBlock && isAlone && Object.hasOwn(BLOCK_MACROS, name) && !own.includes(name)) return `${name} takes two colons`
  if (name.startsWith('cite') && own.includes(name) && found.attributes === '')
    return `${name}: needs a key in its brackets`
  // It was escaped.
  if (own.includes(name) || DIRECTIVES.includes(name)) return undefined
  if (!looksLikeMacro(found)) return undefined
  const meant = nearest(name, own)
  if (meant) return `there is no macro ${name}${colons}; did you mean ${meant}${colons}?`
  return `no extension for ${name}${colons} is loaded; install one for Asciidoctor.js and name it with -r, or put this in backticks`
}

/** Whether the author has kept AsciiDoc away from it, with plus signs or `pass:`. */
function isPassedThrough(start: string, position: Position | undefined, state: State): boolean {
  const line = state.trail.textAt(position) ?? ''
  const passages = line.match(/(?<!\w)\+\S.*?\+|\+\+.*?\+\+|pass:\w*\[.*?\]/g) ?? []
  return passages.some((passage) => passage.includes(start))
}

/** Warns of each macro that stands on a slide as its source, because nothing has taken it. */
export function findUnknownMacros(draft: DraftDeck, state: State): void {
  for (const slide of allSlides(draft)) {
    visitProse([...(slide.title ?? []), ...slide.blocks, ...slide.notes], slide.position, (node, positionAt) => {
      if (node.type !== 'text' || !node.value.includes('[')) return
      for (const match of node.value.matchAll(MACRO)) {
        const [written, name = '', colons = '', target = '', attributes = ''] = match
        const isAlone = node.value.split('\n').includes(written)
        const problem = problemOf({ name, isBlock: colons === '::', target, attributes, isAlone })
        const position = positionAt(match.index)
        if (problem && !isPassedThrough(name + colons, position, state))
          state.warn('unknown-macro', `"${written}" shows as it is written: ${problem}`, position)
      }
    })
  }
}
