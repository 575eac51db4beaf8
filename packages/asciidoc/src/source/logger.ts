import { type Document, LoggerManager } from '@asciidoctor/core'
import type { Severity } from '@crossdeck/ir'
import { plainOf } from '../inline/markers.js'
import type { State } from '../state.js'
import type { CursorLike } from '../unpublished/line-trail.js'
import { MESSAGES } from '../unpublished/loaded.js'

type Message = string | { text: string; source_location?: CursorLike }

/** A logger for Asciidoctor that turns its messages into diagnostics. */
function createLogger(state: State) {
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

let latestLoad: Promise<unknown> = Promise.resolve()

/**
 * Loads a document whose messages go to `state`. Asciidoctor's `logger` option keeps loads apart by async-local storage,
 * which slows every promise of a process on Node 20. Where the global logger is ours, loads take turns with that instead.
 */
export function loadLogged(state: State, load: (options: { logger?: object }) => Promise<Document>): Promise<Document> {
  const logger = createLogger(state)
  const { ownsAsciidoctor, asciidoctor, extensions } = state.options
  if (!ownsAsciidoctor || asciidoctor || extensions?.length) return load({ logger })
  const loading = latestLoad.then(async () => {
    const previous = LoggerManager.logger
    LoggerManager.logger = logger
    try {
      // It goes on logging while it is lowered.
      return Object.defineProperty(await load({}), 'logger', { value: logger, configurable: true })
    } finally {
      LoggerManager.logger = previous
    }
  })
  const forget = () => undefined
  latestLoad = loading.then(forget, forget)
  return loading
}
