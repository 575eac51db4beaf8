import { isUrl } from '@crossdeck/ir'
import { type Paths, posix } from '@crossdeck/platform'

/** A target as the IR holds it: a URL, or a path from the base folder. `path` says how this machine spells paths. */
export function toSourcePath(target: string, folder: string | undefined, baseDir: string, path: Paths): string {
  if (isUrl(target)) return target
  const isAbsolute = path.isAbsolute(target)
  if (folder && isUrl(folder) && !isAbsolute) return `${folder.replace(/\/$/, '')}/${target}`
  const joined = isAbsolute || !folder ? target : `${folder}/${target}`
  const fromBase = path.isAbsolute(joined) ? path.relative(baseDir, joined) : joined
  // An absolute path that leads elsewhere is the author's own choice, and may mean the root of a web site.
  const chosen = fromBase.startsWith('..') ? joined : fromBase
  // With forward slashes, a Windows share would read as a URL.
  return chosen.startsWith('\\\\') ? path.normalize(chosen) : posix.normalize(chosen.replaceAll('\\', '/'))
}
