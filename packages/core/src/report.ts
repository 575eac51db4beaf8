import type { Diagnostic, Position } from '@crossdeck/ir'

/** Collects one call's diagnostics. */
export class Report {
  readonly #diagnostics = new Map<string, Diagnostic>()

  add(diagnostics: Iterable<Diagnostic>): void {
    for (const { position, ...rest } of diagnostics) {
      this.#diagnostics.set(
        [position?.file, position?.line, rest.message].join('\n'),
        position ? { ...rest, position } : rest,
      )
    }
  }

  warn = (code: string, message: string, position?: Position): void =>
    this.add([{ severity: 'warning', code, message, position }])

  /** Each one once, by file and line. */
  list(): Diagnostic[] {
    const all = [...this.#diagnostics.values()]
    const files = [...new Set(all.map(({ position }) => position?.file))]
    const fileOrder = ({ position }: Diagnostic) => files.indexOf(position?.file)
    return all.sort((a, b) => fileOrder(a) - fileOrder(b) || (a.position?.line ?? 0) - (b.position?.line ?? 0))
  }
}
