/** Whether a source is a URL, and so not one of the author's files. A drive letter is no scheme. */
export const isUrl = (source: string): boolean => /^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(source)

/** Whether an address is relative or has one of these schemes, so that following it runs nothing. */
export function isHarmlessUrl(url: string, schemes = /^(?:https?|mailto|tel|ftp|irc):/i): boolean {
  // Browsers skip control characters and white space in a scheme.
  const bare = url.replace(/[\0- ]/g, '')
  return schemes.test(bare) || !/^[^/?#]*:/.test(bare)
}
