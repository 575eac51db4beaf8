/** What a file operation gives, or nothing when the file system refuses it. */
export function unlessRefused<Result>(operation: () => Result): Result | undefined {
  try {
    return operation()
  } catch (error) {
    if (error instanceof Error && 'code' in error) return undefined
    throw error
  }
}
