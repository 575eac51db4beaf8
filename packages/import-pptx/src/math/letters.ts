// A run's characters, each as a plain one and its alphabet. PowerPoint stores an italic x as 𝑥, and Word as x with a style.
import { at, childrenOf, isSet, textIn, type Xml } from '@crossdeck/office/internal'
import { flagOf, settingOf } from './settings.js'

/** By their commands, in the order of Unicode. */
const LATIN = [
  ...['mathbf', 'mathit', 'boldsymbol', 'mathcal', 'mathcal', 'mathfrak', 'mathbb', 'mathfrak'],
  ...['mathsf', 'mathsf', 'mathsf', 'mathsf', 'mathtt'],
]
const BLOCKS = [
  { start: 0x1d400, size: 52, alphabets: LATIN },
  { start: 0x1d6a8, size: 58, alphabets: ['mathbf', 'mathit', 'boldsymbol', 'mathbf', 'boldsymbol'] },
  { start: 0x1d7ce, size: 10, alphabets: ['mathbf', 'mathbb', 'mathsf', 'mathsf', 'mathtt'] },
]
/** Each Greek alphabet ends with these, which normalising would turn into their usual forms. */
const VARIANTS = 'ϵϑϰϕϱϖ'
/** These were in Unicode before their alphabets. */
const EARLIER = { mathit: 'ℎ𝚤𝚥', mathcal: 'ℬℰℱℋℐℒℳℛℯℊℴ', mathfrak: 'ℭℌℑℜℨ', mathbb: 'ℂℍℕℙℚℝℤ' }
const SCRIPTS: Record<string, string> = {
  script: 'mathcal',
  fraktur: 'mathfrak',
  'double-struck': 'mathbb',
  'sans-serif': 'mathsf',
  monospace: 'mathtt',
}
const STYLES: Record<string, string> = { p: 'mathrm', b: 'mathbf', bi: 'boldsymbol' }

export interface Letter {
  text: string
  /** Its command's name, such as `mathbb`. That of ordinary text starts with `text`. */
  alphabet: string
  /** It means nothing to Office, even if it is an ampersand. */
  isLiteral: boolean
}

function styled(character: string): Omit<Letter, 'isLiteral'> | undefined {
  const point = character.codePointAt(0) ?? 0
  const text = character.normalize('NFKC')
  for (const { start, size, alphabets } of BLOCKS) {
    const alphabet = alphabets[Math.floor((point - start) / size)]
    const variant = size === 58 ? VARIANTS[((point - start) % size) - size + VARIANTS.length] : undefined
    if (alphabet) return { text: variant ?? text, alphabet }
  }
  const [alphabet] = Object.entries(EARLIER).find(([, letters]) => letters.includes(character)) ?? []
  return alphabet ? { text, alphabet } : undefined
}

function alphabetOf(run: Xml): string {
  const { b, i } = at(run, 'a:rPr')?.attributes ?? {}
  if (run.name !== 'm:r' || flagOf(run, 'nor')) return isSet(b) ? 'textbf' : isSet(i) ? 'textit' : 'text'
  return SCRIPTS[settingOf(run, 'scr') ?? ''] ?? STYLES[settingOf(run, 'sty') ?? ''] ?? 'mathit'
}

/** They mark what is applied or multiplied, or hold a place. */
const UNSEEN = /[\u200b-\u200f\u2060-\u2064\ufeff⬚]|\p{Variation_Selector}/gu

export function lettersOf(run: Xml): Letter[] {
  const alphabet = alphabetOf(run)
  const isLiteral = flagOf(run, 'lit')
  const written = childrenOf(run).flatMap((each) => (each.name.endsWith(':t') ? textIn(each) : []))
  return [...written.join('').replace(UNSEEN, '').normalize('NFC')].map((text) => {
    const own = styled(text)
    const isText = alphabet.startsWith('text') && own?.alphabet === 'mathit'
    return { text, alphabet, isLiteral, ...own, ...(isText && { alphabet: 'textit' }) }
  })
}
