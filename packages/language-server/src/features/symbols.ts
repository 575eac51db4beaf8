import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver'
import { firstLineOfBlock } from '../files.js'
import type { SlideEntry } from '../reader/jobs.js'

/** The slides that start in one file. Those of a stack are the children of its first. */
export function symbolsOf(slides: SlideEntry[], file: string, lines: string[]): DocumentSymbol[] {
  const lineOf = ({ position }: SlideEntry) => Math.min(position.line ?? 1, lines.length) - 1
  const endOf = (line: number) => ({ line, character: lines[line]?.length ?? 0 })
  const own = slides.filter(({ position }) => position.file === file).toSorted((a, b) => lineOf(a) - lineOf(b))
  const symbols: DocumentSymbol[] = []
  let top: SlideEntry | undefined
  for (const [index, slide] of own.entries()) {
    const line = lineOf(slide)
    const next = own[index + 1]
    const last = next ? Math.max(firstLineOfBlock(lines, lineOf(next)) - 1, line) : lines.length - 1
    const symbol: DocumentSymbol = {
      name: slide.title,
      detail: slide.detail,
      // Editors show the headings of Markdown as this kind too.
      kind: SymbolKind.String,
      range: { start: { line: firstLineOfBlock(lines, line), character: 0 }, end: endOf(last) },
      selectionRange: { start: { line, character: 0 }, end: endOf(line) },
    }
    const parent = slide.isBelow && top?.isBelow === false ? symbols.at(-1) : undefined
    if (parent) {
      parent.children = [...(parent.children ?? []), symbol]
      parent.range.end = symbol.range.end
    } else {
      symbols.push(symbol)
      top = slide
    }
  }
  return symbols
}

/** For an editor that knows no symbols inside others. */
export const flattened = (symbols: DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] =>
  symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ])
