import path from 'node:path'

const WILDCARD = /[*?]/

/** The files that `*` and `?` stand for, as Windows' shells leave that to the program. Without any, the pattern itself. */
export async function expandPattern(pattern: string): Promise<string[]> {
  if (!WILDCARD.test(pattern)) return [pattern]
  const { escapePath, glob } = await import('tinyglobby')
  // The search starts in the folder before the first wildcard, which may be on another drive.
  const cwd = path.dirname(pattern.slice(0, pattern.search(WILDCARD) + 1))
  // Brackets and the like are only part of a name.
  const below = path
    .relative(cwd, pattern)
    .replaceAll(path.sep, '/')
    .replace(/[^*?]+/g, escapePath)
  const found = await glob(below, { cwd, expandDirectories: false, caseSensitiveMatch: process.platform !== 'win32' })
  return found.length > 0 ? found.sort().map((file) => path.join(cwd, file)) : [pattern]
}
