import { isUrl, type Position } from '@crossdeck/ir'
import { posix } from '@crossdeck/platform'
import parseValue, { type Node } from 'postcss-value-parser'

interface Loader {
  read(source: string, position?: Position): string | undefined
  url(source: string, position?: Position): string
}

const isUrlFunction = (node: Node) => node.type === 'function' && node.value.toLowerCase() === 'url'
const targetOf = (node: Node | undefined) =>
  (node?.type === 'function' ? node.nodes[0] : node)?.value.replace(/\\(\W)/g, '$1') ?? ''

/** One stylesheet with its local imports put in, and its URLs as the loader spells them. */
export function flattenCss(text: string, source: string, position: Position | undefined, loader: Loader) {
  const remoteImports: string[] = []

  const flatten = (css: string, file: string, chain: string[]): string => {
    const resolve = (target: string) => (target.startsWith('/') ? target : posix.join(posix.dirname(file), target))
    // Markup in the deck itself has no file of its own to point at.
    const at = (node: Node): Position | undefined =>
      file ? { file, line: css.slice(0, node.sourceIndex).split('\n').length } : position

    const withoutImports = css.replace(
      /\/\*[\s\S]*?\*\/|@charset\s[^;]*;|@import\s*((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;{])*);/gi,
      (match, rule?: string, offset = 0) => {
        if (rule === undefined) return match.startsWith('/*') ? match : ' '.repeat(match.length)
        return `\ue000${offset}\ue000`.padEnd(match.length)
      },
    )
    const { nodes } = parseValue(withoutImports)
    const rewritten = parseValue.stringify(nodes, (node) => {
      const target = isUrlFunction(node) ? targetOf(node) : ''
      if (!target || isUrl(target) || target.startsWith('#')) return undefined
      return `url("${loader.url(resolve(target), at(node))}")`
    })

    return rewritten.replace(/\ue000(\d+)\ue000 */g, (_match, offset: string) => {
      const [first, ...rest] = parseValue(
        /^@import\s*((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;{])*);/i.exec(css.slice(Number(offset)))?.[1] ?? '',
      ).nodes
      const target = targetOf(first)
      if (isUrl(target)) remoteImports.push(target)
      if (!first || isUrl(target) || chain.includes(resolve(target))) return ''
      const imported = loader.read(resolve(target), at({ ...first, sourceIndex: Number(offset) }))
      return imported === undefined
        ? ''
        : underConditions(flatten(imported, resolve(target), [...chain, resolve(target)]), rest)
    })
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
