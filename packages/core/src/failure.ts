import { CrossdeckError, type Diagnostic, messageOf } from '@crossdeck/ir'

/** Whatever was thrown, as a diagnostic. */
export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof CrossdeckError)
    return { severity: 'error', code: error.code, message: error.message, position: error.position }
  return {
    severity: 'error',
    code: 'internal',
    message: `${messageOf(error)}; this is a fault in crossdeck, and --trace shows where`,
  }
}
