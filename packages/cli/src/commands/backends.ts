import { FEATURES } from '@crossdeck/ir'
import { columns } from '../columns.js'
import { loadBackends } from '../modules/backends.js'
import type { Run } from './index.js'

const LEGEND = `native: the framework does it. emulated: crossdeck adds it. unsupported: you get a warning.
deckjs and dzslides run on the built-in player, unless you have a copy of deck.js or DZSlides.`

export const run: Run = async (_files, flags, terminal) => {
  const backends = await loadBackends(flags.backend ?? ['all', 'pptx'])
  const rows = FEATURES.map(({ name, label }) => [
    label,
    ...backends.map(({ capabilities }) => capabilities[name] ?? 'unsupported'),
  ])
  terminal.print(`${columns([['', ...backends.map(({ name }) => name)], ...rows], '')}\n\n${LEGEND}`)
}
