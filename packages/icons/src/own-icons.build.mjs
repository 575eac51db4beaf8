// The few icons that admonitions and checklists need, so that most decks need not load them all.
import all from './font-awesome.mjs'

const OWN =
  'solid/circle-info solid/lightbulb solid/circle-exclamation solid/fire solid/triangle-exclamation solid/square-check regular/square'

export default {
  credit: all.credit,
  shapes: Object.fromEntries(OWN.split(' ').map((key) => [key, all.shapes[key]])),
}
