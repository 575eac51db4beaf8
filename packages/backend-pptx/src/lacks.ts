// What a deck can ask for, and a PowerPoint file cannot do. Whole features are in the backend's `capabilities`.
import {
  type Deck,
  hasOption,
  hasRole,
  isInline,
  type Node,
  positionOf,
  type RenderContext,
  slidesOf,
  visit,
} from '@crossdeck/ir'
import { canFloat, SHARES, warnOfMisusedGrids } from '@crossdeck/ir/internal'

type Lack = [isAskedFor: (node: Node) => unknown, message: string]

/** Every title slide has it, without the author's asking. */
const STATE_OF_COVER = 'title'

const backgroundOf = (node: Node) => (node.type === 'slide' && node.background) || {}

const OF_NODES: Lack[] = [
  [(node) => node.type === 'list' && hasOption(node, 'interactive'), 'in PowerPoint a checklist cannot be ticked'],
  [
    (node) => node.type !== 'slide' && !isInline(node) && !canFloat(node) && hasRole(node, 'right'),
    'in PowerPoint only a picture or table floats; for text, use columns or text-right',
  ],
  [(node) => node.type === 'table' && node.stripes === 'hover', 'in PowerPoint the pointer does not shade a row'],
  [(node) => 'svg' in node && node.svg === 'interactive', 'in PowerPoint an SVG file has no links or scripts'],
  [(node) => node.type === 'media' && hasOption(node, 'nocontrols'), 'PowerPoint shows the controls of every film'],
  [
    (node) => hasRole(node, 'columns') && hasRole(node, 'wrap') && 'blocks' in node && node.blocks.some(hasNoShare),
    'in PowerPoint columns do not wrap; give each a width, such as is-half',
  ],
  [
    (node) => node.type === 'slide' && node.state && node.state !== STATE_OF_COVER,
    'state is for stylesheets and scripts, which PowerPoint does not have',
  ],
  [
    (node) => node.type === 'slide' && (node.autoAnimate?.easing || node.autoAnimate?.unmatched === false),
    "PowerPoint's Morph has one easing, and always fades what has no match",
  ],
  [(node) => 'data' in node && node.data?.['auto-animate-delay'], "PowerPoint's Morph starts without a delay"],
  [(node) => !/^(?:no-repeat)?$/.test(backgroundOf(node).repeat ?? ''), 'in PowerPoint a background does not repeat'],
  [(node) => backgroundOf(node).transition, 'in PowerPoint a background has the transition of its slide'],
  [
    (node) => backgroundOf(node).image && !/^(?:cover|contain)?$/.test(backgroundOf(node).size ?? ''),
    'in PowerPoint a background has the size cover or contain, so this one has contain',
  ],
]

const hasNoShare = ({ roles = [] }: { roles?: string[] }) =>
  roles.includes('column') && !roles.some((role) => SHARES.has(role))

/** By the header attribute that asks for it. */
const OF_HEADER: Record<string, [isAskedFor: (deck: Deck) => unknown, message: string]> = {
  favicon: [({ meta }) => meta.favicon, 'a PowerPoint file has no favicon'],
  'highlightjs-theme': [({ settings }) => settings.codeTheme, "in PowerPoint code has the theme's colours"],
  'slides-progress': [({ settings }) => settings.progress, 'PowerPoint has no progress bar'],
}

/** Warns of each place where the deck asks for one of these. */
export function warnOfLacks(deck: Deck, context: RenderContext): void {
  const { warn } = context
  for (const { source, position } of [...deck.stylesheets, ...deck.scripts])
    warn('left-out', `PowerPoint has no use for ${source}; for another look, name a :pptx-template:`, position)
  for (const { position } of deck.insertions.filter(({ backend }) => !backend))
    warn('left-out', 'docinfo is HTML, which a PowerPoint file cannot hold', position)
  for (const [name, [isAskedFor, message]] of Object.entries(OF_HEADER))
    if (isAskedFor(deck)) warn('left-out', message, deck.attributePositions?.[name])

  const seen = slidesOf(deck).map((slide) => ({ ...slide, notes: [] }))
  for (const slide of seen) warnOfMisusedGrids(slide, deck, context)
  visit(seen, (node, ancestors) => {
    for (const [isAskedFor, message] of OF_NODES)
      if (isAskedFor(node)) warn('left-out', message, positionOf(node, ancestors))
  })
}
