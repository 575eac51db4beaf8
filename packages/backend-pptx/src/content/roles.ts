import { COLOUR_ROLES } from '@crossdeck/ir'
import { ROLE_SIZES, THEOREM_TITLE } from '@crossdeck/ir/internal'
import { TOKEN_SCOPES } from '@crossdeck/theme'
import type { Colour, RunStyle } from '../model.js'
import { TOKEN_SLOTS } from '../template/own/theme.js'
import type { Setting } from './setting.js'

const ROLES = new Map<string, RunStyle>([
  ['underline', { isUnderlined: true }],
  ['small-caps', { isSmallCaps: true }],
  ['line-through', { isStruck: true }],
  [THEOREM_TITLE, { isBold: false }],
  ...[...ROLE_SIZES].map(([role, size]) => [role, { size }] as const),
])
const TOKEN_COLOURS: Record<keyof typeof TOKEN_SCOPES, Colour> = {
  ...(Object.fromEntries(Object.entries(TOKEN_SLOTS).map(([kind, name]) => [kind, { name }])) as Record<
    keyof typeof TOKEN_SLOTS,
    Colour
  >),
  comment: { name: 'tx1', alpha: 0.65 },
  deletion: { name: TOKEN_SLOTS.number },
  text: { name: 'tx1' },
}
/** By highlight.js's classes. */
const TOKENS = new Map<string, Colour>(
  Object.entries(TOKEN_COLOURS).flatMap(([kind, colour]) =>
    TOKEN_SCOPES[kind as keyof typeof TOKEN_SCOPES].map((scope) => [`hljs-${scope}`, colour] as const),
  ),
)

/** One of the accents that stand for the colours of code. Where charts have those, it is the fixed colour. */
export function codeAccent(colour: Colour, { template, scene, isInNotes }: Setting): Colour {
  const kinds = Object.keys(TOKEN_SLOTS) as (keyof typeof TOKEN_SLOTS)[]
  const kind = template.hasChartAccents && kinds.find((each) => TOKEN_SLOTS[each] === colour.name)
  const scheme = scene.colours.isDark && !isInNotes ? 'dark' : 'light'
  return kind ? { name: template.theme.colours[scheme].code[kind] } : colour
}

/** How text with these roles looks. */
export function styleOfRoles(roles: readonly string[] = [], setting: Setting): RunStyle {
  const { scene, ink } = setting
  const { isDark } = scene.colours
  const style: RunStyle = {}
  for (const role of roles) {
    const text = COLOUR_ROLES.get(role)
    const behind = role.endsWith('-background') && COLOUR_ROLES.get(role.slice(0, -'-background'.length))
    const token = TOKENS.get(role)
    if (text) style.colour = { name: isDark ? text.onDark : text.onLight }
    if (behind)
      Object.assign(style, {
        highlight: behind.background,
        colour: { name: behind.isBackgroundDark ? '#ffffff' : '#000000' },
      })
    if (token) style.colour = token.name === 'tx1' ? { ...token, name: ink } : codeAccent(token, setting)
    Object.assign(style, ROLES.get(role))
  }
  return style
}
