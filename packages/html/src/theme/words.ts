/** Which of some words stand in markup. They are joined into one pattern, for speed, so none may hold a sign such as `.` or `[`. */
export function wordsIn(markup: string, words: Iterable<string>): Set<string> {
  return new Set(markup.match(new RegExp([...words].join('|'), 'g')))
}
