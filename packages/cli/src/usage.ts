/** The command line itself is wrong. */
export class UsageError extends Error {
  override name = 'UsageError'
}

/** By its name, as each of the two bundles has the class. */
export const isUsageError = (error: unknown): error is UsageError =>
  error instanceof Error && error.name === 'UsageError'

export function requireFiles(files: string[], command: string): [string, ...string[]] {
  const [first, ...others] = files
  if (first === undefined) throw new UsageError(`name a deck, as in "crossdeck ${command} talk.adoc"`)
  return [first, ...others]
}

export function requireOneFile(files: string[], command: string): string {
  if (files.length > 1) throw new UsageError(`"crossdeck ${command}" takes one deck, and got ${files.length}`)
  return requireFiles(files, command)[0]
}
