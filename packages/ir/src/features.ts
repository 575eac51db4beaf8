import type { Diagnostic } from './diagnostics.js'
import { positionOf } from './queries.js'
import type { Deck } from './schema/deck.js'
import { type Node, visit } from './traverse.js'

const IN_DEPTH = ['convex', 'concave']

interface FeatureRule {
  label: string
  /** What the audience gets from a backend without it. */
  fallback: string
  usedBy(node: Node): unknown
}

const RULES = {
  stacks: { label: 'vertical stacks', fallback: 'the slides play in order', usedBy: (node) => node.type === 'stack' },
  steps: {
    label: 'steps',
    fallback: 'everything shows at once',
    usedBy: (node) => node.type === 'slide' && node.steps,
  },
  codeFocus: {
    label: 'highlighted code lines',
    fallback: 'all lines look alike',
    usedBy: (node) => node.type === 'code' && node.focus,
  },
  notes: {
    label: 'speaker notes',
    fallback: 'they are left out',
    usedBy: (node) => node.type === 'slide' && node.notes.length,
  },
  backgrounds: {
    label: 'backgrounds',
    fallback: 'the slide has none',
    usedBy: (node) => node.type === 'slide' && node.background,
  },
  media: { label: 'video and audio', fallback: 'it does not play', usedBy: (node) => node.type === 'media' },
  math: {
    label: 'formulas',
    fallback: 'the source is shown',
    usedBy: (node) => node.type === 'math' || node.type === 'inlineMath',
  },
  diagrams: { label: 'diagrams', fallback: 'the source is shown', usedBy: (node) => node.type === 'diagram' },
  charts: { label: 'charts', fallback: 'the numbers are shown as a table', usedBy: (node) => node.type === 'chart' },
  raw: {
    label: 'raw HTML',
    fallback: 'it is left out',
    usedBy: (node) => node.type === 'raw' || node.type === 'rawInline',
  },
  transitions: {
    label: 'transitions',
    fallback: 'slides change at once',
    usedBy: (node) => (node.type === 'slide' && node.transition) || (node.type === 'deck' && node.settings.transition),
  },
  depthTransitions: {
    label: 'the convex and concave transitions',
    fallback: '"slide" is used',
    usedBy: (node) => {
      if (node.type === 'deck') return IN_DEPTH.includes(node.settings.transition ?? '')
      return node.type === 'slide' && Object.values(node.transition ?? {}).some((name) => IN_DEPTH.includes(name ?? ''))
    },
  },
  autoslide: {
    label: 'automatic advance',
    fallback: 'the slide waits',
    usedBy: (node) => (node.type === 'slide' && node.autoslide) || (node.type === 'deck' && node.settings.autoslide),
  },
  autoAnimate: {
    label: 'auto-animate',
    fallback: 'the slide changes without it',
    usedBy: (node) => node.type === 'slide' && node.autoAnimate,
  },
  pacing: {
    label: 'the pacing timer',
    fallback: '"timing" is ignored',
    usedBy: (node) => node.type === 'slide' && node.timing,
  },
  linkPreviews: {
    label: 'link previews',
    fallback: 'the link opens as usual',
    usedBy: (node) => (node.type === 'link' ? node.preview : 'link' in node && node.link?.preview),
  },
  lightbox: {
    label: 'the lightbox',
    fallback: 'a click does nothing',
    usedBy: (node) => 'lightbox' in node && node.lightbox,
  },
} satisfies Record<string, FeatureRule>

/** Something that a deck can use and a backend may lack. */
export type Feature = keyof typeof RULES

/** `native`: the framework does it. `emulated`: the backend adds it. `unsupported`: the author is warned. */
export type Support = 'native' | 'emulated' | 'unsupported'

/** What a backend can do. A feature that is not listed is unsupported, so a new feature breaks no backend. */
export type Capabilities = Readonly<Partial<Record<Feature, Support>>>

/** Every feature, with its name for people. */
export const FEATURES: readonly { name: Feature; label: string }[] = Object.entries(RULES).map(([name, { label }]) => ({
  name: name as Feature,
  label,
}))

/** A warning for each place where the deck uses something that the backend lacks. */
export function checkCapabilities(deck: Deck, backend: { name: string; capabilities: Capabilities }): Diagnostic[] {
  const lacking = FEATURES.filter(({ name }) => (backend.capabilities[name] ?? 'unsupported') === 'unsupported')
  const diagnostics: Diagnostic[] = []
  if (lacking.length === 0) return diagnostics
  visit(deck, (node, ancestors) => {
    if (node.type === 'slide' && node.visibility === 'hidden') return 'skip'
    for (const { name, label } of lacking) {
      if (!RULES[name].usedBy(node)) continue
      const setting = name === 'autoslide' ? 'slides-autoslide' : 'slides-transition'
      const subject = node.type === 'stack' ? (node.slides[1] ?? node) : node
      diagnostics.push({
        severity: 'warning',
        code: 'unsupported-feature',
        message: `the ${backend.name} backend does not support ${label}, so ${RULES[name].fallback}`,
        position: node.type === 'deck' ? node.attributePositions?.[setting] : positionOf(subject, ancestors),
      })
    }
    return undefined
  })
  return diagnostics
}
