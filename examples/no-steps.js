// A transform that shows every slide whole, for a copy to read:  crossdeck talk.adoc --plugin ./no-steps.js
import { map, renumberSteps } from 'crossdeck/ir'

/** @type {import('crossdeck').Plugin['transform']} */
export const transform = (deck) =>
  map(deck, (node) => {
    // Children come first, so a slide is counted after its steps have gone.
    if (node.type === 'slide') return renumberSteps(node)
    const { step, focus, partSteps, ...rest } = node
    return step || focus || partSteps ? rest : undefined
  })
