// A theme in CSS's terms: mostly variables, to which the stylesheets give their effect.
import { HEADLINE_LAYOUTS } from '@crossdeck/ir/internal'
import { type Colours, DRAWING_SHADES, type Lettering, type Opening, type Theme, TOKEN_SCOPES } from '@crossdeck/theme'
import { familiesOf } from './fonts.js'
import { percent, rule } from './rule.js'

/** A colour that follows the scheme of the place where it is used. */
function inScheme({ colours }: Theme, pick: (colours: Colours) => string | undefined): string | undefined {
  const light = pick(colours.light)
  const dark = pick(colours.dark)
  return (light ?? dark) && `light-dark(${light ?? 'currentColor'},${dark ?? 'currentColor'})`
}

/** The variables that authors may set too. The speaker view takes them as well. */
export function themeVariables(theme: Theme): string {
  const { fonts } = theme
  return rule(':root', {
    '--slide-background': inScheme(theme, ({ background }) => background),
    '--slide-text': inScheme(theme, ({ text }) => text),
    '--slide-heading': inScheme(theme, ({ heading }) => heading) ?? 'currentColor',
    '--slide-accent': inScheme(theme, ({ accent }) => accent),
    '--slide-font': familiesOf(theme, 'text'),
    '--slide-heading-font': fonts.heading === fonts.text ? 'var(--slide-font)' : familiesOf(theme, 'heading'),
    '--slide-code-font': familiesOf(theme, 'code'),
    '--slide-font-size': `${theme.text.size}px`,
    'color-scheme': theme.scheme,
  })
}

const titleVariables = ({ size, weight, leading, tracking, isCapitals, isItalic }: Lettering) => ({
  '--title-size': `${size}em`,
  '--title-weight': weight,
  '--title-leading': leading,
  '--title-tracking': `${tracking}em`,
  '--title-case': isCapitals ? 'uppercase' : undefined,
  '--title-style': isItalic ? 'italic' : undefined,
})

const openingProperties = ({ align, place, bar, reserve }: Opening) => ({
  '--bar-width': bar && `${bar.width}px`,
  '--bar-height': bar && `${bar.height}px`,
  '--bar-gap': bar && '34px',
  '--reserve': reserve && percent(reserve),
  '--align': align === 'center' ? align : undefined,
  '--bar-margin': align === 'center' ? 'auto' : undefined,
  '--place': place === 'foot' ? 'end' : undefined,
})

/** The type and the lines of ordinary slides, the title slide and section slides. */
export function slideRules(theme: Theme): string {
  const { titles, openings, titleRule, fonts } = theme
  const ofLayout = (layout: keyof Theme['titles'], more = {}) =>
    rule(`[data-layout=${layout}]`, { ...titleVariables(titles[layout]), ...more })
  return [
    rule('[data-layout]', {
      '--leading': theme.text.leading,
      '--muted': percent(theme.shades.muted),
      '--faint': percent(theme.shades.rule),
      '--corner': `${theme.corner}em`,
      '--subtitle-font': fonts.heading === fonts.text ? undefined : 'var(--slide-font)',
    }),
    ofLayout('content'),
    ofLayout('title', openingProperties(openings.title)),
    ofLayout('section', openingProperties(openings.section)),
    rule('[data-layout=content]>h2', {
      'padding-bottom': titleRule && '.26em',
      'border-bottom':
        titleRule && `${titleRule.height}px solid var(${titleRule.isAccent ? '--slide-accent' : '--rule'})`,
    }),
  ].join('')
}

export const darkOpeningRules = ({ colours: { dark } }: Theme): string =>
  rule('section[data-layout][data-ground=dark]', {
    '--slide-background': dark.background,
    '--slide-text': dark.text,
    '--slide-heading': dark.heading ?? 'currentColor',
    '--slide-accent': dark.accent,
  })

export const headlineRules = ({ titles, openings }: Theme): string =>
  HEADLINE_LAYOUTS.map(({ role, headline, content, align }) =>
    rule(`[data-layout=${role}]`, {
      ...titleVariables(titles[headline.lettering]),
      '--align': align === 'cover' ? openings.title.align : align,
      '--content-size': `${content.size}em`,
      '--content-gap': `${content.gap}em`,
    }),
  ).join('')

export function codeRules(theme: Theme): string {
  const colourOf = (kind: keyof Colours['code']) => inScheme(theme, ({ code }) => code[kind])
  const tokens = Object.entries(TOKEN_SCOPES).map(([kind, scopes]) =>
    rule(scopes.map((scope) => `.hljs-${scope}`).join(), { color: colourOf(kind as keyof typeof TOKEN_SCOPES) }),
  )
  return [
    rule('.hljs', { background: colourOf('background'), color: colourOf('text') }),
    ...tokens,
    rule('.hljs-strong,.hljs-section', { 'font-weight': 700 }),
    rule('.hljs-emphasis', { 'font-style': 'italic' }),
  ].join('')
}

export function admonitionRules(theme: Theme): string {
  const kinds = Object.keys(theme.colours.light.admonitions) as (keyof Colours['admonitions'])[]
  const ruleFor = (kind: (typeof kinds)[number]) =>
    rule(`.admonitionblock${kind === 'note' ? '' : `:where(.${kind})`}`, {
      '--kind': inScheme(theme, ({ admonitions }) => admonitions[kind]),
    })
  return kinds.map(ruleFor).join('')
}

export function drawingRules({ series }: Theme): string {
  const shades = Object.entries(DRAWING_SHADES).map(([use, { of, part }]) => [
    `--diagram-${use}`,
    `color-mix(in srgb,var(--diagram-${of}) ${percent(part)},var(--diagram-paper))`,
  ])
  const charts = series.map((colour, index) => [`--diagram-series-${index + 1}`, colour])
  return rule('svg.diagram', Object.fromEntries([...shades, ...charts]))
}
