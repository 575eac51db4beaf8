import { expect, test, vi } from 'vitest'

// Three slides, with 2, 0 and 1 steps.
const SLIDES = [2, 0, 1].map((steps) => ({ steps }))
vi.mock('@crossdeck/stage', () => ({ countSteps: (slide) => slide?.steps ?? 0 }))
vi.stubGlobal('window', {})
vi.stubGlobal('document', { title: 'Ebb & flow', querySelectorAll: () => SLIDES })
const { readCursor } = await import('../src/browser/cursor.ts')
const { answerShells } = await import('../src/browser/protocol.ts')

test.each([
  ['1', { slide: 0, step: 0 }],
  ['#1.2', { slide: 0, step: 2 }],
  ['1.3', { slide: 1, step: 0 }],
  ['3.2', { slide: 2, step: 2 }],
  ['#_goal', undefined],
  ['1.', undefined],
])('the cursor %s is %j', (cursor, place) => {
  expect(readCursor(cursor)).toEqual(place)
})

/** A page at its first slide's first step, inside a shell. `log` has what the shell is told, and what the player does. */
function pageInShell() {
  const log = []
  const page = { log }
  const shell = { postMessage: (message) => log.push(message) }
  vi.stubGlobal('parent', shell)
  vi.stubGlobal('opener', null)
  vi.stubGlobal('addEventListener', (_type, listener) => {
    page.send = (data, source = shell) => listener({ data, source })
  })
  answerShells({
    place: () => ({ slide: 0, step: 1 }),
    slides: () => SLIDES,
    size: () => ({ width: 1280, height: 720 }),
    notes: (slide) => `<p>Notes ${slide}`,
    act: (action) => log.push(`player: ${action}`),
    go: ({ slide, step }) => log.push(`player: slide ${slide}, step ${step}`),
    onChange: (listener) => {
      page.move = listener
    },
  })
  return page
}

test.each([
  ['REGISTER', ['REGISTERED Ebb%20%26%20flow 3', 'CURSOR 1.1']],
  ['FORWARD', ['player: next']],
  ['BACK', ['player: previous']],
  ['START', ['player: first']],
  ['END', ['player: last']],
  ['TOGGLE_CONTENT', ['player: media']],
  ['SET_CURSOR 3.1', ['player: slide 2, step 1']],
  ['SET_CURSOR nowhere', ['player: slide 0, step 1']],
  ['GET_CURSOR', ['CURSOR 1.1']],
  ['GET_NOTES', ['NOTES %3Cp%3ENotes%200']],
  ['GET_ASPECT', ['ASPECT 16%3A9']],
  ['toString', []],
  [{ type: 'FORWARD' }, []],
])('the message %j leads to %j', (message, expected) => {
  const { send, log } = pageInShell()
  send(message)
  expect(log).toEqual(expected)
})

test('a shell hears of each move once it has registered', () => {
  const { send, move, log } = pageInShell()
  move()
  send('REGISTER')
  move()
  expect(log).toEqual([expect.stringMatching(/^REGISTERED/), 'CURSOR 1.1', 'CURSOR 1.1'])
})

test('a frame inside a slide can neither steer nor read the notes', () => {
  const { send, log } = pageInShell()
  for (const message of ['FORWARD', 'GET_NOTES']) send(message, { postMessage: (answer) => log.push(answer) })
  expect(log).toEqual([])
})
