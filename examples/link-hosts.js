// A handler that tells the audience where each link leads:  crossdeck talk.adoc --plugin ./link-hosts.js
import { h } from 'crossdeck/html'

/** @type {import('crossdeck/html').Handlers} */
export const handlers = {
  link(node, _renderer, next) {
    const host = URL.canParse(node.url) ? new URL(node.url).host : ''
    return [next(), host && h('small', {}, ` (${host})`)]
  },
}
