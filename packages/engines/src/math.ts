import { type InlineMath, type MathBlock, messageOf } from '@crossdeck/ir'
import { disk, packageFile, toBase64 } from '@crossdeck/platform'
import asciimath2tex from 'asciimath2tex'
import katex from 'katex'

/** The classes in KaTeX's output that call for each of its fonts. A font that is not listed is always needed. */
const FONT_USERS: [font: RegExp, classes: RegExp][] = [
  [/AMS/, /amsrm|mathbb|textbb/],
  [/Caligraphic/, /mathcal/],
  [/Fraktur/, /frak/],
  [/Script/, /mathscr|textscr/],
  [/SansSerif/, /mathsf|textsf|mathboldsf|textboldsf|mathitsf|textitsf/],
  [/Typewriter/, /mathtt|texttt/],
  [/Size\d/, /delimsizing|op-symbol/],
  [/Bold/, /bold|bf/],
  [/Main-Italic/, /mathit|textit/],
]

/** Sets formulas with KaTeX: as HTML for the eye, and as MathML for screen readers. */
export class MathTypesetter {
  // The package is CommonJS, and its types describe an ES module.
  readonly #asciimath = new (asciimath2tex as unknown as new () => { parse(formula: string): string })()
  /** Shared, so that a `\gdef` holds for the rest of the deck. */
  readonly #macros = {}
  readonly #classes = new Set<string>()

  typeset({ type, notation, formula }: MathBlock | InlineMath, warn: (message: string) => void): string | undefined {
    const displayMode = type === 'math'
    try {
      const tex = notation === 'latex' ? formula : this.#fromAsciimath(formula)
      const markup = katex.renderToString(tex, { displayMode, macros: this.#macros, strict: 'ignore', maxSize: 50 })
      for (const [names] of markup.matchAll(/class="[^"]*"/g)) this.#classes.add(names)
      return markup.replaceAll('\0', '')
    } catch (error) {
      warn(
        `cannot set this formula, so its source is shown: ${messageOf(error)
          .replace('KaTeX parse error: ', '')
          .replace(/\s+|\u0332/g, (part) => (part === '\u0332' ? '' : ' '))}`,
      )
      return undefined
    }
  }

  /** A blank line starts a new row, as it does in Asciidoctor. */
  #fromAsciimath(formula: string): string {
    const rows = formula.split(/\n{2,}| \\\n/).map((row) => this.#asciimath.parse(row))
    return rows.length > 1 ? `\\begin{gathered}${rows.join('\\\\')}\\end{gathered}` : (rows[0] ?? '')
  }

  /** KaTeX's stylesheet, with the fonts that the deck's formulas use. */
  stylesheet(): string {
    const used = [...this.#classes].join(' ')
    const inPackage = (file: string) => packageFile(import.meta.url, 'katex', `dist/${file}`)
    return new TextDecoder()
      .decode(disk.read(inPackage('katex.min.css')))
      .replace(
        /(@font-face\{[^}]*?)src:url\(([^)]*\.woff2)\)[^};]*([^}]*\})/g,
        (_rule, before, file: string, after) => {
          const isUsed = FONT_USERS.every(([font, classes]) => !font.test(file) || classes.test(used))
          return isUsed
            ? `${before}src:url(data:font/woff2;base64,${toBase64(disk.read(inPackage(file)))})${after}`
            : ''
        },
      )
  }
}
