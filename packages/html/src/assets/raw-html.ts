import { isUrl } from '@crossdeck/ir'
import { iconShape } from '../handlers/parts.js'
import { type Attributes, type Html, serializeAttributes, trusted } from '../html.js'
import { inLinkWindow } from '../links.js'
import type { RenderState } from '../renderer.js'
import { withUrls } from './css.js'
import { replaceTags, type Tag } from './tags.js'

/** For each element, the attributes that name a file, and what becomes of that file. */
const FILE_ATTRIBUTES: Record<string, Record<string, 'embed' | 'url' | 'link'>> = {
  img: { src: 'embed', 'data-src': 'url' },
  image: { href: 'url', 'xlink:href': 'url' },
  object: { data: 'url' },
  embed: { src: 'url' },
  script: { src: 'url' },
  link: { href: 'url' },
  video: { src: 'link', 'data-src': 'link', poster: 'embed' },
  audio: { src: 'link', 'data-src': 'link' },
  source: { src: 'link', 'data-src': 'link' },
  track: { src: 'link' },
  iframe: { src: 'link', 'data-src': 'link' },
}

/** The author's markup, with its files brought along, its icons drawn, and no way to break the slides around it. */
export function rewriteRawHtml(source: string, state: RenderState, { onSlide }: { onSlide: boolean }): Html {
  const markup = source.replaceAll('\0', '\ufffd')
  const { assets, position } = state
  const rewritten = replaceTags(markup, (tag, next) => {
    // Every framework takes a section inside a slide for another slide.
    const name = onSlide && tag.name === 'section' ? 'div' : tag.name
    if (onSlide && name === 'div') {
      if (tag.isEnd && state.openRawDivs === 0) return ''
      state.openRawDivs += tag.isEnd ? -1 : 1
    }
    if (tag.isEnd) return name === tag.name ? undefined : `</${name}>`

    const classes = tag.attributes.class?.split(/\s+/).filter(Boolean) ?? []
    if (onSlide) state.needs.addElement(name, classes)
    else if (classes.some((each) => each.startsWith('fa-'))) state.needs.add('iconModifiers')

    const { rel, href, media } = tag.attributes
    if (name === 'link' && !/stylesheet|icon/i.test(rel ?? '')) return undefined
    if (name === 'link' && /^stylesheet$/i.test(rel ?? '') && href && !isUrl(href) && state.context.assets !== 'link') {
      const sheet = assets.stylesheet(href, { position }).markup
      return sheet.replace(/<(style|link(?! [^>]*onload))/, (open) => open + serializeAttributes({ media }))
    }
    if (name === 'style' && next?.isEnd && /url\(|@import/i.test(markup.slice(tag.end, next.start))) {
      return {
        markup: assets
          .css(markup.slice(tag.end, next.start), '', { position })
          .markup.replace('<style', `<style${serializeAttributes(tag.attributes)}`),
        until: next.end,
      }
    }

    const changes = changedAttributes(tag, state)
    const isSame = name === tag.name && Object.keys(changes).length === 0
    const opening = isSame
      ? markup.slice(tag.start, tag.end)
      : `<${name}${serializeAttributes({ ...tag.attributes, ...changes })}${tag.selfClosing ? '/' : ''}>`
    return opening + iconIn(tag, classes, state)
  })
  return trusted(rewritten)
}

function changedAttributes({ name, attributes }: Tag, { assets, position, context, deck }: RenderState): Attributes {
  const changes: Record<string, Attributes[string]> = {}
  for (const [written, value] of Object.entries(attributes)) {
    const key = written.toLowerCase()
    const treatment = Object.hasOwn(FILE_ATTRIBUTES, name) ? FILE_ATTRIBUTES[name]?.[key] : undefined
    if (typeof treatment === 'string' && value && !isUrl(value) && !value.startsWith('#')) {
      const url = assets[treatment](value, position)
      if (context.assets !== 'link') changes[written] = url
    } else if (key === 'style' && /url\(/i.test(value))
      changes[written] = withUrls(value, (file) => assets.url(file, position))
    else if (key === 'srcset' && !value.includes('data:')) {
      changes[written] = value.replace(
        /(^|,)(\s*)([^\s,]+)/g,
        (_match, comma, space, file) => comma + space + assets.url(file, position),
      )
    }
  }
  if (name !== 'a' || attributes.target) return changes
  const { target, rel } = inLinkWindow(attributes.href ?? '', deck)
  return target ? { ...changes, target, rel: [attributes.rel, rel] } : changes
}

function iconIn(tag: Tag, classes: string[], state: RenderState): string {
  if (state.deck.attributes.icons !== 'font' || !classes.some((name) => name.startsWith('fa-'))) return ''
  const shape = /^(i|span|em)$/.test(tag.name) ? state.tools.icons.findByClasses(classes) : undefined
  return shape ? iconShape(shape).markup : ''
}
