import type { AnyNode } from 'postcss'
import parse from 'postcss-safe-parser'

/** Where things are in a stylesheet. */
interface Outline {
  /** Its `@import` and `@charset` rules, which cannot stand inside another sheet. */
  statements: { name: string; params: string; start: number; end: number }[]
  /** Its text as a browser takes it: what is open at the end is closed, and what is left over is dropped. */
  finished: string
}

function closingOf(node: AnyNode | undefined, css: string): string {
  if (node?.type === 'comment') return css.includes('*/', node.source?.start?.offset) ? '' : '*/'
  return node && 'nodes' in node && node.nodes && !node.source?.end ? `${closingOf(node.last, css)}}` : ''
}

export default function outlineOf(css: string): Outline {
  // A browser skips the `<!--` that old pages start a style with. Without `map`, postcss would read a source map's file.
  const root = parse(css.replaceAll('<!--', '    '), { map: false })
  const statements: Outline['statements'] = []
  root.walkAtRules(/^(?:import|charset)$/i, ({ name, params, nodes, source }) => {
    const [start = 0, end = css.length] = [source?.start?.offset, source?.end?.offset]
    if (!nodes) statements.push({ name: name.toLowerCase(), params, start, end })
  })
  const closing = closingOf(root.last, css)
  return { statements, finished: closing ? css + closing : css.slice(0, root.last?.source?.end?.offset ?? 0) }
}
