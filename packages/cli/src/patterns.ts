import fs from 'node:fs'
import nodePath from 'node:path'

type List = (folder: string) => string[]

const listFolder: List = (folder) =>
  fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? fs.readdirSync(folder) : []

function matcher(part: string, ignoresCase: boolean): RegExp {
  const source = part
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('*', '.*')
    .replaceAll('?', '.')
  return new RegExp(`^${part.startsWith('.') ? '' : '(?!\\.)'}${source}$`, ignoresCase ? 'i' : '')
}

/** The files that `*` and `?` stand for, as Windows' shells leave that to the program. Without any, the pattern itself. */
export function expandPattern(pattern: string, path = nodePath, list = listFolder): string[] {
  const { root } = path.parse(pattern)
  const parts = pattern.slice(root.length).split(path.sep === '/' ? '/' : /[\\/]/)
  if (!parts.some((part) => /[*?]/.test(part))) return [pattern]
  let found = [root]
  for (const part of parts.filter(Boolean)) {
    const names = (folder: string) =>
      /^\.\.?$/.test(part)
        ? [part]
        : list(folder || '.')
            .filter((name) => matcher(part, path.sep !== '/').test(name))
            .sort()
    found = found.flatMap((folder) => names(folder).map((name) => path.join(folder, name)))
  }
  return found.length > 0 ? found : [pattern]
}
