// The words of other converters. Some would change the slides there, and get a warning. Others are for another medium.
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

/** Attributes and `%options` for PDF, EPUB and DocBook. A source may be an article too, so they are no mistakes. */
export const FOR_OTHER_CONVERTERS =
  `pdfwidth scaledwidth scale fit contentwidth contentdepth orientation tabstyle floatstyle
  xreflabel page-layout toclevels outlinelevels outline-title stacked subject-stop
  %breakable %unbreakable %keep-together %always %autofit %nonfacing %untitled %pgwide %rotate %compact %mixed %noopener`.split(
    /\s+/,
  )
