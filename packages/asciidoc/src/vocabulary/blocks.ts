// What can stand in the brackets of a slide or block. Lowering finds slips against these, and editors offer them.
import { type Definitions, TRANSITIONS } from '@crossdeck/ir'

const describe = (abouts: Record<string, string>): Definitions =>
  Object.fromEntries(Object.entries(abouts).map(([name, about]) => [name, { about }]))

export const OPTIONS = describe({
  step: 'It comes with a key press. A list comes item by item.',
  'step-rows': 'A table or a formula comes row by row.',
  notitle: "Hides the slide's title.",
  conceal: "Hides the slide's title, as `notitle` does.",
  nofit: 'The slide is neither shrunk nor shown in pages.',
  nofooter: 'The slide has no footer, logo or number.',
  'auto-animate': 'What this slide shares with its neighbour glides to its new place.',
  'auto-animate-restart': 'Parts this slide from the animated ones before it.',
  linenums: "Numbers a listing's lines.",
  nowrap: "A listing's long lines do not wrap.",
  header: "A table's first row is its head.",
  noheader: 'A table has no head.',
  footer: "A table's last row is its foot.",
  autowidth: "A table's content decides its widths.",
  collapsible: 'An example block opens on a click.',
  open: 'A collapsible block is open from the start.',
  hardbreaks: 'A paragraph keeps its line ends.',
  autoplay: 'A film starts when its slide is reached.',
  loop: 'A film starts again at its end.',
  muted: 'A film has no sound.',
  nocontrols: 'A film has no controls.',
  inline: 'An SVG file becomes part of the page.',
  interactive: 'An SVG file keeps its links and scripts, and a checklist can be ticked.',
  lightbox: 'A click enlarges the picture.',
  reversed: 'A numbered list counts down.',
})

/** The roles that lowering takes for something else. */
export const MARKING_ROLES = describe({
  notes: 'A speaker note, which the audience does not see.',
  step: 'It comes with a key press, also as `[.step]#a few words#`.',
})

/** Each may also be written for a role, or for `title-slide`, in the header. */
export const BACKGROUND_ATTRIBUTES = {
  'background-color': { about: 'The colour behind the slide.' },
  'background-gradient': { about: 'A CSS gradient behind the slide.' },
  'background-image': { about: 'A picture behind the slide.', path: 'picture' },
  'background-video': { about: 'A film behind the slide.', path: 'picture' },
  'background-iframe': { about: 'A page behind the slide.', path: 'file' },
  'background-side': { about: 'The background takes this half, and the content the other.', values: ['left', 'right'] },
  'background-size': { about: 'As in CSS. The default is `cover`.', values: ['cover', 'contain'] },
  'background-position': { about: 'As in CSS. The default is `center`.' },
  'background-repeat': { about: 'As in CSS. The default is `no-repeat`.' },
  'background-opacity': { about: 'From 0 to 1.' },
  'background-transition': { about: 'How the background changes.', values: TRANSITIONS },
  'background-video-loop': { about: 'The film starts again at its end.' },
  'background-video-muted': { about: 'The film has no sound.' },
  'background-interactive': { about: 'The page behind the slide takes clicks.' },
} as const satisfies Definitions

/** Each may also be written with `data-` in front. */
export const SLIDE_ATTRIBUTES = {
  state: { about: 'A class that the page has while this slide is shown.' },
  visibility: { about: 'Leaves the slide out, or takes its number away.', values: ['hidden', 'uncounted'] },
  transition: { about: 'How this slide comes and goes. `slide-in fade-out` names each.', values: TRANSITIONS },
  'transition-speed': { about: 'How fast it does that.', values: ['default', 'fast', 'slow'] },
  autoslide: { about: 'Milliseconds after which the talk moves on.' },
  timing: { about: 'The seconds that you plan for this slide.' },
  hrole: { about: "Roles for the slide's title." },
  'auto-animate': { about: 'As `%auto-animate`.' },
  'auto-animate-id': { about: 'Only neighbours with the same one are animated.' },
  'auto-animate-easing': { about: 'A CSS easing function.' },
  'auto-animate-duration': { about: 'In seconds.' },
  'auto-animate-unmatched': { about: 'With `false`, new content is there at once.', values: ['true', 'false'] },
  'auto-animate-restart': { about: 'As `%auto-animate-restart`.' },
  ...BACKGROUND_ATTRIBUTES,
  background: { about: 'A colour or a picture behind the slide.', path: 'picture' },
  bgcolor: { about: "The DZSlides converter's name for `background-color`." },
  'canvas-image': { about: "The deck.js converter's picture that fills the slide.", path: 'picture' },
} as const satisfies Definitions

export const BLOCK_ATTRIBUTES = {
  step: { about: 'The number of its step. Numbered steps come first, and equal ones together.' },
  highlight: { about: 'The lines of a listing that stay lit, as in `2,4..6`. A `|` starts another step.' },
  start: { about: "The first number of a list or listing, or a film's first second." },
  alt: { about: 'What a picture or diagram shows, for those who cannot see it.' },
  width: { about: 'In pixels, or with a unit.' },
  height: { about: "In pixels, or with a unit. A percentage is of the slide's height." },
  side: BACKGROUND_ATTRIBUTES['background-side'],
  dir: { about: 'The way that all text in it runs.', values: ['ltr', 'rtl'] },
  layout: { about: "Graphviz's layout, such as `neato`." },
  config: { about: "A file whose lines come before this PlantUML diagram's own.", path: 'file' },
  'pptx-layout': { about: "The name of the template's layout that this slide gets in PowerPoint." },
  'data-id': { about: 'Auto-animate pairs the blocks that have the same one.' },
} as const satisfies Definitions
