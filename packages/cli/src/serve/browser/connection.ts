import { HEARTBEAT_MS, type Message } from '../messages.js'
import { words } from './settings.js'

const RETRY_MS = 500

/** Keeps a stream of the server's messages open, and says when it is lost and when it is back. Returns what ends it. */
export function stayConnected(
  url: string,
  receive: (message: Message) => void,
  report: (trouble?: string) => void,
): () => void {
  let events: EventSource | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let isLost = false
  const after = (delay: number, action: () => void) => {
    clearTimeout(timer)
    timer = setTimeout(action, delay)
  }
  const lose = () => {
    // A browser gives up only when the server has answered, and refused.
    const isRefused = events?.readyState === EventSource.CLOSED && isLost
    report(isRefused ? `${words.reconnecting} ${words.newAddress}` : words.reconnecting)
    isLost = true
    events?.close()
    after(RETRY_MS, connect)
  }
  const connect = () => {
    events?.close()
    clearTimeout(timer)
    // A browser allows few connections to one server, so a tab that is out of sight gives its own up.
    if (document.hidden && events) return
    events = new EventSource(url)
    // A network that has gone away sends no error. One that has come back does not revive an attempt, so those are short.
    after(HEARTBEAT_MS * (isLost ? 1 : 2.5), lose)
    events.addEventListener('error', lose)
    events.addEventListener('message', ({ data }) => {
      after(HEARTBEAT_MS * 2.5, lose)
      if (isLost) report()
      isLost = false
      receive(JSON.parse(data))
    })
  }
  connect()
  document.addEventListener('visibilitychange', connect)
  // Leaving the page is an error too, and is nothing to report.
  addEventListener('beforeunload', () => events?.removeEventListener('error', lose))
  return () => {
    document.removeEventListener('visibilitychange', connect)
    clearTimeout(timer)
    events?.close()
  }
}
