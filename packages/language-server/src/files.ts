import { fileURLToPath, pathToFileURL } from 'node:url'

export const uriOf = (file: string): string => pathToFileURL(file).href

/** Nothing for a document that is on no disk of this machine. */
export function fileOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

export { isAsciidoc } from '@crossdeck/ir/internal'

/** Tools keep their own files in folders of such names. */
export const isForTools = (name: string): boolean => /^\.|^node_modules$/.test(name)

/** A block starts with the lines of attributes, and the title, above it. Lines count from 0. */
export function firstLineOfBlock(lines: readonly string[], line: number): number {
  let first = line
  while (/^(?:\[.*\]|\.[^\s.].*)\s*$/.test(lines[first - 1] ?? '')) first -= 1
  return first
}
