// The attributes of a deck's header. Lowering checks names and values against these, and editors offer them.
import { BRAND_ATTRIBUTES, type Definitions, THEME_NAMES, TRANSITIONS } from '@crossdeck/ir'
import { PICTURE_MODES } from '@crossdeck/ir/internal'
import { STYLE_NAMES } from '@crossdeck/passes/internal'

const FONT = 'Font files or the names of families, with commas between them.'

/** They mean the same on every backend. */
export const SETTINGS = {
  'slides-theme': { about: 'The theme. The default is `light`.', values: THEME_NAMES },
  'slides-aspect': { about: 'The shape of the slides, such as `4:3`. The default is `16:9`.' },
  'slides-transition': { about: 'How one slide gives way to the next. The default is `fade`.', values: TRANSITIONS },
  'slides-number': { about: 'Shows slide numbers.' },
  'slides-progress': { about: '`false` hides the progress bar.', values: ['true', 'false'] },
  'slides-footer': { about: "The text in each slide's footer. It may be set again between slides." },
  'slides-logo': { about: 'An image in the footer.', path: 'picture' },
  'slides-logo-on-dark': { about: 'The logo for slides with a dark background.', path: 'picture' },
  'slides-title-logo': { about: 'Logos for the title slide, with commas between them.', path: 'picture' },
  'slides-pictures': { about: '`original` embeds large photos without scaling them down.', values: PICTURE_MODES },
  'slides-link-window': { about: '`_blank` opens each link that leaves the talk in a new tab.', values: ['_blank'] },
  'slides-autoslide': { about: 'Milliseconds between automatic steps.' },
  'slides-loop': { about: 'Starts again after the last slide.' },
  'slides-reading': {
    about: '`false` turns off the reading view, in which a phone shows the deck.',
    values: ['true', 'false'],
  },
  'slides-url': { about: 'The address of the published page or site, for the preview of a link in a chat.' },
  'slides-image': { about: 'The image for the preview of a link in a chat.', path: 'picture' },
  'slides-level': {
    about: 'The level of heading that makes slides. The default is 1, for `==`.',
    values: ['0', '1', '2', '3', '4', '5'],
  },
  [BRAND_ATTRIBUTES.background]: { about: "Your brand's background colour." },
  [BRAND_ATTRIBUTES.text]: { about: "Your brand's colour for text." },
  [BRAND_ATTRIBUTES.heading]: { about: "Your brand's colour for titles." },
  [BRAND_ATTRIBUTES.accent]: { about: "Your brand's colour for links, bullets and drawings." },
  [BRAND_ATTRIBUTES.font]: { about: `Your font for text. ${FONT}`, path: 'file' },
  [BRAND_ATTRIBUTES.headingFont]: { about: `Your font for titles. ${FONT}`, path: 'file' },
  [BRAND_ATTRIBUTES.codeFont]: { about: `Your font for code. ${FONT}`, path: 'file' },
} as const satisfies Definitions

/** They hold for the whole page. */
export const PAGE_ATTRIBUTES = {
  customcss: { about: 'Stylesheets of your own.', path: 'file' },
  customjs: { about: 'Scripts of your own.', path: 'file' },
  stylesheet: { about: "A stylesheet of your own, except with one of reveal.js's own themes.", path: 'file' },
  'highlightjs-theme': { about: "The colours of code: one of highlight.js's themes, or a stylesheet.", path: 'file' },
  docinfo: { about: 'Puts the docinfo files beside the deck into the page.', values: ['shared', 'private'] },
  favicon: { about: "The page's icon.", path: 'file' },
} as const satisfies Definitions

export const CITATION_ATTRIBUTES = {
  'bibtex-file': { about: 'The BibTeX or CSL-JSON files that `cite:[key]` looks into.', path: 'file' },
  'bibtex-style': {
    about:
      'How works are cited and listed: a built-in style, or a CSL file such as `faculty.csl`. The default is `ieee`.',
    values: STYLE_NAMES,
    path: 'file',
  },
  'bibtex-order': { about: 'How works are numbered.', values: ['appearance', 'alphabetical'] },
  'bibtex-locale': { about: "The language of the citations' words, if it is not the deck's." },
  'bibtex-citation-template': { about: 'What stands around a number, as in `($id)`.' },
  'bibtex-throw': { about: 'Makes an unknown key an error.' },
} as const satisfies Definitions

export const CONTENT_ATTRIBUTES = {
  imagesdir: { about: 'The folder that images and videos are found in.', path: 'file' },
  lang: { about: "The deck's language, such as `de`. Captions and the player follow it, or else are English." },
  dir: { about: 'The way that the whole deck runs.', values: ['ltr', 'rtl'] },
  description: { about: "A sentence about the deck, for the page's head and a site's index." },
  stem: { about: 'The notation of `stem:[]` and `[stem]`.', values: ['asciimath', 'latexmath'] },
  experimental: { about: 'Turns on `kbd:[]`, `btn:[]` and `menu:[]`.' },
  sectnums: { about: 'Numbers the titles.' },
  solutions: { about: 'Shows each `[solution]`, as a step. Without it, they are left out.' },
  'theorem-number': { about: 'The number of the last theorem before this deck. The first one here gets the next.' },
  'exercise-number': { about: 'The number of the last exercise before this deck. The first one here gets the next.' },
  notitle: { about: 'Leaves the title slide out.' },
  'plantuml-config': { about: "A file whose lines come before each PlantUML diagram's own.", path: 'file' },
} as const satisfies Definitions
