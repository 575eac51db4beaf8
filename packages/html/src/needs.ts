import { QR_CODE } from '@crossdeck/ir/internal'

/** A stylesheet or font that a page gets only if something on its slides asks for it. */
export type Need =
  | 'admonitions'
  | 'agenda'
  | 'callouts'
  | 'canvasCaptions'
  | 'charts'
  | 'cellColours'
  | 'checkboxes'
  | 'codeColours'
  | 'codeFont'
  | 'columns'
  | 'darkOpenings'
  | 'descriptions'
  | 'directions'
  | 'drawings'
  | 'fitText'
  | 'grids'
  | 'growth'
  | 'headlines'
  | 'iconModifiers'
  | 'italics'
  | 'joints'
  | 'keys'
  | 'lineNumbers'
  | 'listLabels'
  | 'logos'
  | 'pictureMarks'
  | 'qrCodes'
  | 'quotes'
  | 'sides'
  | 'sources'
  | 'steppedPictures'
  | 'theorems'
  | 'stripes'

/** An author can ask for our styles by a role, or by a class in raw HTML. */
const OF_CLASSES = new Map<string, Need>([
  ['admonitionblock', 'admonitions'],
  ['bibitem', 'sources'],
  ['bibliography', 'sources'],
  ['button', 'keys'],
  ['canvas-caption', 'canvasCaptions'],
  ['checkbox', 'checkboxes'],
  ['citation', 'sources'],
  ['colist', 'callouts'],
  ['columns', 'columns'],
  ['conum', 'callouts'],
  ['hdlist', 'descriptions'],
  ['hljs', 'codeColours'],
  ['olist', 'listLabels'],
  ['qanda', 'descriptions'],
  [QR_CODE.role, 'qrCodes'],
  ['quoteblock', 'quotes'],
  ['r-fit-text', 'fitText'],
  ...['all', 'odd', 'even', 'hover'].map((rows): [string, Need] => [`stripes-${rows}`, 'stripes']),
  ['toc', 'agenda'],
  ['ulist', 'listLabels'],
  ['verseblock', 'quotes'],
])

const OF_ELEMENTS = new Map<string, Need[]>([
  ['cite', ['italics']],
  ['code', ['codeFont']],
  ['em', ['italics']],
  ['i', ['italics']],
  ['kbd', ['codeFont', 'keys']],
  ['pre', ['codeFont']],
])

/** What the slides of one page have asked for. */
export class Needs {
  readonly #needs = new Set<Need>()
  readonly #classes = new Set<string>()

  /** `isAll` is for markup from a plug-in or another's backend, which cannot say what it needs. */
  constructor(readonly isAll = false) {}

  add(...needs: Need[]): void {
    for (const need of needs) this.#needs.add(need)
  }

  /** For the classes that an author wrote. */
  addClasses(names: readonly string[]): void {
    for (const name of names) {
      const need = name.startsWith('fa-') ? 'iconModifiers' : OF_CLASSES.get(name)
      if (need) this.#needs.add(need)
      this.#classes.add(name)
    }
  }

  /** For an element in an author's raw HTML. An `i` with a class is an icon. */
  addElement(name: string, classes: readonly string[]): void {
    if (name !== 'i' || classes.length === 0) this.add(...(OF_ELEMENTS.get(name) ?? []))
    this.addClasses(classes)
  }

  has = (need: Need): boolean => this.isAll || this.#needs.has(need)
  hasClass = (name: string): boolean => this.isAll || this.#classes.has(name)
}
