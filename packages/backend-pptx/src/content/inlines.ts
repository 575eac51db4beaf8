import { COLOUR_ROLES, type Icon, type Inline, type InlineImage, type Span } from '@crossdeck/ir'
import { altOf } from '@crossdeck/ir/internal'
import { TOKEN_SCOPES } from '@crossdeck/theme'
import type { Colour, Run, RunStyle } from '../model.js'
import { TOKEN_SLOTS } from '../template/own/theme.js'
import { formulaRuns } from './formula-runs.js'
import { pixelsOf } from './lengths.js'
import { linkTo } from './links.js'
import { withoutRawInlines } from './raw.js'
import { type Setting, warn, warnOfHtml } from './setting.js'

const FORMATS: Record<NonNullable<Span['format']>, RunStyle> = {
  strong: { isBold: true },
  emphasis: { isItalic: true },
  code: { isMonospace: true },
  mark: { highlight: '#ffe98a', colour: { name: '#1b2030' } },
  superscript: { shift: 'up' },
  subscript: { shift: 'down' },
  deleted: { isStruck: true },
}
const ROLES = new Map<string, RunStyle>([
  ['underline', { isUnderlined: true }],
  ['line-through', { isStruck: true }],
  ['small', { size: 0.75 }],
  ['big', { size: 1.3 }],
  ['lead', { size: 1.25 }],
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
/** Taller than this many ems, a picture gets a place of its own below its paragraph. */
export const LARGEST_INLINE = 2
export const PIXELS_PER_EM = 32
const NO_BREAK_SPACE_EMS = 0.278

export function styleOfRoles(roles: readonly string[] = [], { scene, ink }: Setting): RunStyle {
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
    if (token) style.colour = token.name === 'tx1' ? { ...token, name: ink } : token
    Object.assign(style, ROLES.get(role))
  }
  return style
}

export const calloutSign = (number: number): string =>
  number >= 1 && number <= 20 ? String.fromCodePoint(0x245f + number) : `(${number})`

function pictureRun(picture: NonNullable<Run['picture']>, style: RunStyle): Run {
  const ems = (picture.ems * picture.file.width) / picture.file.height
  return { size: style.size, text: '\u00a0'.repeat(Math.ceil(Math.min(ems, 12) / NO_BREAK_SPACE_EMS)), picture }
}

function iconRun({ name, set, tooltip }: Icon, style: RunStyle, setting: Setting): Run {
  const shape = setting.isInNotes ? undefined : setting.icons.find(name, set)
  if (!shape && !setting.isInNotes)
    setting.context.warn('unknown-icon', `Font Awesome Free has no icon "${name}"`, setting.position)
  if (!shape) return { ...style, text: `[${name}]` }
  const [, , width = 512, height = 512] = shape.viewBox.split(' ').map(Number)
  const colour = setting.scene.colours.hexOf(style.colour?.name ?? setting.ink)
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${shape.viewBox}">${shape.paths.replaceAll('currentColor', colour)}</svg>`
  return pictureRun(
    { file: setting.media.drawing(svg, { width: (64 * width) / height, height: 64 }), alt: tooltip ?? name, ems: 0.95 },
    style,
  )
}

function imageRun(node: InlineImage, style: RunStyle, setting: Setting): Run {
  const file = setting.isInNotes ? undefined : setting.media.picture(node.source, setting.position)
  if (!file)
    return {
      ...style,
      text: `[${altOf(node)}]`,
      link: /^https?:/.test(node.source) ? linkTo(node.source, setting) : style.link,
    }
  const width = pixelsOf(node.width, 1120)
  const height = pixelsOf(node.height, 720) ?? (width ? (width * file.height) / file.width : file.height)
  const link = node.link ? linkTo(node.link.url, setting) : style.link
  return {
    ...pictureRun({ file, alt: altOf(node), ems: height / PIXELS_PER_EM }, style),
    link: height > LARGEST_INLINE * PIXELS_PER_EM ? link : undefined,
  }
}

/** The runs of some inlines. In `verbatim` text, line breaks and spaces count. */
export function runsOf(inlines: readonly Inline[], setting: Setting, style = setting.style, isVerbatim = false): Run[] {
  const hasRaw = inlines.some(({ type }) => type === 'rawInline')
  return (hasRaw ? withoutRawInlines(inlines, warnOfHtml(setting)) : inlines).flatMap((node): Run | Run[] => {
    const own = 'roles' in node ? { ...style, ...styleOfRoles(node.roles, setting) } : style
    const inner = (children: Inline[], more: RunStyle) =>
      runsOf(
        children,
        setting,
        { ...style, ...more, ...('roles' in node && styleOfRoles(node.roles, setting)) },
        isVerbatim,
      )
    if ('step' in node && node.step)
      warn(setting, 'PowerPoint animates whole paragraphs, so a step on a few words shows from the start')
    switch (node.type) {
      case 'text':
        return {
          ...style,
          text: isVerbatim ? node.value.replaceAll('\t', '    ') : node.value.replace(/[ \t\n]+/g, ' '),
        }
      case 'span':
        return inner(node.inlines, node.format ? FORMATS[node.format] : {})
      case 'link':
        return inner(node.inlines, { link: linkTo(node.url, setting) })
      case 'xref':
        return inner(node.inlines, { link: { target: node.target } })
      case 'button':
        return [{ ...style, text: '[' }, ...inner(node.inlines, { isBold: true }), { ...style, text: ']' }]
      case 'keys':
        return { ...style, isMonospace: true, isBold: true, text: node.keys.join('+') }
      case 'menu':
        return { ...style, isBold: true, text: node.path.join('\u00a0\u203a ') }
      case 'lineBreak':
        return { ...style, text: '\n' }
      case 'footnoteRef':
        return { ...style, shift: 'up', colour: { name: setting.accent }, text: String(node.number) }
      case 'callout':
        return { ...style, colour: { name: setting.accent }, text: calloutSign(node.number) }
      case 'icon':
        return iconRun(node, own, setting)
      case 'inlineImage':
        return imageRun(node, own, setting)
      case 'inlineMath':
        return formulaRuns(node, own, setting)
      default:
        return []
    }
  })
}
