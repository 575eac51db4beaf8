import { messageOf } from '@crossdeck/ir'
import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { Decks } from './decks.js'
import { completionsOf, definitionOf, hoverOf } from './features/at-cursor.js'
import type { Context } from './features/choice.js'
import { Diagnostics, quickFixes } from './features/diagnostics.js'
import { symbolsOf } from './features/symbols.js'
import { type Word, wordAt } from './features/word.js'
import { fileOf, uriOf } from './files.js'
import type { Preview, PreviewRequest, Protocol } from './protocol.js'
import type { Outline } from './reader/jobs.js'
import { Reader } from './reader/reader.js'
import { Workspace } from './workspace.js'

const MESSAGES: Protocol = { preview: 'crossdeck/preview', files: 'crossdeck/files', checked: 'crossdeck/checked' }

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [':', '.', '%', '[', ',', '=', '/', '<', '#', '{'] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: { label: 'Slides' },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
}

const NO_OUTLINE: Outline = { slides: [], targets: [], attributes: {}, attributePositions: {} }

const filesOf = (folders: { uri: string }[]) => folders.flatMap(({ uri }) => fileOf(uri) ?? [])

/** Serves an editor on standard input and output, until it leaves. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout)
  const documents = new TextDocuments(TextDocument)
  const workspace = new Workspace(documents)
  const reader = new Reader()
  const diagnostics = new Diagnostics(workspace, connection.sendDiagnostics)
  const decks = new Decks(workspace, reader, (checked) => {
    diagnostics.publish(decks.active(), checked)
    if (checked?.analysis?.isDeck) connection.sendNotification(MESSAGES.checked, { uri: uriOf(checked.file) })
  })
  process.on('exit', () => reader.stop())

  let editor: InitializeParams['capabilities'] = {}
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    editor = capabilities
    workspace.folders = filesOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []))
    if (Array.isArray(initializationOptions?.ignore)) diagnostics.ignored = initializationOptions.ignore
    return { capabilities: CAPABILITIES, serverInfo: { name: 'crossdeck' } }
  })
  connection.onInitialized(async () => {
    if (editor.workspace?.workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        workspace.folders = [
          ...workspace.folders.filter((folder) => !filesOf(removed).includes(folder)),
          ...filesOf(added),
        ]
      })
    if (!editor.workspace?.didChangeWatchedFiles?.dynamicRegistration) return
    // Without it, a picture that has been added is seen with the next edit.
    await connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
      .catch(() => undefined)
  })

  const withFile = (act: (file: string) => void) => (uri: string) => {
    const file = fileOf(uri)
    if (file) act(file)
  }
  const changed = withFile((file) => decks.changed(file))
  documents.onDidOpen(({ document }) => withFile((file) => decks.opened(file))(document.uri))
  documents.onDidChangeContent(({ document }) => changed(document.uri))
  documents.onDidSave(({ document }) => changed(document.uri))
  documents.onDidClose(({ document }) => withFile((file) => decks.closed(file))(document.uri))
  connection.onDidChangeWatchedFiles(({ changes }) => changes.map(({ uri }) => uri).forEach(changed))

  /** Answers a request about the word under the cursor. A file that is in no deck gets no answer. */
  const atCursor =
    <Answer>(answer: (word: Word, context: Context) => Promise<Answer>, how: { isFresh: boolean }) =>
    async ({ textDocument, position }: TextDocumentPositionParams): Promise<Answer | null> => {
      const file = fileOf(textDocument.uri) ?? ''
      const word = workspace.isOpenAsciidoc(file) ? wordAt(workspace.linesOf(file), position) : undefined
      const deck = word && (await decks.deckOf(file, how))
      if (!word || !deck?.analysis) return null
      const { outline = NO_OUTLINE, dependencies } = deck.analysis
      return answer(word, { file, source: workspace.sourceOf(deck.file), outline, dependencies, workspace, reader })
    }
  connection.onCompletion(atCursor(completionsOf, { isFresh: false }))
  connection.onHover(atCursor(hoverOf, { isFresh: true }))
  connection.onDefinition(atCursor(definitionOf, { isFresh: true }))
  connection.onCodeAction((params) => quickFixes(params, workspace))

  connection.onDocumentSymbol(async ({ textDocument }) => {
    const file = fileOf(textDocument.uri) ?? ''
    const outline = (await decks.deckOf(file, { isFresh: true }))?.analysis?.outline
    return outline ? symbolsOf(outline.slides, file, workspace.linesOf(file)) : null
  })

  connection.onRequest<Preview, never>(MESSAGES.preview, async (request: PreviewRequest) => {
    const file = fileOf(request.uri)
    if (!file) return { problem: 'Save the file first, so that its includes and pictures can be found.' }
    const deck = await decks.require(file)
    return reader
      .run('preview', [workspace.sourceOf(deck.file), request])
      .catch((error) => ({ problem: `There is no preview, as ${messageOf(error)}.` }))
  })

  connection.onRequest<string[], never>(MESSAGES.files, async ({ uri }: { uri: string }) => {
    const file = fileOf(uri)
    const deck = file && (await decks.require(file))
    if (!deck) return []
    await deck.settled
    return [...new Set([deck.file, ...(deck.analysis?.dependencies ?? [])])].map(uriOf)
  })

  documents.listen(connection)
  connection.listen()
}
