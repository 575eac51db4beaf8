import { visit } from '@crossdeck/ir'
import type { Link } from '../model.js'
import { type Setting, warn } from './setting.js'

/** All but what may stand in an address as it is. A second `#` and square brackets may not. */
const UNSAFE = /[^!-~]|["<>\\^`{|}[\]]|%(?![\da-f]{2})|(?<=#.*)#/giu
const HOST = /^(?:[\w.-]*|\[[\da-f:.]+\])$/i

const escaped = (text: string) => text.replace(/\p{Cs}/gu, '').replace(UNSAFE, encodeURIComponent)

/** An address as PowerPoint reads it. It offers to repair a file for one that it cannot. */
function addressOf(written: string): string | undefined {
  const url = written
    .trim()
    .replace(
      /^[a-z]:[\\/].*|^\\\\.*/i,
      (path) => `file:${path.startsWith('\\') ? '' : '///'}${path.replaceAll('\\', '/')}`,
    )
  if (!/^[a-z][\w+.-]*:/i.test(url)) return url && !/^[^/?#]*:|^\/\//.test(url) ? escaped(url) : undefined
  if (!URL.canParse(url)) return undefined
  const { href, protocol, hostname, host } = new URL(url)
  if (!HOST.test(hostname) || /^(?:javascript|data|vbscript):$/.test(protocol) || href === protocol) return undefined
  const end = hostname.startsWith('[') ? href.indexOf(host) + host.length : 0
  return href.slice(0, end) + escaped(href.slice(end))
}

function hasId({ deck }: Setting, id: string): boolean {
  let isThere = false
  visit(deck, (node) => {
    isThere ||= 'id' in node && node.id === id
  })
  return isThere
}

/** Where a link leads. One that leads nowhere is reported, and stays plain text. */
export function linkTo(written: string, setting: Setting): Link | undefined {
  const target = written.startsWith('#') ? written.replace(/^#\/?/, '') : undefined
  const url = target === undefined ? addressOf(written) : undefined
  if (url) return { url }
  if (target && hasId(setting, target)) return { target }
  warn(
    setting,
    `${written ? `"${written.slice(0, 80)}"` : 'an empty address'} is nothing that PowerPoint can link to, so it is plain text`,
  )
  return undefined
}
