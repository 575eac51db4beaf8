// Unicode's mathematical alphabets, which keep their look in any font.

/** Where each has its A, its 0 and its Alpha. */
const STARTS: Record<string, { latin: number; digits?: number; greek?: number }> = {
  bold: { latin: 0x1d400, digits: 0x1d7ce, greek: 0x1d6a8 },
  'bold-italic': { latin: 0x1d468, digits: 0x1d7ce, greek: 0x1d71c },
  script: { latin: 0x1d49c },
  'bold-script': { latin: 0x1d4d0 },
  fraktur: { latin: 0x1d504 },
  'double-struck': { latin: 0x1d538, digits: 0x1d7d8 },
  'bold-fraktur': { latin: 0x1d56c },
  'sans-serif': { latin: 0x1d5a0, digits: 0x1d7e2 },
  'bold-sans-serif': { latin: 0x1d5d4, digits: 0x1d7ec, greek: 0x1d756 },
  'sans-serif-italic': { latin: 0x1d608 },
  'sans-serif-bold-italic': { latin: 0x1d63c, greek: 0x1d790 },
  monospace: { latin: 0x1d670, digits: 0x1d7f6 },
}
/** These were in Unicode before their alphabets, which have gaps for them. */
const EARLIER: Record<string, string> = { script: 'ℬℰℱℋℐℒℳℛℯℊℴ', fraktur: 'ℭℌℑℜℨ', 'double-struck': 'ℂℍℕℙℚℝℤ' }
const ORDERS = {
  latin: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz',
  digits: '0123456789',
  greek: 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ',
}

function letterIn(letter: string, variant: string): string {
  const earlier = [...(EARLIER[variant] ?? '')].find((each) => each.normalize('NFKC') === letter)
  if (earlier) return earlier
  for (const group of ['latin', 'digits', 'greek'] as const) {
    const start = STARTS[variant]?.[group]
    const index = ORDERS[group].indexOf(letter)
    if (start && index >= 0) return String.fromCodePoint(start + index)
  }
  return letter
}

/** Text in the alphabet of a `mathvariant`, such as ℝ for a double-struck R. */
export const inAlphabet = (text: string, variant: string): string =>
  [...text].map((letter) => letterIn(letter, variant)).join('')
