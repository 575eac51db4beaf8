// A theme in CSS's terms: mostly variables, to which the stylesheets give their effect.
import { type Colours, DRAWING_SHADES, type Lettering, type Opening, type Theme, TOKEN_SCOPES } from '@crossdeck/theme'
import { familiesOf } from './fonts.js'
import { percent, rule } from './rule.js'
import { wordsIn } from './words.js'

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

/** The type, the lines and the layouts of the kinds of slide that these slides have. */
export function slideRules(theme: Theme, slides: string): string {
  const { titles, openings, titleRule, fonts, colours } = theme
  const ofLayout = (layout: keyof Theme['titles'], more = {}) =>
    slides.includes(`data-layout="${layout}"`)
      ? rule(`[data-layout=${layout}]`, { ...titleVariables(titles[layout]), ...more })
      : ''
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
    ofLayout('fact'),
    ofLayout('statement', { '--align': openings.title.align }),
    rule('[data-layout=content]>h2', {
      'padding-bottom': titleRule && '.26em',
      'border-bottom':
        titleRule && `${titleRule.height}px solid var(${titleRule.isAccent ? '--slide-accent' : '--rule'})`,
    }),
    slides.includes('data-ground="dark"')
      ? rule('section[data-layout][data-ground=dark]', {
          '--slide-background': colours.dark.background,
          '--slide-text': colours.dark.text,
          '--slide-heading': colours.dark.heading ?? 'currentColor',
          '--slide-accent': colours.dark.accent,
        })
      : '',
  ].join('')
}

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

export function admonitionRules(theme: Theme, slides: string): string {
  const kinds = Object.keys(theme.colours.light.admonitions) as (keyof Colours['admonitions'])[]
  const ruleFor = (kind: (typeof kinds)[number]) =>
    rule(`.admonitionblock${kind === 'note' ? '' : `:where(.${kind})`}`, {
      '--kind': inScheme(theme, ({ admonitions }) => admonitions[kind]),
    })
  const found = wordsIn(slides, kinds)
  return kinds
    .filter((kind) => kind === 'note' || found.has(kind))
    .map(ruleFor)
    .join('')
}

export function drawingRules({ series }: Theme): string {
  const shades = Object.entries(DRAWING_SHADES).map(([use, { of, part }]) => [
    `--diagram-${use}`,
    `color-mix(in srgb,var(--diagram-${of}) ${percent(part)},var(--diagram-paper))`,
  ])
  const charts = series.map((colour, index) => [`--diagram-series-${index + 1}`, colour])
  return rule('svg.diagram', Object.fromEntries([...shades, ...charts]))
}
