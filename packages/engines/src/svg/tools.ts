/** What changes the ids, rules and colours of an SVG. */
export type SvgTools = typeof import('./tools.lazy.js')

/** Loads those tools, with the CSS parser that they need. */
export const loadSvgTools = (): Promise<SvgTools> => import('./tools.lazy.js')
