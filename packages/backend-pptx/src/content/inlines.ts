import { hasRole, type Inline, type Span } from '@crossdeck/ir'
import type { Run, RunStyle } from '../model.js'
import { formulaRuns } from './formula-runs.js'
import { iconRun, imageRun } from './inline-pictures.js'
import { linkTo } from './links.js'
import { withoutRawInlines } from './raw.js'
import { styleOfRoles } from './roles.js'
import { layered, type Setting, warn, warnOfHtml } from './setting.js'

const FORMATS: Record<NonNullable<Span['format']>, RunStyle> = {
  strong: { isBold: true },
  emphasis: { isItalic: true },
  code: { isMonospace: true },
  mark: { highlight: '#ffe98a', colour: { name: '#1b2030' } },
  superscript: { shift: 'up' },
  subscript: { shift: 'down' },
  deleted: { isStruck: true },
}

export const calloutSign = (number: number): string =>
  number >= 1 && number <= 20 ? String.fromCodePoint(0x245f + number) : `(${number})`

/** PowerPoint does not hyphenate, and a font may draw a soft hyphen wherever it stands. */
const asProse = (text: string) => text.replace(/[ \t\n]+/g, ' ').replaceAll('\u00ad', '')

/** The runs of some inlines. In `verbatim` text, line breaks and spaces count. */
export function runsOf(inlines: readonly Inline[], setting: Setting, style = setting.style, isVerbatim = false): Run[] {
  const hasRaw = inlines.some(({ type }) => type === 'rawInline')
  return (hasRaw ? withoutRawInlines(inlines, warnOfHtml(setting)) : inlines).flatMap((node): Run | Run[] => {
    const own = 'roles' in node ? layered(style, styleOfRoles(node.roles, setting)) : style
    const inner = (children: Inline[], more: RunStyle) =>
      runsOf(
        children,
        setting,
        layered({ ...style, ...more }, 'roles' in node ? styleOfRoles(node.roles, setting) : {}),
        isVerbatim,
      )
    if ('step' in node && node.step)
      warn(setting, 'PowerPoint animates whole paragraphs, so a step on a few words shows from the start')
    if (hasRole(node, 'r-fit-text') && !setting.fillsWidth)
      warn(setting, 'in PowerPoint, r-fit-text works only on a whole paragraph')
    switch (node.type) {
      case 'text':
        return {
          ...style,
          text: isVerbatim ? node.value.replaceAll('\t', '    ') : asProse(node.value),
        }
      case 'span':
        return inner(node.inlines, node.format ? FORMATS[node.format] : {})
      case 'link': {
        const link = linkTo(node.url, setting)
        return inner(node.inlines, { link: link && { ...link, tooltip: node.tooltip } })
      }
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
