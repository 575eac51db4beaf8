import { descendantsOf, type Xml } from '@crossdeck/office/internal'

/** Gives this prefix to a part's root and to all elements that share the root's, which a program may choose freely. */
export function withPrefix(prefix: string, root: Xml | undefined): Xml | undefined {
  if (!root) return undefined
  const prefixOf = ({ name }: Xml) => name.slice(0, name.indexOf(':') + 1)
  const written = prefixOf(root)
  for (const element of descendantsOf(root))
    if (prefixOf(element) === written) element.name = `${prefix}:${element.name.slice(written.length)}`
  return root
}
