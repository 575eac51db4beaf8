/** Which of some words stand in markup. One search for all is far quicker, so they must hold no sign of a pattern. */
export function wordsIn(markup: string, words: Iterable<string>): Set<string> {
  return new Set(markup.match(new RegExp([...words].join('|'), 'g')))
}
