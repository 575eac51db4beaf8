import { hasOption, type Media, plainText } from '@crossdeck/ir'
import { hostedFilmOf, withTimes } from '@crossdeck/ir/internal'
import { h } from '../html.js'
import type { RenderState } from '../renderer.js'
import { sizeAttributes } from './images.js'
import type { DefaultHandler } from './index.js'
import { blockTitle } from './parts.js'

export const media: DefaultHandler<'media'> = (node, state) => {
  const isAudio = node.kind === 'audio'
  const fillsTheRoom = !isAudio && !node.width && !node.height
  const element = isAudio || node.kind === 'video' ? player(node, state) : hostedPlayer(node, state)
  return h(
    'div',
    state.attributes(node, isAudio ? 'audioblock' : 'videoblock', fillsTheRoom && 'stretch'),
    blockTitle(node, state),
    h('div', { class: 'content' }, element),
  )
}

function player(node: Media, state: RenderState) {
  return h(node.kind, {
    src: withTimes(state.assets.link(node.source, node.position), node),
    // The page raises this when the slide is near.
    preload: 'none',
    poster: node.poster && state.assets.embed(node.poster, node.position),
    ...sizeAttributes(node, state),
    controls: !hasOption(node, 'nocontrols'),
    loop: hasOption(node, 'loop'),
    muted: hasOption(node, 'muted'),
    playsinline: node.kind === 'video',
    'data-autoplay': hasOption(node, 'autoplay'),
  })
}

function hostedPlayer(node: Media, state: RenderState) {
  const on = (option: string, value = '1') => (hasOption(node, option) ? value : undefined)
  const { id, playlist, suffix } = hostedFilmOf(node)
  const common = { autoplay: on('autoplay'), loop: on('loop'), controls: on('nocontrols', '0') }
  const whole = (seconds?: number) => (seconds ? String(Math.round(seconds)) : undefined)
  const [address, parameters, hash] =
    node.kind === 'vimeo'
      ? [
          'https://player.vimeo.com/video/',
          { ...common, h: suffix, muted: on('muted') },
          node.start ? `#t=${whole(node.start)}s` : '',
        ]
      : [
          'https://www.youtube.com/embed/',
          // YouTube loops only a playlist.
          {
            rel: on('related') ?? '0',
            hl: node.language,
            fs: on('nofullscreen', '0'),
            modestbranding: on('modest'),
            ...common,
            start: whole(node.start),
            end: whole(node.end),
            mute: on('muted'),
            list: suffix,
            playlist: playlist ?? on('loop', id),
          },
          '',
        ]
  const query = new URLSearchParams(
    Object.entries<string | undefined>(parameters).filter((entry): entry is [string, string] => entry[1] !== undefined),
  )
  return h('iframe', {
    'data-src': `${address}${encodeURIComponent(id)}${query.size > 0 ? `?${query}` : ''}${hash}`,
    title: node.title ? plainText(node.title) : state.tools.words.content.video,
    ...sizeAttributes(node, state),
    allow: `autoplay; ${hasOption(node, 'nofullscreen') ? '' : 'fullscreen; '}picture-in-picture`,
    'data-autoplay': hasOption(node, 'autoplay'),
  })
}
