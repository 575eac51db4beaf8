import type { AbstractNode } from '@asciidoctor/core'
import type { State } from './state.js'

const THEME = 'highlight.js colours all code; name one of its themes with :highlightjs-theme:'

/** What other converters act on and crossdeck does not, with what happens instead. docs/switching.md lists the same. */
export const IGNORED = {
  inHeader: new Map([
    ['rouge-style', THEME],
    ['pygments-style', THEME],
    ['coderay-css', THEME],
    ['iconfont-name', "icons are Font Awesome Free's; add another font with :customcss:"],
    ['toc-class', 'give toc::[] a role'],
    ['linkcss', 'stylesheets are linked with --assets link'],
    ['nolang', 'the page always names its language, for screen readers'],
  ]),
  onBlocks: new Map([
    ['fallback', 'every supported browser shows SVG'],
    ['itemwidth', 'descriptions take the width that labelwidth leaves'],
    ['nofollow-option', 'links get no rel="nofollow"'],
  ]),
}

export function warnOfIgnored(node: AbstractNode, state: State): void {
  for (const [name, instead] of IGNORED.onBlocks)
    if (name in node.attributes)
      state.warn('ignored', `${name.replace(/(.*)-option/, '%$1')} has no effect: ${instead}`)
}
