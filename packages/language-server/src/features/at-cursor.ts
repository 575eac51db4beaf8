import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type Hover,
  type Location,
  MarkupKind,
} from 'vscode-languageserver'
import type { Choice, Context } from './choice.js'
import { choicesFor } from './choices.js'
import type { Markup } from './markup.js'
import type { Kind, Word } from './word.js'

/** Kinds that the protocol's first version lacks, each with the nearest that it has. */
const OLDER_KINDS = new Map<CompletionItemKind, CompletionItemKind>([
  [CompletionItemKind.Folder, CompletionItemKind.File],
  [CompletionItemKind.EnumMember, CompletionItemKind.Value],
  [CompletionItemKind.Constant, CompletionItemKind.Value],
])

/** What follows a name, unless it is there already. */
const COLONS: Partial<Record<Kind, string>> = { headerName: ': ', cellName: ':', blockMacro: '::' }

/** A bare string is plain text to every editor. */
const documentationOf = (value: string, { kind }: Markup) => (kind === MarkupKind.PlainText ? value : { kind, value })

export async function completionsOf(word: Word, context: Context): Promise<CompletionItem[] | CompletionList> {
  const { completionKinds, completionMarkup } = context.editor
  const colons = /^!?:/.test(word.after) ? '' : (COLONS[word.kind] ?? '')
  const offer = choicesFor(word, context)
  const { choices, isIncomplete } =
    'like' in offer ? await offer.like(word.typed) : { choices: await offer.all(), isIncomplete: false }
  const items = choices.map(({ name, kind, detail, about }) => ({
    label: name,
    kind: completionKinds.includes(kind) ? kind : (OLDER_KINDS.get(kind) ?? kind),
    detail,
    documentation: about && documentationOf(about(completionMarkup), completionMarkup),
    textEdit: { range: word.range, newText: name + colons },
  }))
  return isIncomplete ? { isIncomplete, items } : items
}

async function explained(word: Word, context: Context): Promise<Pick<Choice, 'about' | 'position'> | undefined> {
  const choices = choicesFor(word, context)
  if ('like' in choices || choices.explain) return choices.explain?.(word.text)
  const all = await choices.all()
  return (
    all.find(({ name }) => name === word.text) ?? all.find(({ name }) => name.toLowerCase() === word.text.toLowerCase())
  )
}

export async function hoverOf(word: Word, context: Context): Promise<Hover | null> {
  const { hoverMarkup } = context.editor
  const value = (await explained(word, context))?.about?.(hoverMarkup)
  return value ? { contents: { kind: hoverMarkup.kind, value }, range: word.range } : null
}

export async function definitionOf(word: Word, context: Context): Promise<Location | null> {
  const position = (await explained(word, context))?.position
  if (!position) return null
  const start = { line: (position.line ?? 1) - 1, character: 0 }
  return { uri: context.workspace.uriOf(position.file), range: { start, end: start } }
}
