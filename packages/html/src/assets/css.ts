// The parser only says where things are. The text stays the author's, so that a browser makes the same of any mistake in it.
import { isUrl, type Position } from '@crossdeck/ir'
import { posix } from '@crossdeck/platform'
import parseValue, { type Node } from 'postcss-value-parser'
import type { CssParser } from './css-parser.js'

export interface Loader {
  read(source: string, position?: Position): string | undefined
  url(source: string, position?: Position): string
}

const isUrlFunction = (node: Node) => node.type === 'function' && node.value.toLowerCase() === 'url'
const targetOf = (node: Node | undefined) =>
  (node?.type === 'function' ? node.nodes[0] : node)?.value.replace(/\\(\W)/g, '$1') ?? ''

/** Replaces each `url()` that names a file. `urlOf` also gets its offset. */
export const withUrls = (css: string, urlOf: (file: string, offset: number) => string): string =>
  parseValue.stringify(parseValue(css).nodes, (node) => {
    const target = isUrlFunction(node) ? targetOf(node) : ''
    if (!target || isUrl(target) || target.startsWith('#')) return undefined
    return `url("${urlOf(target, node.sourceIndex)}")`
  })

/** One stylesheet with its local imports put in, and its URLs as the loader spells them. */
export function flattenCss(
  text: string,
  source: string,
  position: Position | undefined,
  loader: Loader,
  parse: CssParser,
) {
  const remoteImports: string[] = []

  function flatten(css: string, file: string, chain: string[]): string {
    const resolve = (target: string) => (target.startsWith('/') ? target : posix.join(posix.dirname(file), target))
    // Markup in the deck itself has no file of its own to point at.
    const at = (offset: number) => (file ? { file, line: css.slice(0, offset).split('\n').length } : position)
    const between = (start: number, end?: number) =>
      withUrls(css.slice(start, end), (target, offset) => loader.url(resolve(target), at(start + offset)))

    const imported = (params: string, offset: number) => {
      const [first, ...conditions] = parseValue(params).nodes
      const target = targetOf(first)
      if (isUrl(target)) remoteImports.push(target)
      const path = resolve(target)
      const sheet = !target || isUrl(target) || chain.includes(path) ? undefined : loader.read(path, at(offset))
      if (sheet === undefined) return ''
      // An unfinished end would spoil the rules that follow.
      return underConditions(flatten(parse(sheet).finished, path, [...chain, path]), conditions)
    }

    let result = ''
    let copiedTo = 0
    for (const { name, params, start, end } of parse(css).statements) {
      result += between(copiedTo, start) + (name === 'import' ? imported(params, start) : '')
      copiedTo = end
    }
    return result + between(copiedTo)
  }

  return { css: flatten(text, source, [source]), remoteImports }
}

/** Keeps what followed the target in `@import "a.css" layer(x) supports(…) screen`. */
function underConditions(css: string, conditions: Node[]): string {
  const isWrapper = (node: Node) => /^(layer|supports)$/i.test(node.value)
  const media = parseValue.stringify(conditions.filter((node) => !isWrapper(node))).trim()
  let result = css
  for (const node of conditions.filter(isWrapper)) {
    const argument = node.type === 'function' ? parseValue.stringify(node.nodes) : ''
    result = /^layer$/i.test(node.value) ? `@layer ${argument}{${result}\n}` : `@supports (${argument}){${result}\n}`
  }
  return media ? `@media ${media}{${result}\n}` : result
}
