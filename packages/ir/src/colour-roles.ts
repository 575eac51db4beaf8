/** Each of Asciidoctor's colour names: as text on a light slide and on a dark one, and as a background. */
const SHADES = {
  aqua: ['#006f7a', '#5fe3ee', '#8ff0f5'],
  black: ['#000000', '#a9afbb', '#000000'],
  blue: ['#1446d0', '#8fb4ff', '#1446d0'],
  fuchsia: ['#b0129f', '#ff94f0', '#b0129f'],
  gray: ['#60646c', '#b0b4bc', '#60646c'],
  green: ['#0b7030', '#6fd68f', '#0b7030'],
  lime: ['#3b7500', '#a4ee55', '#b4f56e'],
  maroon: ['#86141c', '#f0a0a0', '#86141c'],
  navy: ['#12206e', '#aab6f5', '#12206e'],
  olive: ['#646400', '#cfcf70', '#646400'],
  purple: ['#6f1fa0', '#d3a4ff', '#6f1fa0'],
  red: ['#c41a16', '#ff8a80', '#c41a16'],
  silver: ['#6c7078', '#d0d3d9', '#d0d3d9'],
  teal: ['#00696b', '#62d0cc', '#00696b'],
  white: ['#70747c', '#ffffff', '#ffffff'],
  yellow: ['#806800', '#ffe45c', '#ffe45c'],
} as const
const LIGHT_BACKGROUNDS = ['aqua', 'lime', 'silver', 'white', 'yellow']

/** What the roles `red` and `red-background`, and those of the other colours, look like. All can be read. */
export interface ColourRole {
  onLight: string
  onDark: string
  background: string
  isBackgroundDark: boolean
}

/** Asciidoctor's colour roles, by their names. */
export const COLOUR_ROLES: ReadonlyMap<string, ColourRole> = new Map(
  Object.entries(SHADES).map(([name, [onLight, onDark, background]]) => [
    name,
    { onLight, onDark, background, isBackgroundDark: !LIGHT_BACKGROUNDS.includes(name) },
  ]),
)
