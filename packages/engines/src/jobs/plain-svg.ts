/** An SVG without HTML, and with colours that all programs read. */
export interface PlainSvg {
  /** Missing if the given one is plain already. */
  svg?: string
  /** The HTML elements in its labels that could not be drawn. */
  leftOut: string[]
}

/** Functions that only browsers know, and `rgb()` unless it has commas and whole numbers. A quick test, and no parser. */
export const MODERN_CSS =
  /\b(?:var|light-dark|color|color-mix|(?:ok)?l(?:ab|ch)|hwb|hsla?)\(|\brgba?\((?!\s*\d+%?\s*,\s*\d+%?\s*,\s*\d+%?\s*[,)])/i

const CSS_TRANSFORM = /(?<![\w-])(?:transform|translate|rotate|scale)\s*:|transform-origin/i

/** False for most SVGs, which then need no engine. */
export const mayNeedBrowser = (svg: string): boolean =>
  svg.includes('foreignObject') || MODERN_CSS.test(svg) || CSS_TRANSFORM.test(svg)
