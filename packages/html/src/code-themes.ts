import parts from 'parts:./resources/code-themes.build.mjs'

/** The stylesheets of highlight.js's themes, by name. */
export type CodeThemes = Record<string, string | undefined>

/** A CDN's address or a missing file usually names one of highlight.js's own themes, and we have those offline. */
export const codeThemeNamedBy = (theme: string): string =>
  /(?:base16\/)?[\w-]+(?=(?:\.min)?(?:\.css)?$)/.exec(theme)?.[0].replaceAll('_', '-') ?? ''

export const findCodeTheme = (name: string, themes: CodeThemes): string | undefined =>
  [name, `base16/${name}`].map((each) => (Object.hasOwn(themes, each) ? themes[each] : undefined)).find(Boolean)

/** Loads at least that theme. Without one, or if there is none of that name, it loads all. */
export async function loadCodeThemes(theme?: string): Promise<CodeThemes> {
  const name = codeThemeNamedBy(theme ?? '')
  const likely = (await parts[name.replace('base16/', '').charAt(0)]?.<CodeThemes>()) ?? {}
  if (findCodeTheme(name, likely)) return likely
  return Object.assign({}, ...(await Promise.all(Object.values(parts).map((load) => load?.<CodeThemes>()))))
}

/** Since highlight.js 11, each theme starts with these rules, whose padding wins over that of a slide's theme. */
const LAYOUT_OF_VERSION_11 = 'pre code.hljs{display:block;overflow-x:auto;padding:1em}code.hljs{padding:3px 5px}'

export const asInVersion10 = (css: string): string =>
  css.replace(LAYOUT_OF_VERSION_11, '.hljs{display:block;overflow-x:auto;padding:.5em}')
