// Asciidoctor's own attributes, which mean here what they mean there.
import type { Definitions } from '@crossdeck/ir'
import { english } from '@crossdeck/ir/internal/words'
import { BLOCK_ATTRIBUTES } from './blocks.js'

/** The attribute that replaces one of the words which follow the deck's language. */
export const inPlaceOf = (word: string) => ({ about: `Your word for "${word}". The default follows \`:lang:\`.` })

const forAllTables = (name: 'frame' | 'grid' | 'stripes') => ({
  ...BLOCK_ATTRIBUTES[name],
  about: `The \`${name}\` of each table that names none.`,
})

export const describeAsciidoctorHeader = (): Definitions => ({
  ...Object.fromEntries(Object.entries(english.captions).map(([name, word]) => [name, inPlaceOf(word)])),
  'appendix-refsig': inPlaceOf(english.captions['appendix-caption']),
  'toc-title': { about: 'The title of each `toc::[]`.' },
  toclevels: { about: 'How many levels of titles `toc::[]` lists. The default is 2.' },
  sectnumlevels: { about: 'How many levels of titles `:sectnums:` numbers. The default is 3.' },
  doctype: { about: 'In a `book`, a heading with one `=` starts a part.', values: ['article', 'book'] },
  title: { about: 'The title of the page or file, if it is not that of the title slide.' },
  'title-separator': { about: 'The sign between the title and the subtitle. The default is `:`.' },
  revnumber: { about: "The deck's version." },
  revdate: { about: "The talk's date." },
  revremark: { about: "A remark on the deck's version." },
  keywords: { about: "Words for search engines, in the page's head." },
  copyright: { about: "Who holds the rights, in the page's head." },
  'app-name': { about: "The application's name, in the page's head." },
  icons: { about: 'Whether icons and the signs of admonitions are drawn, or are files.', values: ['font', 'image'] },
  iconsdir: { about: 'The folder of the files for `:icons: image`.', path: 'file' },
  icontype: { about: 'The ending of those files. The default is `png`.' },
  'icon-set': { ...BLOCK_ATTRIBUTES.set, about: 'The `set` of each icon that names none.' },
  xrefstyle: BLOCK_ATTRIBUTES.xrefstyle,
  idprefix: { about: 'What stands before an id that is made from a title. The default is `_`.' },
  idseparator: { about: 'What stands between the words of such an id. The default is `_`.' },
  'table-frame': forAllTables('frame'),
  'table-grid': forAllTables('grid'),
  'table-stripes': forAllTables('stripes'),
  'graphviz-layout': { about: 'The `layout` of each Graphviz diagram that names none.' },
  'source-highlighter': { about: "Has code coloured with one of reveal.js's own themes. Our themes always colour it." },
  nofootnotes: { about: 'Leaves the text of footnotes out.' },
  stylesdir: { about: 'The folder that `:stylesheet:` is found in.', path: 'file' },
  docinfodir: { about: 'The folder of the docinfo files.', path: 'file' },
  docinfosubs: { about: 'The substitutions in docinfo files. The default is `attributes`.' },
  'attribute-undefined': { about: 'What goes when `{set:name!}` unsets an attribute.', values: ['drop-line', 'drop'] },
})

/** The parser reads them, on any block. */
export const ASCIIDOCTOR_BLOCK_ATTRIBUTES: Definitions = {
  caption: { about: 'What stands before the title, in place of "Figure 1." or "Theorem 1". It uses up no number.' },
  opts: { about: 'Options with commas between them, as `%name` gives them.' },
  reftext: { about: 'The text of links that lead here.' },
  subs: { about: 'The markup that counts in this block, as in `"+quotes"` for bold words in code.' },
}

/** As in `{set:name:value}`. */
export const CELL_ATTRIBUTES: Definitions = {
  cellbgcolor: { about: 'The colour of this cell and all later ones, until `{set:cellbgcolor:transparent}`.' },
}
