// Every word that an editor offers means something on every backend: it changes the file, or the author is warned.

import { convert } from 'crossdeck'
import { STEP_EFFECTS } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { describeVocabulary } from '../packages/asciidoc/dist/index.js'
import {
  ASCIIDOCTOR_BLOCK_ATTRIBUTES,
  describeAsciidoctorHeader,
} from '../packages/asciidoc/src/vocabulary/asciidoctor.ts'
import { THEOREM_KINDS } from '../packages/ir/dist/internal.js'
import { largePhoto, png } from './support/pictures.js'

const FILES = {
  'a.png': png(40, 20, () => [0, 90, 90]),
  'b.png': png(40, 20, () => [200, 90, 0]),
  'other/a.png': png(40, 20, () => [0, 0, 0]),
  'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect class="step" width="1" height="1"/></svg>',
  'a.jpg': await largePhoto(3000, 900),
  'a.webm': 'a film',
  'a.html': '<p>A page',
  'a.css': 'p { color: red }',
  'a.js': 'console.log(1)',
  'docinfo-footer.html': '<meta name="a">',
  'style.puml': 'title Tides',
  'a.bib':
    '@book{b, author={Roe, A}, title={Tides}, edition=2, year=1999} @book{a, author={Lin, B}, title={Waves}, year=2001}',
  'b.bib': '@book{b, author={Ho, C}, title={Seas}, year=1980} @book{a, author={Bo, D}, title={Bays}, year=1990}',
}

/** Where a word can stand. `§` is its place, and the deck without it is the one to compare with. */
const PLACES = {
  slide: '[§]\n== One\n\nEbb\n\n== Two\n\nFlood',
  fullSlide: `[§]\n== One\n\n${'* Ebb\n'.repeat(30)}`,
  titled: '[hrole="own §"]\n== One\n\nEbb',
  numbered: ':slides-number:\n\n[§]\n== One\n\nEbb\n\n== Two\n\nFlood',
  moving: ':slides-transition: fade\n\n== One\n\nEbb\n\n[§]\n== Two\n\nFlood\n\n== Three',
  afterAnimated: '[%auto-animate]\n== One\n\nEbb\n\n[§]\n== Two\n\nEbb',
  animated: '[%auto-animate]\n== One\n\nEbb\n\n[auto-animate=true,§]\n== Two\n\nEbb',
  animatedBlock: '[%auto-animate]\n== One\n\n[§]\nEbb\n\n[%auto-animate]\n== Two\n\nFlood',
  pictured: '[background-image=a.png,§]\n== One\n\nEbb',
  filmed: '[background-video=a.webm,§]\n== One\n\nEbb',
  framed: '[background-iframe=a.html,§]\n== One\n\nEbb',
  paragraph: '== One\n\n[§]\nEbb\nand flood',
  stepped: '== One\n\n[step=1,§]\nEbb\n\n[step=2]\nFlood',
  phrase: '== One\n\nEbb [.own§]#and# flood',
  heading: '== One\n\n[discrete,§]\n=== Ebb\n\nFlood',
  list: '== One\n\n[§]\n* Ebb\n* Flood',
  checklist: '== One\n\n[§]\n* [x] Ebb',
  numbers: '== One\n\n[§]\n. Ebb\n. Flood',
  listing: '== One\n\n[source,js,§]\n----\nebb()\nflood()\n----',
  longListing: `== One\n\n[source,js,§]\n----\n${'ebb() '.repeat(22)}\n----`,
  table: '== One\n\n[§]\n|===\n|Ebb |Flood\n|1 |2\n|===\n\nSlack',
  headedTable: '== One\n\n[§]\n|===\n|Ebb |Flood\n\n|1 |2\n|===',
  admonition: '== One\n\n[NOTE,§]\n====\nEbb\n====',
  quote: '== One\n\n[§]\n____\nEbb\n____',
  example: '== One\n\n[§]\n====\nEbb\n====',
  lemma: '== One\n\n[lemma,§]\nEbb',
  lecture: '= Tides\n§\n\n== One\n\n[lemma]\nEbb\n\n[exercise]\nFlood\n\n[solution]\nSlack',
  theorems: `= Tides\n:solutions:\n§\n\n${THEOREM_KINDS.map((kind) => `== One\n\n[${kind}]\nEbb`).join('\n\n')}`,
  collapsible: '== One\n\n[%collapsible]\n[§]\n====\nEbb\n====',
  open: '== One\n\n[§]\n--\n[.column]\nEbb\n\n[.column]\nFlood +\nand more\n--',
  columns: '== One\n\n[.columns§]\n--\n[.column]\nEbb\n\n[.column]\nFlood +\nand more\n--',
  child: '[.columns]\n== One\n\n[§]\nEbb\n\n[.column]\nFlood',
  column: `[.columns]\n== One\n\n[.column§]\nEbb${'\n\n[.column]\nFlood'.repeat(5)}`,
  picture: '== One\n\n[§]\nimage::a.png[]\n\nEbb',
  background: '== One\n\n[§]\nimage::a.png[background]\n\nEbb',
  svg: '== One\n\n[§]\nimage::a.svg[]',
  film: '== One\n\n[§]\nvideo::a.webm[]',
  youtube: '== One\n\n[§]\nvideo::abc[youtube]',
  vimeo: '== One\n\n[§]\nvideo::123[vimeo]',
  linked: '== One\n\n[link=https://example.org,§]\nimage::a.png[]',
  link: '== One\n\nhttps://example.org[Ebb,role=own,§]',
  xref: ':sectnums:\n\n== One\n\nxref:two[role=own,§]\n\n[#two]\n== Two',
  target: '== One\n\n<<there>>\n\n== Two\n\n[§]\nEbb',
  terms: '== One\n\n[horizontal,§]\nEbb:: Falls',
  block: '== One\n\n[§]\n----\n  let a\n\tlet b\n----',
  source: '== One\n\n[source,§]\n----\nlet a\n----',
  csv: '== One\n\n[format=csv,§]\n|===\nEbb;Flood\n|===',
  iconed: ':icons: image\n:iconsdir: .\n\n== One\n\n[NOTE,§]\nEbb',
  agenda: '== One\n\ntoc::[§]\n\n== Two\n\n=== Three',
  sources: ':bibtex-file: a.bib\n\n== One\n\ncite:[a]\n\nbibliography::[§]',
  star: '== One\n\nicon:star[§] Ebb',
  icon: '== One\n\nicon:arrow-up[§] Ebb',
  graph: '== One\n\n[graphviz,§]\n----\ndigraph { a -> b -> c; a -> c }\n----',
  formula: '== One\n\n[stem,§]\n++++\na/b\n++++',
  uml: '== One\n\n[plantuml,§]\n----\nA -> B\n----',
  chart: ':lang: en\n\n== One\n\n[chart,§]\n----\nMonth,Cod,Hake\nJan,"1,200",3\nFeb,"2,400",4\n----',
  header: '= Tides\n§\n\n== One\n\nEbb https://example.org[link] `code`\n\n== Two\n\n[source,js]\nlet a',
  withPicture: '= Tides\n§\n\n== One\n\nimage::a.png[]',
  darkWithLogo: '= Tides\n:slides-theme: dark\n:slides-logo: a.png\n§\n\n== One',
  withPhoto: '= Tides\n§\n\n== One\n\nimage::a.jpg[]',
  withFormula: '= Tides\n§\n\n== One\n\nstem:[a/b]',
  withKeys: '= Tides\n§\n\n== One\n\nkbd:[A]',
  withUml: '= Tides\n§\n\n== One\n\n[plantuml]\n----\nA -> B\n----',
  nested: '= Tides\n§\n\n== One\n\nEbb\n\n=== Two\n\nFlood\n\n==== Three\n\nSlack',
  citing: '= Tides\n:bibtex-file: a.bib\n§\n\n== One\n\ncite:[b] cite:[a]\n\nbibliography::[]',
  miscited: '= Tides\n:bibtex-file: a.bib\n§\n\n== One\n\ncite:[c]',
  movingCover: '= Tides\n:slides-transition: fade\n§\n\n== One',
  coverPicture: '= Tides\n:title-slide-background-image: a.png\n§\n\n== One',
  coverFilm: '= Tides\n:title-slide-background-video: a.webm\n§\n\n== One',
  coverPage: '= Tides\n:title-slide-background-iframe: a.html\n§\n\n== One',
}

const WORDS = describeVocabulary()
/** Asciidoctor's own words promise no more here than they do there. */
const oursAmong = (words, theirs) => Object.keys(words).filter((name) => !(name in theirs))
const TEXTS = 'paragraph phrase heading list table admonition quote'

/** Each is the places to try, and for an attribute the value. */
const ROLES = [
  [/^(?:fact|center)$/, 'slide'],
  [/^statement$/, 'slide paragraph'],
  [/^(?:cards|process|timeline|facts)$/, 'slide open list'],
  [/^(?:columns|r-stack)$/, 'open'],
  [/^column$/, 'child'],
  [/^(?:is-vcentered|wrap)$/, 'columns'],
  [/^is-/, 'column'],
  [/^(?:stretch)$/, 'picture listing'],
  [/^(?:left|right)$/, 'picture'],
  [/^r-fit-text$/, 'paragraph heading phrase'],
  [/^(?:small|big|lead)$/, `${TEXTS} listing slide titled`],
  [/text-/, 'paragraph slide'],
  [new RegExp(`^(?:${STEP_EFFECTS.join('|')})$`), 'stepped'],
  [/^(?:notes|step)$/, TEXTS],
  [/^red/, `${TEXTS} titled`],
  [/^\w+(?:-background)?$/, 'phrase'],
]

const OPTIONS = {
  step: 'paragraph list table',
  'step-rows': 'table',
  'step-parts': 'svg',
  notitle: 'slide',
  conceal: 'slide',
  nofit: 'fullSlide',
  nofooter: 'numbered',
  'auto-animate': 'afterAnimated',
  'auto-animate-restart': 'animated',
  linenums: 'listing',
  nowrap: 'longListing',
  header: 'table',
  noheader: 'headedTable',
  footer: 'table',
  autowidth: 'table',
  collapsible: 'example',
  open: 'collapsible',
  hardbreaks: 'paragraph',
  autoplay: 'film',
  loop: 'film',
  muted: 'film',
  nocontrols: 'film',
  inline: 'svg',
  interactive: 'svg checklist',
  lightbox: 'picture',
  reversed: 'numbers',
  unnumbered: 'lemma',
  horizontal: 'chart',
  stacked: 'chart',
  values: 'chart',
  'step-series': 'chart',
  nofullscreen: 'youtube vimeo',
  related: 'youtube',
  modest: 'youtube',
}

const BACKGROUNDS = {
  'background-color': ['slide', 'teal'],
  'background-gradient': ['slide', 'linear-gradient(red,blue)'],
  'background-image': ['slide', 'a.png'],
  'background-video': ['slide', 'a.webm'],
  'background-iframe': ['slide', 'a.html'],
  'background-alt': ['pictured', 'A bay'],
  'background-side': ['pictured', 'left'],
  'background-size': ['pictured', 'contain', '200px'],
  'background-position': ['pictured', 'top left'],
  'background-repeat': ['pictured', 'repeat'],
  'background-opacity': ['pictured', '0.5'],
  'background-transition': ['pictured', 'none'],
  'background-video-loop': ['filmed', 'true'],
  'background-video-muted': ['filmed', 'true'],
  'background-interactive': ['framed', 'true'],
}

const BLOCK_ATTRIBUTES = {
  ...BACKGROUNDS,
  id: ['target', 'there'],
  role: ['paragraph', 'big'],
  step: ['paragraph', '1'],
  float: ['picture paragraph table', 'left', 'right'],
  align: ['picture paragraph', 'right'],
  title: ['link star', 'A tip'],
  marks: ['picture', '80,10;15,60'],
  labelwidth: ['terms', '50'],
  language: ['source', 'js'],
  syntax: ['block', 'js'],
  linenums: ['source', 'true'],
  indent: ['listing', '4'],
  tabsize: ['block', '2'],
  cols: ['table', '1,3', '^,>'],
  frame: ['table', 'all'],
  grid: ['table', 'all'],
  stripes: ['table', 'all', 'hover'],
  format: ['table', 'csv'],
  separator: ['csv', ';'],
  icon: ['iconed', 'a.png'],
  attribution: ['quote', 'Roe'],
  citetitle: ['quote', 'Tides'],
  link: ['picture star', 'https://example.org'],
  window: ['link linked', '_blank'],
  preview: ['link picture', 'true'],
  link_preview: ['linked', 'true'],
  imagesdir: ['picture', 'other'],
  size: ['star', '2x', 'lg', 'fw', 'spin'],
  position: ['background', 'left'],
  repeat: ['background', 'repeat'],
  opacity: ['background', '0.5'],
  poster: ['film', 'a.png'],
  end: ['film', '3'],
  list: ['youtube', 'def'],
  playlist: ['youtube', 'def'],
  lang: ['youtube paragraph slide list', 'de'],
  hash: ['vimeo', 'def'],
  levels: ['agenda', '1'],
  'bibtex-style': ['sources', 'apa'],
  rotate: ['icon', '90'],
  flip: ['icon', 'vertical'],
  set: ['star', 'far'],
  xrefstyle: ['xref', 'short'],
  highlight: ['listing', '1', '1|2'],
  type: ['chart', 'line', 'spline', 'step', 'area', 'pie', 'doughnut', 'scatter'],
  x: ['chart', 'Hake'],
  y: ['chart', 'Cod'],
  series: ['chart', 'rows'],
  line: ['chart', 'Hake'],
  decimal: ['chart', 'comma'],
  'axis-x-label': ['chart', 'Month'],
  'axis-y-label': ['chart', 'Tonnes'],
  start: ['numbers film youtube vimeo', '3'],
  alt: ['picture graph chart formula', 'A wave'],
  width: ['picture film graph chart table', '50%'],
  height: ['picture film graph', '100', '20%', '3em', '10vh', 'calc(50px + 1em)'],
  side: ['background', 'left'],
  dir: ['paragraph slide list', 'rtl'],
  layout: ['graph', 'circo'],
  config: ['uml', 'style.puml'],
  'pptx-layout': ['slide', 'Blank'],
  'data-id': ['animatedBlock', 'a'],
  'data-auto-animate-delay': ['animated', '2'],
  state: ['slide', 'calm'],
  visibility: ['numbered', 'hidden', 'uncounted'],
  transition: ['moving', 'zoom', 'none', 'convex', 'zoom-out'],
  'transition-speed': ['moving', 'slow'],
  autoslide: ['slide', '2000'],
  timing: ['slide', '60'],
  hrole: ['slide', 'red'],
  'auto-animate': ['afterAnimated', 'true'],
  'auto-animate-id': ['animated', 'other'],
  'auto-animate-easing': ['animated', 'linear'],
  'auto-animate-duration': ['animated', '3'],
  'auto-animate-unmatched': ['animated', 'false'],
  'auto-animate-restart': ['animated', 'true'],
  background: ['slide', 'teal', 'a.png'],
  bgcolor: ['slide', 'teal'],
  'canvas-image': ['slide', 'a.png'],
}

const ON_COVER = { slide: 'header', pictured: 'coverPicture', filmed: 'coverFilm', framed: 'coverPage' }
const HEADER_ATTRIBUTES = {
  ...Object.fromEntries(
    Object.entries(BACKGROUNDS).map(([name, [place, ...values]]) => [
      `title-slide-${name}`,
      [ON_COVER[place], ...values],
    ]),
  ),
  'title-slide-visibility': ['header', 'hidden'],
  'title-slide-transition': ['header', 'zoom'],
  'title-slide-transition-speed': ['movingCover', 'slow'],
  'title-slide-hrole': ['header', 'red'],
  ...Object.fromEntries(THEOREM_KINDS.map((kind) => [`${kind}-caption`, ['theorems', 'Claim']])),
  'slides-theme': ['header', 'paper'],
  'slides-aspect': ['header', '4:3'],
  'slides-transition': ['header', 'zoom'],
  'slides-number': ['header', ''],
  'slides-progress': ['header', 'false', 'true'],
  'slides-footer': ['header', 'Harbour'],
  'slides-logo': ['header', 'a.png'],
  'slides-logo-on-dark': ['darkWithLogo', 'b.png'],
  'slides-title-logo': ['header', 'a.png'],
  'slides-pictures': ['withPhoto', 'original'],
  'slides-link-window': ['header', '_blank'],
  'slides-autoslide': ['header', '2000'],
  'slides-loop': ['header', ''],
  'slides-reading': ['header', 'false'],
  'slides-url': ['header', 'https://example.org/tides.html'],
  'slides-image': ['header', 'a.png'],
  'slides-level': ['nested', '2'],
  'slides-background-color': ['header', '#fffaf0'],
  'slides-text-color': ['header', '#330000'],
  'slides-heading-color': ['header', '#003300'],
  'slides-accent-color': ['header', '#aa0000'],
  'slides-font': ['header', 'Georgia'],
  'slides-heading-font': ['header', 'Georgia'],
  'slides-code-font': ['header', 'Menlo'],
  customcss: ['header', 'a.css'],
  customjs: ['header', 'a.js'],
  stylesheet: ['header', 'a.css'],
  'highlightjs-theme': ['header', 'monokai'],
  docinfo: ['header', 'shared'],
  favicon: ['header', 'a.png'],
  'bibtex-file': ['citing', 'b.bib'],
  'bibtex-style': ['citing', 'apa'],
  'bibtex-order': ['citing', 'alphabetical'],
  'bibtex-locale': ['citing', 'de'],
  'bibtex-citation-template': ['citing', '($id)'],
  'bibtex-throw': ['miscited', ''],
  imagesdir: ['withPicture', 'other'],
  lang: ['header', 'de'],
  dir: ['header', 'rtl'],
  description: ['header', 'On tides'],
  stem: ['withFormula', 'latexmath'],
  experimental: ['withKeys', ''],
  sectnums: ['header', ''],
  solutions: ['lecture', ''],
  'theorem-number': ['lecture', '4'],
  'exercise-number': ['lecture', '4'],
  notitle: ['header', ''],
  'plantuml-config': ['withUml', 'style.puml'],
}

const STYLES = [
  ...['square', 'none'].map((word) => ['list', word]),
  ...['loweralpha', 'upperroman', 'lowergreek', 'decimal', 'unstyled'].map((word) => ['numbers', word]),
]

const asRole = (place, role) =>
  PLACES[place].includes('own §') ? role : /[[,]§/.test(PLACES[place]) ? `role=${role}` : `.${role}`
const usesOf = (name, [places = '', ...values] = [], spell) =>
  places
    .split(' ')
    .flatMap((place) => (values.length > 0 ? values : [undefined]).map((value) => [place, spell(name, value, place)]))

const USES = [
  ...Object.keys(WORDS.roles).flatMap((role) =>
    usesOf(role, [ROLES.find(([pattern]) => pattern.test(role))?.[1]], (name, _value, place) => asRole(place, name)),
  ),
  ...Object.keys(WORDS.options).flatMap((name) => usesOf(name, [OPTIONS[name]], () => `opts=${name}`)),
  ...oursAmong(WORDS.blockAttributes, ASCIIDOCTOR_BLOCK_ATTRIBUTES).flatMap((name) =>
    usesOf(name, BLOCK_ATTRIBUTES[name], (_name, value) => `${name}="${value}"`),
  ),
  ...oursAmong(WORDS.headerAttributes, describeAsciidoctorHeader()).flatMap((name) =>
    usesOf(name, HEADER_ATTRIBUTES[name], (_name, value) => `:${name}: ${value}`),
  ),
  ...STYLES,
]

/** A class or a `data-` attribute is no change unless the page's own styles or scripts name it. */
function effectOf({ files: [{ content }] }) {
  if (typeof content !== 'string') return Buffer.from(content).toString('base64')
  const code = content.match(/<(style|script)\b.*?<\/\1>/gs).join()
  const camel = (name) => name.replace(/-(.)/g, (_all, letter) => letter.toUpperCase())
  const isNamed = (name) => code.includes(`.${name}`) || code.includes(`"${name}"`)
  return content
    .replace(/ class="([^"]*)"/g, (_all, names) =>
      names
        .split(' ')
        .filter(isNamed)
        .map((name) => ` .${name}`)
        .join(''),
    )
    .replace(/ data-([\w-]+)(?:="[^"]*")?/g, (all, name) =>
      [name, camel(name), name.replace(/-\w+$/, '-${')].some((each) => code.includes(each)) ? all : '',
    )
}

/**
 * The only words that may do nothing in silence, as the file is already what they ask for, they name
 * another backend, or they belong to a background or a player that has its warning.
 */
const ALREADY_SO = {
  page: /^pptx-layout/,
  pptx: /fade-in$|opts=inline|slides-(?:progress|reading): false|^window=|slides-(?:link-window|url|image)|background-(?:video-|interactive)|^(?:opts=(?:nofullscreen|related|modest)|playlist=|lang=)/,
}

test('each word has a place to be tried in', () => {
  expect(USES.filter(([place]) => !PLACES[place])).toEqual([])
})

describe.each(['revealjs', 'deckjs', 'dzslides', 'pptx'])('on %s', (backend) => {
  const built = async (source) => {
    const result = await convert(source, { backend, files: FILES, safe: 'unsafe' })
    return {
      effect: effectOf(result),
      said: result.diagnostics.map(({ severity, message }) => `${severity} ${message}`).join(),
    }
  }
  const plain = new Map()

  const uses = USES.filter(([, word]) => !ALREADY_SO[backend === 'pptx' ? backend : 'page'].test(word))

  test.each(uses)('%s with %s', async (place, word) => {
    if (!plain.has(place)) plain.set(place, await built(PLACES[place].replace(/^\[§\]\n|^§\n|,?§/m, '')))
    const without = plain.get(place)
    const { effect, said } = await built(PLACES[place].replace('§', () => word))
    // That warning would only say that the word was tried in the wrong place.
    expect(said).not.toMatch(/"(?!float=left)[^"]*" has no effect here/)
    expect(effect !== without.effect || said !== without.said, 'it changes the file, or the warnings').toBe(true)
  })
})
