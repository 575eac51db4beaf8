import type { Capabilities } from '@crossdeck/ir'

/** What a page can do with our handlers and `present` alone, whatever moves between its slides. */
export const PLAYER_CAPABILITIES: Capabilities = Object.freeze({
  stacks: 'emulated',
  steps: 'emulated',
  codeFocus: 'emulated',
  notes: 'emulated',
  backgrounds: 'emulated',
  media: 'emulated',
  math: 'emulated',
  diagrams: 'emulated',
  charts: 'emulated',
  raw: 'native',
  transitions: 'emulated',
  autoslide: 'emulated',
  autoAnimate: 'emulated',
  pacing: 'emulated',
})
