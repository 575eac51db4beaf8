import type { Document } from '@asciidoctor/core'

/** The names of the attributes that a loaded document's header set. */
export const attributesSetIn = (document: Document): string[] => [
  ...(document as unknown as { _attributesModified: Set<string> })._attributesModified,
]

/** Whether a block that stands in no other one ran on to the end of the source. */
export const hasUnclosedBlock = (document: Document): boolean =>
  (document as unknown as { reader?: { unterminated: boolean | null } }).reader?.unterminated === true

/** The wording of the log messages that lowering acts on. */
export const MESSAGES = {
  unclosedBlock: /^unterminated \S+ block/,
  missingCallout: /^no callout found for/,
  brokenReference: /^(?:invalid footnote reference|possible invalid reference)/,
}

/** The attributes that the caller gave Asciidoctor, without those that it adds for a file. */
export function givenAttributesOf(document: Document): Record<string, string> {
  const given = (document as unknown as { options: { attributes?: object } }).options.attributes ?? {}
  const own = Object.entries(given).filter(([name]) => !/^doc(?:file|dir|name|filesuffix)$/.test(name))
  return Object.fromEntries(own.map(([name, value]) => [name, String(value)]))
}
