const VOWEL = '[aeiouyæøœıаеиоуыэюяієαεηιουω]'
/** What may start a syllable. A word is parted before the longest of these that stands before a vowel. */
const ONSET = 'sch[lmnrw]?|[cpst]h|[crs]z|ck|qu|[bcfgp][lr]|[dkt]r|[бвгдкпт]р|[бгкп]л|(?![ьъ])\\p{L}'
const UP_TO_ONSET = new RegExp(`${VOWEL}+(?!${VOWEL}).*?(?=(?!${VOWEL})(?:${ONSET})${VOWEL})`, 'gu')
const FEWEST_LETTERS = 2

/** Guesses from the vowels where a word's syllables start. Without a dictionary, it can miss the joint of a compound. */
export function syllableStartsIn(word: string): number[] {
  const plain = word.replace(/[^й]/g, (letter) => letter.normalize('NFD').charAt(0)).toLowerCase()
  return [...plain.matchAll(UP_TO_ONSET)]
    .map(({ 0: before, index }) => index + before.length)
    .filter((start) => start >= FEWEST_LETTERS && word.length - start >= FEWEST_LETTERS)
}
