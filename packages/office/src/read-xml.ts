// XML as other programs write it: in any encoding, and with any prefixes.
import { parseXml } from '@crossdeck/engines/internal/svg'
import { descendantsOf, NAMESPACES, STRICT, type Xml } from './xml.js'

/** A part as UTF-8, which is all that some programs read. XML in UTF-16 starts with a mark or with a zero byte. */
export function inUtf8(bytes: Uint8Array): Uint8Array {
  const [first, second] = bytes
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : undefined
  if (!encoding) return bytes
  return new TextEncoder().encode(new TextDecoder(encoding).decode(bytes).replace(/^<\?xml[^>]*>/, ''))
}

/** Gives the namespaces that the root declares our own prefixes. */
function withUsualPrefixes(root: Xml): Xml {
  const renamed = new Map<string, string>()
  for (const [usual, namespace] of Object.entries(NAMESPACES)) {
    const written = Object.keys(root.attributes).find(
      (name) => name.startsWith('xmlns') && root.attributes[name] === namespace,
    )
    if (written && written !== usual) renamed.set(written.slice('xmlns:'.length), usual.slice('xmlns:'.length))
  }
  if (renamed.size === 0) return root
  const rename = (name: string) => {
    const colon = name.indexOf(':')
    const prefix = renamed.get(name.slice(0, Math.max(colon, 0)))
    return prefix ? `${prefix}:${name.slice(colon + 1)}` : name
  }
  for (const element of descendantsOf(root)) {
    element.name = rename(element.name)
    const attributes = Object.entries(element.attributes).map(([name, value]) => [
      name.includes(':') ? rename(name) : name,
      value,
    ])
    element.attributes = Object.fromEntries(attributes)
  }
  Object.assign(root.attributes, NAMESPACES)
  return root
}

/** Strict Open XML writes `50%` where the usual kind writes 50000. */
function inThousandths(root: Xml): void {
  for (const { name, attributes } of descendantsOf(root))
    for (const [key, value] of name.startsWith('a:') ? Object.entries(attributes) : [])
      if (/^-?[\d.]+%$/.test(value)) attributes[key] = String(Math.round(Number.parseFloat(value) * 1000))
}

/** A part's root, if it has this name. `check` sees the depth of each element, and may throw. */
export function readXml(bytes: Uint8Array, name: string, check?: (depth: number) => void): Xml | undefined {
  const text = new TextDecoder().decode(bytes)
  const written = new RegExp(`<((?:[\\w.-]+:)?${name.slice(name.indexOf(':') + 1)})[\\s/>]`).exec(text)?.[1]
  const root = written ? parseXml(text, written, check) : undefined
  if (root?.attributes['xmlns:a']?.startsWith(STRICT)) inThousandths(root)
  return root && withUsualPrefixes(root)
}
