/** What changes the ids, rules and colours of an SVG. */
export type SvgTools = typeof import('./tools.lazy.js').default

/** Loads those tools, with the CSS parser that they need. */
export const loadSvgTools = async (): Promise<SvgTools> => (await import('./tools.lazy.js')).default
