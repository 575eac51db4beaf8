import { forAudience } from '@crossdeck/asciidoc'
import {
  type Background,
  type Deck,
  isHarmlessUrl,
  isUrl,
  map,
  type Node,
  type Position,
  policyOf,
  type SafeMode,
} from '@crossdeck/ir'
import type { Report } from './report.js'

/** Attributes that could name a script, a stylesheet or a folder of them. */
const LOADS_CODE = /dir$|customtheme$|-fonts$|_markdown$|_plugin_markdown$/

const isHarmlessSource = (url: string) => isHarmlessUrl(url, /^(?:https?:|data:image\/(?:png|jpeg|gif|webp|avif)[;,])/i)

/** The deck as far as the safe mode allows it into a page. */
export function underPolicy(deck: Deck, mode: SafeMode, report: Report): Deck {
  if (policyOf(mode).activeContent) return deck
  // A note in raw HTML would become text with the rest.
  return withoutActiveContent(forAudience(deck, { keepsNotes: true, keepsHiddenSlides: true }), report)
}

/** Takes everything out of a deck that could run code in its page. Raw HTML becomes text, so that nothing is lost. */
function withoutActiveContent(deck: Deck, report: Report): Deck {
  const refuse = (what: string, position?: Position) =>
    report.warn('not-secure', `the safe mode "secure" does not allow ${what}`, position)
  const source = (url: string, position?: Position) => {
    if (isHarmlessSource(url)) return url
    refuse(`the address "${url.slice(0, 40)}"`, position)
    return 'about:blank'
  }

  const secureBackground = ({ iframe, ...background }: Background, position?: Position): Background => {
    if (iframe) refuse('a page as a background', position)
    return {
      ...background,
      ...(background.image && { image: source(background.image, position) }),
      ...(background.video && { video: background.video.map((url) => source(url, position)) }),
    }
  }

  const secureNode = (original: Node): Node => {
    // A framework gives meaning to many `data-*` attributes, and some of them load pages.
    const { data: _data, ...bare } = { data: undefined, ...original }
    const node = bare as Node
    switch (node.type) {
      case 'raw': {
        refuse('raw HTML, so it is shown as text', node.position)
        const { html, ...common } = node
        return { ...common, type: 'code', kind: 'literal', inlines: [{ type: 'text', value: html }] }
      }
      case 'rawInline':
        return { type: 'text', value: node.html }
      case 'link': {
        const { url, window: _window, preview: _preview, tooltip: _tooltip, deck: _deck, ...common } = node
        if (isHarmlessUrl(url)) return { ...node, preview: false }
        refuse(`a link to "${url.slice(0, 40)}"`, node.position)
        return { ...common, type: 'span' }
      }
      case 'image':
      case 'inlineImage': {
        const { svg: _svg, link, ...picture } = node
        if (link && !isHarmlessUrl(link.url)) refuse(`a link to "${link.url.slice(0, 40)}"`, node.position)
        return {
          ...picture,
          source: source(node.source, node.position),
          ...(link && isHarmlessUrl(link.url) && { link: { ...link, preview: false } }),
        }
      }
      case 'media':
        return {
          ...node,
          source: source(node.source, node.position),
          ...(node.poster && { poster: source(node.poster, node.position) }),
        }
      case 'admonition':
        return node.picture ? { ...node, picture: source(node.picture, node.position) } : node
      case 'slide':
        return node.background ? { ...node, background: secureBackground(node.background, node.position) } : node
      default:
        return node
    }
  }

  for (const { source: name, position } of [...deck.stylesheets, ...deck.scripts])
    refuse(`the stylesheet or script ${name}`, position)
  for (const { position } of deck.insertions) refuse('docinfo', position)
  const { meta, settings, ...rest } = map(deck, secureNode)
  const { favicon: _favicon, ...plainMeta } = meta
  const { codeTheme, logo, logoOnDark, titleLogos, ...plainSettings } = settings
  const isKept = ([name, value]: [string, string]) =>
    !LOADS_CODE.test(name) && !(name.match(/^\w+[_-]/) && isUrl(value.replace(/^["'\s]+/, '')))
  return {
    ...rest,
    meta: plainMeta,
    settings: {
      ...plainSettings,
      ...(logo && { logo: source(logo) }),
      ...(logoOnDark && { logoOnDark: source(logoOnDark) }),
      ...(titleLogos && { titleLogos: titleLogos.map((each) => source(each)) }),
      ...(codeTheme && !isUrl(codeTheme) && { codeTheme }),
    },
    attributes: Object.fromEntries(Object.entries(deck.attributes).filter(isKept)),
    stylesheets: [],
    scripts: [],
    insertions: [],
  }
}
