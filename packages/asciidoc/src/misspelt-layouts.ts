// A role is any word, so one that is nearly a layout's counts as a typo only if nothing of the author's can use it.
import type { Position } from '@crossdeck/ir'
import { GRID_LAYOUTS, HEADLINE_LAYOUTS, nearestWithin, SHARES } from '@crossdeck/ir/internal'
import { allSlides, type DraftDeck, someNode } from '@crossdeck/passes/internal'
import type { State } from './state.js'

export interface MisspeltLayout {
  role: string
  meant: string
  position: Position
}

const LAYOUT_ROLES = [
  ...[...HEADLINE_LAYOUTS, ...GRID_LAYOUTS].map(({ role }) => role),
  'columns',
  'column',
  ...SHARES.keys(),
]
const STYLE_OR_SCRIPT = /<(?:style|link|script)\b/i

/** Keeps a role that is one typo away from a layout's, until the whole deck is known. */
export function noteIfNearLayout(role: string, state: State): void {
  const meant = LAYOUT_ROLES.includes(role) ? undefined : nearestWithin(1, role, LAYOUT_ROLES)
  if (meant) state.misspeltLayouts.push({ role, meant, position: state.position })
}

/** A framework's attribute, such as `:revealjs_customtheme:`, can bring a stylesheet too. */
function mayUseAnyRole(draft: DraftDeck, { hasExtensions, options }: State): boolean {
  const { stylesheets, scripts, insertions, attributes } = draft
  const frameworks = options.settingPrefixes?.filter((prefix) => prefix !== 'pptx') ?? []
  return (
    hasExtensions ||
    Boolean(options.extensions?.length) ||
    options.hasPlugins === true ||
    [stylesheets, scripts, insertions].some((own) => own.length > 0) ||
    Object.keys(attributes).some((name) => frameworks.some((prefix) => name.startsWith(prefix))) ||
    allSlides(draft).some((slide) => someNode(slide, (node) => 'html' in node && STYLE_OR_SCRIPT.test(node.html)))
  )
}

export function warnOfMisspeltLayouts(draft: DraftDeck, state: State): void {
  if (state.misspeltLayouts.length === 0 || mayUseAnyRole(draft, state)) return
  const names = [...state.attributeEntries.keys(), ...Object.keys(draft.attributes)]
  const givesBackground = (role: string) => names.some((name) => name.startsWith(`${role.toLowerCase()}-background`))
  for (const { role, meant, position } of state.misspeltLayouts)
    if (!givesBackground(role))
      state.warn('near-miss', `".${role}" has no meaning here; did you mean ".${meant}"?`, position)
}
