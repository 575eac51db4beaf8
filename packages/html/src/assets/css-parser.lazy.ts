import parse from 'postcss-safe-parser'

/** A browser skips the `<!--` that old pages start a style with. Without `map`, postcss would read a source map's file. */
export default (css: string): ReturnType<typeof parse> => parse(css.replaceAll('<!--', '    '), { map: false })
