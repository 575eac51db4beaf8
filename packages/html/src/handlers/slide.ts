import { type Background, footerOf, hasOption, plainText, type Slide, stepOfFootnote } from '@crossdeck/ir'
import { languageOf } from '@crossdeck/ir/internal'
import { type Attributes, h, html } from '../html.js'
import type { RenderState } from '../renderer.js'
import { classicByline } from './classic/byline.js'
import type { DefaultHandler } from './index.js'
import { layoutAttributes, ornaments } from './layouts.js'
import { logos, titleLogos } from './logos.js'
import { contentOf } from './parts.js'

export const slide: DefaultHandler<'slide'> = (node, state) => {
  state.openRawDivs = 0
  state.arrangedSlide = state.context.look === 'framework' ? undefined : node
  const isTitle = node.kind === 'title'
  const { isClassic } = state.markup
  const title = node.titleHidden ? undefined : node.title
  const attributes = merge(state.attributes(node, state.markup.slideClass), [
    layoutAttributes(node, state),
    { 'aria-label': node.titleHidden && node.title ? plainText(node.title) : undefined },
    behaviourAttributes(node),
    node.background ? backgroundAttributes(node.background, state) : {},
  ])
  state.needs.addClasses(node.titleRoles ?? [])
  const content = html(
    title &&
      h(isTitle ? 'h1' : 'h2', { class: node.titleRoles, dir: state.dir(node.titleDirection) }, state.render(title)),
    node.subtitle &&
      h(
        isTitle ? 'h2' : 'h3',
        { class: 'subtitle', dir: state.dir(node.subtitleDirection) },
        state.render(node.subtitle),
      ),
    isTitle && !isClassic && [byline(state), revision(state)],
    node.blocks.length > 0 && contentOf(node, state, 'slide-content', isTitle && 'preamble'),
    isTitle && isClassic && [classicByline(state.deck.meta.authors, state), revision(state)],
    isTitle && titleLogos(node, state),
    node.footnotes.length > 0 && !('nofootnotes' in state.deck.attributes) && footnotes(node, state),
    !isTitle && !hasOption(node, 'nofooter') && footer(node, state),
    ornaments(node, state),
    backgroundDescription(node, state),
    node.notes.length > 0 && notes(node, state),
  )
  state.renderedSlides.push({ attributes, content })
  return [h('section', attributes, content), '\n']
}

export const footnote: DefaultHandler<'footnote'> = (node, state) =>
  h(
    'div',
    { class: 'footnote', dir: state.dir(node.direction) },
    h('span', { class: 'footnote-number' }, `${node.number}.`),
    ' ',
    state.render(node.inlines),
  )

/** A footnote comes with the step that cites it, and the rule above them with the first. */
function footnotes(node: Slide, state: RenderState) {
  const steps = node.footnotes.map(({ number }) => stepOfFootnote(node, number))
  const from = (step = 0, name?: string) => ({
    class: [name, step > 0 && 'fragment'],
    'data-fragment-index': step > 0 ? step - 1 : undefined,
  })
  const each = node.footnotes.map((one, index) =>
    steps[index] ? h('div', from(steps[index]), state.render(one)) : state.render(one),
  )
  return h('div', from(Math.min(...steps), 'footnotes'), each)
}

function notes(node: Slide, state: RenderState) {
  state.isInNotes = true
  const content = state.render(node.notes)
  state.isInNotes = false
  return state.markup.notes(content)
}

/** An attribute without a value does not blank out one of the author's own `data-*`. */
function merge(own: Attributes, others: Attributes[]): Attributes {
  const merged: Record<string, Attributes[string]> = {}
  for (const attributes of [own, ...others])
    for (const name in attributes) if (attributes[name] !== undefined) merged[name] = attributes[name]
  return merged
}

/** These are reveal.js's names. The built-in player reads the same ones. */
function behaviourAttributes(node: Slide): Attributes {
  const { enter, leave, speed } = node.transition ?? {}
  const animation = node.autoAnimate
  return {
    'data-state': node.state,
    'data-visibility': node.visibility,
    'data-nofit': hasOption(node, 'nofit') || undefined,
    'data-transition': enter === leave ? enter : [enter && `${enter}-in`, leave && `${leave}-out`],
    'data-transition-speed': speed,
    'data-autoslide': node.autoslide,
    'data-timing': node.timing,
    'data-auto-animate': animation && true,
    'data-auto-animate-id': animation?.group,
    'data-auto-animate-easing': animation?.easing,
    'data-auto-animate-duration': animation?.duration,
    'data-auto-animate-unmatched': animation?.unmatched?.toString(),
    'data-auto-animate-restart': animation?.restart,
  }
}

function backgroundAttributes(background: Background, state: RenderState): Attributes {
  const position = background.origin ?? state.position
  const sample = [...state.tools.samples.keys()].indexOf(background.image ?? '')
  return {
    'data-background-color': background.color,
    'data-background-gradient': background.gradient,
    'data-background-image': background.image && state.assets.embed(background.image, position),
    'data-background-sample': sample < 0 ? undefined : sample,
    'data-background-video': background.video?.map((source) => state.assets.link(source, position)).join(','),
    'data-background-iframe': background.iframe && state.assets.link(background.iframe, position),
    'data-background-alt': background.alt,
    'data-background-size': background.size,
    'data-background-position': background.position,
    'data-background-repeat': background.repeat,
    'data-background-opacity': background.opacity,
    'data-background-transition': background.transition,
    'data-background-video-loop': background.loop,
    'data-background-video-muted': background.muted,
    'data-background-interactive': background.interactive,
  }
}

/** A background is painted outside its slide, where a screen reader does not meet it. */
function backgroundDescription({ background }: Slide, state: RenderState) {
  if (!background?.alt) return undefined
  state.needs.add('drawings')
  return h('span', { class: 'reader-text', role: 'img', 'aria-label': background.alt })
}

function byline(state: RenderState) {
  const people = state.deck.meta.authors.map(({ name, contact }) =>
    h(
      'p',
      {},
      h('span', { class: 'author' }, name),
      contact && [' ', h('span', { class: 'email' }, state.render(contact))],
    ),
  )
  return people.length > 0 && h('div', { class: 'byline' }, people)
}

function revision(state: RenderState) {
  const { revision } = state.deck.meta
  const version = revision?.number?.replace(/^\d/, 'v$&')
  const details = Object.entries({ revnumber: version, revdate: revision?.date, revremark: revision?.remark })
    .filter(([, value]) => value)
    .map(([name, value], index) => [index > 0 && ' · ', h('span', { class: name }, value)])
  return details.length > 0 && h('p', { class: 'revision' }, details)
}

function footer(node: Slide, state: RenderState) {
  const number = state.deck.settings.slideNumbers ? state.slideNumbers.get(node.id) : undefined
  const text = footerOf(node, state.deck)
  const logo = logos(node, state)
  if (!text && logo.length === 0 && !number) return undefined
  return h(
    'div',
    { class: 'slide-footer', lang: node.lang && languageOf(state.deck.meta) },
    logo,
    h('span', { class: 'slide-footer-text' }, state.render(text)),
    number && h('span', { class: 'slide-footer-number' }, number),
  )
}
