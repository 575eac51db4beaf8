import { MarkupKind } from 'vscode-languageserver'

/** Writes the parts of an explanation in a form that the editor can show. */
export interface Markup {
  kind: MarkupKind
  /** An author's words, to be shown as they are. */
  text(words: string): string
  strong(words: string): string
  /** A sentence of ours, which has names between backticks. */
  sentence(words: string): string
  /** A picture, as a paragraph of its own. */
  picture(name: string, svg: string): string
}

const escaped = (words: string) => words.replace(/[!-/:-@[-`{-~]/g, '\\$&')

const MARKDOWN: Markup = {
  kind: MarkupKind.Markdown,
  text: escaped,
  strong: (words) => `**${escaped(words)}**`,
  sentence: (words) => words,
  picture: (name, svg) => `![${name}](data:image/svg+xml;base64,${btoa(svg)})\n\n`,
}

const PLAIN: Markup = {
  kind: MarkupKind.PlainText,
  text: (words) => words,
  strong: (words) => words,
  sentence: (words) => words.replaceAll('`', ''),
  picture: () => '',
}

/** An editor lists first the format that it likes best. */
export const markupFor = (formats: readonly MarkupKind[] | undefined): Markup =>
  formats?.[0] === MarkupKind.Markdown ? MARKDOWN : PLAIN
