// An editor says what it understands, and gets nothing else.
import {
  type ClientCapabilities,
  CodeActionKind,
  type CompletionItemKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver'
import { type Markup, markupFor } from './features/markup.js'

/** What an editor understands, of all that the server could use. */
export interface Abilities {
  hoverMarkup: Markup
  completionMarkup: Markup
  /** Beyond those of the protocol's first version. */
  completionKinds: CompletionItemKind[]
  nestsSymbols: boolean
  labelsSymbols: boolean
  takesFixes: boolean
  prefersFixes: boolean
  watchesFiles: boolean
  hasFolders: boolean
}

export const abilitiesOf = ({ textDocument, workspace }: ClientCapabilities): Abilities => ({
  hoverMarkup: markupFor(textDocument?.hover?.contentFormat),
  completionMarkup: markupFor(textDocument?.completion?.completionItem?.documentationFormat),
  completionKinds: textDocument?.completion?.completionItemKind?.valueSet ?? [],
  nestsSymbols: Boolean(textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport),
  labelsSymbols: Boolean(textDocument?.documentSymbol?.labelSupport),
  takesFixes: Boolean(textDocument?.codeAction?.codeActionLiteralSupport),
  prefersFixes: Boolean(textDocument?.codeAction?.isPreferredSupport),
  watchesFiles: Boolean(workspace?.didChangeWatchedFiles?.dynamicRegistration),
  hasFolders: Boolean(workspace?.workspaceFolders),
})

export const offerTo = ({ labelsSymbols, takesFixes }: Abilities): ServerCapabilities => ({
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [':', '.', '%', '[', ',', '=', '/', '<', '#', '{'] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: labelsSymbols ? { label: 'Slides' } : true,
  codeActionProvider: takesFixes && { codeActionKinds: [CodeActionKind.QuickFix] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
})
