import type { Diagnostic as Found } from '@crossdeck/ir'
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Diagnostic,
  DiagnosticSeverity,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver'
import type { Abilities } from '../capabilities.js'
import type { Candidate } from '../decks.js'
import { fileOf } from '../files.js'
import type { Workspace } from '../workspace.js'
import { suggestionFor } from './suggestions.js'

const SOURCE = 'crossdeck'

/** The slip itself if it is on the line, or else all of the line's text. */
function toEditor({ severity, code, message, position }: Found, lines: string[]): Diagnostic {
  const line = Math.min(position?.line ?? 1, lines.length) - 1
  const text = lines[line] ?? ''
  const slip = suggestionFor(message, lines, line)?.range
  const whole = {
    start: { line, character: Math.max(text.search(/\S/), 0) },
    end: { line, character: text.trimEnd().length },
  }
  return {
    range: slip?.start.line === line ? slip : whole,
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: SOURCE,
    code,
    message,
  }
}

/** Tells the editor what the decks have to say about each file. */
export class Diagnostics {
  /** The codes that the user does not want to see. */
  ignored: string[] = []
  readonly #files = new Set<string>()

  constructor(
    readonly workspace: Workspace,
    readonly send: (params: PublishDiagnosticsParams) => void,
  ) {}

  /** `checked` has just been read. Its open files get an answer even if all is well. */
  publish(decks: Candidate[], checked?: Candidate): void {
    const byFile = new Map<string, Map<string, Found>>()
    for (const found of decks.flatMap(({ analysis }) => analysis?.diagnostics ?? [])) {
      if (!found.position || this.ignored.includes(found.code)) continue
      const { file, line } = found.position
      byFile.set(file, (byFile.get(file) ?? new Map()).set(`${line} ${found.message}`, found))
    }
    const open = this.workspace.open()
    const answered = checked && decks.includes(checked) ? [...open.keys()].filter(checked.has) : []
    const gone = [...this.#files].filter((file) => !byFile.has(file))
    // A deck that waits to be read again would have its old lines laid on the new text.
    const current = [...byFile.keys()].filter((file) => !checked || checked.needs(file) || !this.#files.has(file))
    for (const file of new Set([...gone, ...answered, ...current])) {
      const found = [...(byFile.get(file)?.values() ?? [])]
      const lines = found.length > 0 ? this.workspace.linesOf(file) : []
      this.send({
        uri: this.workspace.uriOf(file),
        version: open.get(file)?.version,
        diagnostics: found.map((each) => toEditor(each, lines)),
      })
      if (found.length > 0) this.#files.add(file)
      else this.#files.delete(file)
    }
  }
}

/** The slip is looked for anew, as the text may have changed since the diagnostic was made. */
export function quickFixes(
  { textDocument: { uri }, context }: CodeActionParams,
  workspace: Workspace,
  editor: Abilities,
): CodeAction[] {
  const isAskedFor =
    context.only?.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty) ?? true
  if (!editor.takesFixes || !isAskedFor) return []
  const ours = context.diagnostics.filter(({ source }) => source === SOURCE)
  const lines = ours.length > 0 ? workspace.linesOf(fileOf(uri) ?? '') : []
  return ours.flatMap((diagnostic): CodeAction | [] => {
    const suggestion = suggestionFor(String(diagnostic.message), lines, diagnostic.range.start.line)
    if (!suggestion) return []
    return {
      title: `Change to "${suggestion.text.replace(/^,/, '')}"`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: editor.prefersFixes || undefined,
      edit: { changes: { [uri]: [{ range: suggestion.range, newText: suggestion.text }] } },
    }
  })
}
