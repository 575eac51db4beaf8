// Where things go in a folder that is to be hosted.
import path from 'node:path'

/** GitHub Pages runs Jekyll, which leaves out these names. Only a file at the top of all that is hosted could stop it. */
const DROPPED = /^[_.#~]|^(?:node_modules|vendor)$/

export const hostable = (file: string): string =>
  path.join(...file.split(path.sep).map((name) => (name !== '.' && DROPPED.test(name) ? `x${name}` : name)))

/** The path from a folder to something inside it. */
export function pathWithin(folder: string, file: string): string | undefined {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] === '..' || path.isAbsolute(relative) ? undefined : relative
}

export const urlFrom = (folder: string, file: string): string =>
  path.relative(folder, file).split(path.sep).map(encodeURIComponent).join('/')
