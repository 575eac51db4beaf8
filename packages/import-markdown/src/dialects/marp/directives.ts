// Marp's settings, which stand in the front matter or in comments.
import { isMapping, tryYaml, type Values } from '../../syntax/yaml.js'
import { wordsIn } from '../../tree.js'

/** They hold for the whole deck. Those after `math` are known only to Marp's command. */
const GLOBAL = wordsIn('marp theme style headingDivider lang size math title description author keywords url image')
/** They hold from their slide on, or with `_` before them for that slide alone. */
const LOCAL =
  wordsIn(`class paginate header footer color backgroundColor backgroundImage backgroundPosition backgroundRepeat
  backgroundSize transition`)

const isKnown = (name: string) => GLOBAL.includes(name) || LOCAL.includes(name.replace(/^_/, ''))

/** Marp takes the rest of a directive's line as it is, so `color: #fff` has no comment in it. */
export const withValuesQuoted = (yaml: string): string =>
  yaml.replace(/^(\s*(\w+)\s*:)[ \t]*([^\s["'{|>~&*].*)$/gm, (line, start: string, name: string, value: string) =>
    isKnown(name) ? `${start} ${JSON.stringify(value.trim())}` : line,
  )

/** Those in a comment, if it is not a note. `rest` is what else it says. */
export function directivesIn(comment: string): { directives: Values; rest: string[] } | undefined {
  // The first line may follow `<!--` with a space, or be indented as the others are.
  const readings = [comment, comment.trim()].map((text) => tryYaml(withValuesQuoted(text)))
  const { value } = readings.find(({ fault }) => !fault) ?? {}
  if (!isMapping(value) || !Object.keys(value).some(isKnown)) return undefined
  const rest = Object.entries(value).flatMap(([name, each]) => (isKnown(name) ? [] : `${name}: ${each}`))
  return { directives: value, rest }
}

/** Gives the directives that hold on each slide in turn, and gathers those of the deck. */
export class Directives {
  readonly global: Values = {}
  readonly #inherited: Values = {}

  ofNextSlide(written: Values[]): Values {
    const own: Values = {}
    for (const [name, value] of written.flatMap((each) => Object.entries(each))) {
      if (GLOBAL.includes(name)) this.global[name] = value
      else if (name.startsWith('_') && isKnown(name)) own[name.slice(1)] = value
      else if (isKnown(name)) this.#inherited[name] = value
    }
    return { ...this.#inherited, ...own }
  }
}
