/** Reference managers write a month in the language of the computer. Where two disagree, the earlier one counts. */
const LANGUAGES = 'en de de-AT fr es it pt nl sv da nb fi pl cs hu ro tr ru uk el'.split(' ')
const SHORTEST = 3

const folded = (text: string) => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')

const namesByLanguage = new Map<string, string[][]>([
  // Spelt out, because Intl takes a while to start.
  [
    'en',
    'january february march april may june july august september october november december'
      .split(' ')
      .map((name) => [name]),
  ],
])

/** For each month its name, and its form in a date, which is another in a language such as Polish. */
function namesIn(language: string): string[][] {
  const known = namesByLanguage.get(language)
  if (known) return known
  const formats = [{ month: 'long' } as const, { month: 'long', day: 'numeric' } as const].map(
    (options) => new Intl.DateTimeFormat(language, options),
  )
  const names = Array.from({ length: 12 }, (_, month) =>
    formats.map((format) =>
      folded(format.formatToParts(new Date(2001, month, 15)).find(({ type }) => type === 'month')?.value ?? ''),
    ),
  )
  namesByLanguage.set(language, names)
  return names
}

/** The month from 1 in text such as "9", "Sept.", "15 März" or "JAN-FEB". Of several, the first. */
export function monthOf(written: string): number | undefined {
  const words = (folded(written).match(/\p{L}+/gu) ?? []).filter(({ length }) => length >= SHORTEST)
  for (const language of words.length > 0 ? LANGUAGES : []) {
    for (const word of words) {
      const index = namesIn(language).findIndex((names) => names.some((name) => name.startsWith(word)))
      if (index >= 0) return index + 1
    }
  }
  const number = Number(/^(?:\d{4}\D)?(\d+)/.exec(written)?.[1])
  return number >= 1 && number <= 12 ? number : undefined
}
