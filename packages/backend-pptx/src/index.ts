import type { Backend } from '@crossdeck/ir'

/** Writes a PowerPoint file of real placeholders, text, tables and animations. */
export const pptx: Backend = {
  name: 'pptx',
  capabilities: {
    stacks: 'emulated',
    steps: 'native',
    codeFocus: 'emulated',
    notes: 'native',
    backgrounds: 'native',
    media: 'native',
    math: 'native',
    diagrams: 'emulated',
    charts: 'native',
    raw: 'emulated',
    transitions: 'native',
    autoslide: 'native',
    autoAnimate: 'native',
  },
  describeAttributes: () => ({
    'pptx-template': { about: 'A .pptx or .potx file whose layouts, colours and fonts the slides get.', path: 'file' },
  }),
  // It has no look of its own, and so takes the theme that is nearest to another framework's.
  frameworkLook: () => undefined,
  render: async (deck, context) => [await (await import('./render.js')).render(deck, context)],
}
