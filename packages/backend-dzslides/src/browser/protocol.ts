import type { Player } from '@crossdeck/stage'
import { cursorOf, readCursor } from './cursor.js'

/** Speaks DZSlides' messages, so that its onstage and embedder shells can drive the page. */
export function answerShells(player: Player): void {
  const shells = new Set<Window>()
  const send = (shell: Window, name: string, ...values: (string | number)[]) =>
    shell.postMessage([name, ...values.map(encodeURIComponent)].join(' '), '*')
  const sendCursor = (shell: Window) => send(shell, 'CURSOR', cursorOf(player.place()))

  const commands: Record<string, (shell: Window, argument: string) => void> = {
    REGISTER(shell) {
      shells.add(shell)
      send(shell, 'REGISTERED', document.title, player.slides().length)
      sendCursor(shell)
    },
    BACK: () => player.act('previous'),
    FORWARD: () => player.act('next'),
    START: () => player.act('first'),
    END: () => player.act('last'),
    TOGGLE_CONTENT: () => player.act('media'),
    SET_CURSOR: (_shell, cursor) => player.go(readCursor(cursor) ?? player.place()),
    GET_CURSOR: sendCursor,
    GET_NOTES: (shell) => send(shell, 'NOTES', player.notes(player.place().slide)),
    GET_ASPECT: (shell) => send(shell, 'ASPECT', player.size().width / player.size().height > 1.7 ? '16:9' : '4:3'),
  }

  addEventListener('message', ({ data, source }) => {
    const [name = '', argument = ''] = typeof data === 'string' ? data.split(' ') : []
    // A shell holds or opened this page. A frame inside a slide has no business steering it, or reading its notes.
    const isShell = source === parent || source === opener
    if (isShell && Object.hasOwn(commands, name)) commands[name]?.(source as Window, argument)
  })
  player.onChange(() => shells.forEach(sendCursor))
}
