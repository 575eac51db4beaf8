import { messageOf } from '@crossdeck/ir'
import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type TextDocumentPositionParams,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { abilitiesOf, offerTo } from './capabilities.js'
import { Decks } from './decks.js'
import { completionsOf, definitionOf, hoverOf } from './features/at-cursor.js'
import type { Context } from './features/choice.js'
import { Diagnostics, quickFixes } from './features/diagnostics.js'
import { flattened, symbolsOf } from './features/symbols.js'
import { type Word, wordAt } from './features/word.js'
import { fileOf, uriOf } from './files.js'
import { connect } from './lifecycle.js'
import type { Preview, PreviewRequest, Protocol } from './protocol.js'
import type { Outline } from './reader/jobs.js'
import { Reader } from './reader/reader.js'
import { Workspace } from './workspace.js'

const MESSAGES: Protocol = { preview: 'crossdeck/preview', files: 'crossdeck/files', checked: 'crossdeck/checked' }

const NO_OUTLINE: Outline = { slides: [], targets: [], attributes: {}, attributePositions: {} }

const filesOf = (places: { uri: string }[]) => places.flatMap(({ uri }) => fileOf(uri) ?? [])

/** Serves an editor on standard input and output, until it leaves. */
export function serve(): void {
  const { connection, isRunning } = connect()
  const documents = new TextDocuments(TextDocument)
  const workspace = new Workspace(documents)
  const reader = new Reader()
  const diagnostics = new Diagnostics(workspace, connection.sendDiagnostics)
  // Only an editor that asks for previews knows the message that follows each reading.
  let showsPreviews = false
  const decks = new Decks(workspace, reader, (checked) => {
    if (!isRunning()) return
    diagnostics.publish(decks.active(), checked)
    if (showsPreviews && checked?.analysis?.isDeck)
      connection.sendNotification(MESSAGES.checked, { uri: uriOf(checked.file) })
  })
  process.on('exit', () => reader.stop())

  let editor = abilitiesOf({})
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    editor = abilitiesOf(capabilities)
    workspace.folders = filesOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []))
    if (Array.isArray(initializationOptions?.ignore)) diagnostics.ignored = initializationOptions.ignore
    return { capabilities: offerTo(editor), serverInfo: { name: 'crossdeck' } }
  })
  connection.onInitialized(async () => {
    if (editor.hasFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        workspace.folders = [
          ...workspace.folders.filter((folder) => !filesOf(removed).includes(folder)),
          ...filesOf(added),
        ]
        decks.changedOnDisk(filesOf([...added, ...removed]).map((file) => ({ file, cameOrWent: true })))
      })
    if (!editor.watchesFiles) return
    // Without it, a picture that has been added is seen with the next edit or save.
    await connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
      .catch(() => undefined)
  })

  const withFile = (act: (file: string) => void) => (uri: string) => {
    const file = fileOf(uri)
    if (file) act(file)
  }
  documents.onDidOpen(({ document }) => withFile((file) => decks.opened(file))(document.uri))
  documents.onDidChangeContent(({ document }) => withFile((file) => decks.changed(file))(document.uri))
  documents.onDidClose(({ document }) => withFile((file) => decks.closed(file))(document.uri))
  // A file that is saved may be new.
  documents.onDidSave(({ document }) =>
    decks.changedOnDisk(filesOf([document]).map((file) => ({ file, cameOrWent: true }))),
  )
  connection.onDidChangeWatchedFiles(({ changes }) =>
    decks.changedOnDisk(
      changes.flatMap((change) =>
        filesOf([change]).map((file) => ({ file, cameOrWent: change.type !== FileChangeType.Changed })),
      ),
    ),
  )

  /** Answers a request about the word under the cursor. A file that is in no deck gets no answer. */
  const atCursor =
    <Answer>(answer: (word: Word, context: Context) => Promise<Answer>, how: { isFresh: boolean }) =>
    async ({ textDocument, position }: TextDocumentPositionParams): Promise<Answer | null> => {
      const file = fileOf(textDocument.uri) ?? ''
      const word = workspace.isOpenAsciidoc(file) ? wordAt(workspace.linesOf(file), position) : undefined
      const deck = word && (await decks.deckOf(file, how))
      if (!word || !deck?.analysis) return null
      const { outline = NO_OUTLINE, dependencies } = deck.analysis
      return answer(word, {
        file,
        source: workspace.sourceOf(deck.file),
        outline,
        dependencies,
        workspace,
        reader,
        editor,
      })
    }
  connection.onCompletion(atCursor(completionsOf, { isFresh: false }))
  connection.onHover(atCursor(hoverOf, { isFresh: true }))
  connection.onDefinition(atCursor(definitionOf, { isFresh: true }))
  connection.onCodeAction((params) => quickFixes(params, workspace, editor))

  connection.onDocumentSymbol(async ({ textDocument }) => {
    const file = fileOf(textDocument.uri) ?? ''
    const outline = (await decks.deckOf(file, { isFresh: true }))?.analysis?.outline
    if (!outline) return null
    const symbols = symbolsOf(outline.slides, file, workspace.linesOf(file))
    return editor.nestsSymbols ? symbols : flattened(symbols, textDocument.uri)
  })

  connection.onRequest<Preview, never>(MESSAGES.preview, async (request: PreviewRequest) => {
    showsPreviews = true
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
