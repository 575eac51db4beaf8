import type { Severity } from '@crossdeck/ir'
import { plainOf } from '../inline/markers.js'
import type { State } from '../state.js'
import type { CursorLike } from './line-trail.js'

type Message = string | { text: string; source_location?: CursorLike }

// Our own passes report these, with a line and without false alarms.
const REPORTED_BY_US = /^(invalid footnote reference|possible invalid reference)/

/** A logger for Asciidoctor that turns its messages into diagnostics. */
export function createLogger(state: State) {
  const at = (severity: Severity) => (message: Message) => {
    const { text, source_location: cursor } = typeof message === 'string' ? { text: message } : message
    if (REPORTED_BY_US.test(text)) return
    const position = state.trail.locate(cursor) ?? (state.position.line ? state.position : state.trail.current())
    state.diagnostics.push({ severity, code: 'asciidoc', message: plainOf(text), position })
  }
  return {
    debug: () => undefined,
    info: at('info'),
    warn: at('warning'),
    error: at('error'),
    fatal: at('error'),
    isDebug: () => false,
    isInfo: () => false,
  }
}
