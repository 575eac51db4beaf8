// The macros that need no extension. Any other gets a warning, and editors offer these.
import type { Definitions } from '@crossdeck/ir'

const GRAPHVIZ = { about: "A diagram from a file in Graphviz's language.", path: 'file' } as const

/** They have two colons, and a line of their own. `path` is that of the target. */
export const BLOCK_MACROS: Definitions = {
  image: { about: 'An image, as in `image::sea.jpg[What it shows]`.', path: 'picture' },
  video: { about: 'A video from a file, or with `youtube` or `vimeo` from that site.', path: 'picture' },
  audio: { about: 'A sound from a file.', path: 'picture' },
  include: { about: 'The lines of another file.', path: 'file' },
  toc: { about: 'An agenda, made of the titles of the slides.' },
  bibliography: { about: 'The list of the works that the slides cite.', path: 'file' },
  plantuml: { about: "A diagram from a file in PlantUML's language.", path: 'file' },
  salt: { about: "A sketch of a user interface, from a file in PlantUML's language Salt.", path: 'file' },
  mermaid: { about: "A diagram from a file in Mermaid's language.", path: 'file' },
  graphviz: GRAPHVIZ,
  dot: GRAPHVIZ,
  markdown: { about: 'The text of a Markdown file.', path: 'file' },
  chart: { about: 'A chart of the numbers in a CSV file, as in `chart::sales.csv[bar]`.', path: 'file' },
  qrcode: { about: 'A QR code with its link below it, as in `qrcode::https://example.org[]`.' },
}

/** They have one colon, and stand in text. */
export const INLINE_MACROS: Definitions = {
  image: { about: 'An image within a line.', path: 'picture' },
  icon: { about: 'An icon of Font Awesome Free, as in `icon:water[]`.' },
  link: { about: 'A link to an address or a file.' },
  mailto: { about: 'A link to a mail address.' },
  xref: { about: 'A link to a slide or block, also in another deck.' },
  anchor: { about: 'A place in the text that links can lead to.' },
  footnote: { about: 'A note at the foot of this slide.' },
  indexterm: { about: 'A term for the index of a book. It does not show on a slide.' },
  pass: { about: 'HTML that goes into the page as it is.' },
  stem: { about: 'A formula, in the notation that `:stem:` names.' },
  latexmath: { about: 'A formula in LaTeX.' },
  asciimath: { about: 'A formula in AsciiMath.' },
  cite: { about: 'Cites works by their keys, as in `cite:[roe21(12)]` for page 12.' },
  citenp: { about: 'Cites a work with the names of its authors as a part of the sentence.' },
  bibitem: { about: "A work's full entry, which is not added to the list of sources." },
}

/** These inline macros need `:experimental:`. */
export const EXPERIMENTAL_MACROS: Definitions = {
  kbd: { about: 'Keys, as in `kbd:[Ctrl+S]`. It needs `:experimental:`.' },
  btn: { about: 'A button, as in `btn:[Save]`. It needs `:experimental:`.' },
  menu: { about: 'A way through menus, as in `menu:File[Save]`. It needs `:experimental:`.' },
}
