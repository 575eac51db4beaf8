import { type CompletionItem, type Hover, type Location, MarkupKind } from 'vscode-languageserver'
import type { Choice, Context } from './choice.js'
import { choicesFor } from './choices.js'
import type { Word } from './word.js'

const markdown = (value: string) => ({ kind: MarkupKind.Markdown, value })

export async function completionsOf(word: Word, context: Context): Promise<CompletionItem[]> {
  const closes = word.kind === 'headerName' && !word.after.includes(':')
  return (await choicesFor(word, context).all()).map(({ name, kind, detail, about }) => ({
    label: name,
    kind,
    detail,
    documentation: about && markdown(about),
    textEdit: { range: word.range, newText: closes ? `${name}: ` : name },
  }))
}

async function explained(word: Word, context: Context): Promise<Pick<Choice, 'about' | 'position'> | undefined> {
  const choices = choicesFor(word, context)
  if (choices.explain) return choices.explain(word.text)
  const all = await choices.all()
  return (
    all.find(({ name }) => name === word.text) ?? all.find(({ name }) => name.toLowerCase() === word.text.toLowerCase())
  )
}

export async function hoverOf(word: Word, context: Context): Promise<Hover | null> {
  const about = (await explained(word, context))?.about
  return about ? { contents: markdown(about), range: word.range } : null
}

export async function definitionOf(word: Word, context: Context): Promise<Location | null> {
  const position = (await explained(word, context))?.position
  if (!position) return null
  const start = { line: (position.line ?? 1) - 1, character: 0 }
  return { uri: context.workspace.uriOf(position.file), range: { start, end: start } }
}
