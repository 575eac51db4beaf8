import type { Severity } from '@crossdeck/ir'
import { plainOf } from '../inline/markers.js'
import type { State } from '../state.js'
import type { CursorLike } from '../unpublished/line-trail.js'
import { MESSAGES } from '../unpublished/loaded.js'

type Message = string | { text: string; source_location?: CursorLike }

/** A logger for Asciidoctor that turns its messages into diagnostics. */
export function createLogger(state: State) {
  const at = (severity: Severity) => (message: Message) => {
    const { text, source_location: cursor } = typeof message === 'string' ? { text: message } : message
    // Our own passes report these, with a line and without false alarms.
    if (MESSAGES.brokenReference.test(text)) return
    const position = state.trail.locate(cursor) ?? (state.position.line ? state.position : state.trail.current())
    if (MESSAGES.unclosedBlock.test(text)) {
      // In a list, a block is reported twice, and first by the line below its delimiter.
      const first = state.unclosedBlock
      const isEarlier = position?.file === first?.file && (position?.line ?? 0) < (first?.line ?? 0)
      if (!first || isEarlier) state.unclosedBlock = position ?? state.position
    }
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
