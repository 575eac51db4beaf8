import type { Position } from './schema/common.js'

/** How bad a diagnostic is. After an `error` there is still output, but part of the source is missing from it. */
export type Severity = 'info' | 'warning' | 'error'

/** Something that the author should know. */
export interface Diagnostic {
  severity: Severity
  /** Stable, such as `missing-file`. */
  code: string
  /** What is wrong, and how to fix it. */
  message: string
  position?: Position
}

/** Why a conversion gave no result. */
export type ErrorCode =
  | 'unreadable-input'
  | 'not-a-deck'
  | 'limit-exceeded'
  | 'include-cycle'
  | 'unclosed-block'
  | 'lost-mark'
  | 'invalid-ir'
  | 'unsupported-version'
  | 'unknown-backend'
  | 'invalid-option'
  | 'invalid-runtime'
  | 'plugin-failed'
  | 'extension-failed'
  | 'unwritable-output'
  | 'browser-failed'
  | 'server-failed'

const BRAND = Symbol.for('crossdeck.error')

/** The error that crossdeck throws for anything that a user can put right. */
export class CrossdeckError extends Error {
  override name = 'CrossdeckError'
  readonly code: ErrorCode
  readonly position: Position | undefined

  constructor(code: ErrorCode, message: string, details: { position?: Position; cause?: unknown } = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined)
    this.code = code
    this.position = details.position
    Object.defineProperty(this, BRAND, { value: true })
  }

  // A plug-in may bring its own copy of this package.
  static override [Symbol.hasInstance](value: unknown): value is CrossdeckError {
    return value instanceof Error && BRAND in value
  }
}

/** One line, as `talk.adoc:12: warning: message [code]`. */
export function formatDiagnostic({ severity, code, message, position }: Diagnostic): string {
  const place = position ? [position.file, position.line].filter(Boolean).join(':') : 'crossdeck'
  return `${place}: ${severity}: ${message} [${code}]`
}

/** The message of whatever was thrown. */
export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown))
