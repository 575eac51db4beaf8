// asciidoctor-reveal.js runs on reveal.js 4.5. These are the variables that its themes had, where version 6 has others.

const LARGE_HEADINGS = {
  'heading-font-weight': 'normal',
  'heading1-size': '3.77em',
  'heading2-size': '2.11em',
  'heading3-size': '1.55em',
}
const GOTHIC = 'League Gothic,Impact,sans-serif'

const VARIABLES: Record<string, Record<string, string> | undefined> = {
  beige: { ...LARGE_HEADINGS, 'main-font-size': '40px', 'main-font': 'Lato,sans-serif', 'heading-font': GOTHIC },
  dracula: {
    ...LARGE_HEADINGS,
    'main-font-size': '40px',
    'heading-font': GOTHIC,
    'background-color': '#282a36',
    background: '#282a36',
  },
  night: { 'main-color': '#eee', 'heading-color': '#eee' },
  serif: { 'heading-font-weight': 'normal', 'main-font-size': '40px' },
  simple: { ...LARGE_HEADINGS, 'heading-text-transform': 'none' },
  sky: { 'heading-letter-spacing': '-.08em', 'link-color': '#3b759e' },
}

/** The rules that give one of version 6's themes the look that it had. */
export function earlierLookOf(theme: string): string {
  const declarations = Object.entries(VARIABLES[theme] ?? {}).map(([name, value]) => `--r-${name}:${value}`)
  return declarations.length > 0 ? `:root{${declarations.join(';')}}` : ''
}
