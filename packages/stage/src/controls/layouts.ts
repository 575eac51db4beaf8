const LATIN_LETTER = /^\p{Script=Latin}$/u
/** One key can type a mark, as in Hindi, or two letters, as in Arabic. */
const OTHER_SCRIPT = /^(?:(?!\p{Script=Latin})[\p{L}\p{M}])+$/u
const SIGNS: Record<string, [plain: string, shifted: string]> = { Period: ['.', '>'], Slash: ['/', '?'] }

/** The name of a key in a table of keys. A Latin layout goes by the letter, and any other by the place on the keyboard. */
export function nameOfKey({ key, code, keyCode, shiftKey }: KeyboardEvent): string {
  if (LATIN_LETTER.test(key)) return key.toLowerCase()
  const letterThere = /^Key([A-Z])$/.exec(code)?.[1]
  if (OTHER_SCRIPT.test(key)) return letterThere?.toLowerCase() ?? SIGNS[code]?.[Number(shiftKey)] ?? key
  if (!letterThere || key.length > 1 || '.?'.includes(key)) return key
  // Greek and Hebrew have a sign in the place of Q, and so has Dvorak. Only `keyCode` tells them apart.
  return letterThere.charCodeAt(0) === keyCode ? letterThere.toLowerCase() : key
}
