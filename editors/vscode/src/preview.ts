import path from 'node:path'
import type { Page, Preview } from '@crossdeck/language-server'
import * as vscode from 'vscode'
import type { FromPage, ToPage } from './messages.js'
import { EMPTY_PAGE, pageForWebview } from './page.js'
import type { Server } from './server.js'
import { chosenBackend } from './settings.js'

const isSame = (uri: string, other: vscode.Uri) => vscode.Uri.parse(uri).fsPath === other.fsPath

/** The slides beside the text. There is one such panel, and it turns to whichever deck is being edited. */
export class PreviewPanel implements vscode.Disposable {
  /** The file whose deck it shows. */
  file: vscode.Uri | undefined
  readonly #server: Server
  readonly #listeners: vscode.Disposable[]
  #panel: vscode.WebviewPanel | undefined
  #page: Omit<Page, 'content'> | undefined
  #problem: string | undefined
  #cursor: { file: vscode.Uri; line: number } | undefined
  #shownId: string | undefined
  #updating: Promise<void> = Promise.resolve()
  #isDue = false

  constructor(server: Server) {
    this.#server = server
    this.#listeners = [
      server.onChecked((deck) => this.#onChecked(deck)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.#follow(textEditor)),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.#follow(editor)),
      vscode.workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration('crossdeck.backend') && this.#update(),
      ),
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.#reload()),
    ]
  }

  show(file: vscode.Uri): void {
    this.file = file
    this.#follow(vscode.window.activeTextEditor)
    this.#panel ??= this.#create()
    this.#panel.reveal(undefined, true)
    this.#update()
  }

  #create(): vscode.WebviewPanel {
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true }
    // An edit changes the page in place, so it cannot be rebuilt from its first text.
    const panel = vscode.window.createWebviewPanel('crossdeck.preview', 'Slides', place, {
      enableScripts: true,
      retainContextWhenHidden: true,
    })
    panel.webview.html = pageForWebview(EMPTY_PAGE, false, panel.webview.cspSource)
    panel.webview.onDidReceiveMessage((message: FromPage) => this.#receive(message))
    panel.onDidDispose(() => {
      this.#panel = this.#page = this.file = undefined
    })
    return panel
  }

  /** The server speaks only of decks, so an edit in another one turns the preview to that. */
  #onChecked(deck: vscode.Uri): void {
    if (!this.#panel) return
    if (vscode.window.activeTextEditor?.document.uri.fsPath === deck.fsPath) this.file = deck
    if (!this.#page || this.file?.fsPath === deck.fsPath || isSame(this.#page.deck, deck)) this.#update()
  }

  #reload(): void {
    if (this.#page) this.#page.version = ''
    this.#update()
  }

  /** One request at a time, as each answer builds on the page before. */
  #update(): void {
    if (this.#isDue) return
    this.#isDue = true
    this.#updating = this.#updating.then(async () => {
      this.#isDue = false
      if (!this.file) return
      const request = {
        uri: this.file.toString(),
        backend: chosenBackend(),
        isTrusted: vscode.workspace.isTrusted,
        shown: this.#page?.version,
      }
      this.#take(await this.#server.preview(request).catch((error) => ({ problem: String(error) })))
    })
  }

  /** While a deck is broken, its last page stays, with the problem on it. */
  #take(preview: Preview): void {
    const panel = this.#panel
    if (!panel) return
    this.#problem = 'problem' in preview ? preview.problem : undefined
    this.#post({ kind: 'problem', text: this.#problem })
    if ('problem' in preview) return

    const { content, ...page } = preview
    const isNew = page.version !== this.#page?.version
    this.#page = page
    panel.title = `Slides: ${path.basename(vscode.Uri.parse(page.deck).fsPath)}`
    if (isNew && 'edit' in content) this.#post({ kind: 'edit', edit: content.edit })
    if (isNew && 'html' in content) this.#load(content.html, page.folders, panel.webview)
    else this.#showCursor()
  }

  #load(html: string, folders: Page['folders'], webview: vscode.Webview): void {
    const roots = Object.entries(folders).map(([prefix, uri]) => ({ prefix, folder: vscode.Uri.parse(uri) }))
    const page = roots.reduce(
      (text, { prefix, folder }) => text.replaceAll(prefix, () => `${webview.asWebviewUri(folder)}/`),
      html,
    )
    webview.options = { enableScripts: true, localResourceRoots: roots.map(({ folder }) => folder) }
    // VS Code skips a text that equals the last, though an edit may have changed the page since.
    webview.html = `${pageForWebview(page, vscode.workspace.isTrusted, webview.cspSource)}<!-- ${Date.now()} -->`
  }

  #follow(editor: vscode.TextEditor | undefined): void {
    if (editor?.document.languageId !== 'asciidoc') return
    this.#cursor = { file: editor.document.uri, line: editor.selection.active.line }
    this.#showCursor()
  }

  #showCursor(): void {
    const { file, line = 0 } = this.#cursor ?? {}
    const starts = this.#page?.starts.filter(({ uri }) => file && isSame(uri, file)) ?? []
    const id = (starts.findLast((start) => start.line <= line) ?? starts[0])?.id
    // Whoever has moved on in the preview stays there until the cursor comes to another slide.
    if (id && id !== this.#shownId) this.#post({ kind: 'show', id })
    this.#shownId = id
  }

  #receive(message: FromPage): void {
    if (message.kind === 'outdated') this.#reload()
    if (message.kind === 'source') void this.#openSource(message.id)
    if (message.kind !== 'ready') return
    this.#shownId = undefined
    this.#showCursor()
    this.#post({ kind: 'problem', text: this.#problem })
  }

  async #openSource(id: string): Promise<void> {
    const start = this.#page?.starts.find((each) => each.id === id)
    if (!start) return
    const showing = vscode.window.visibleTextEditors.find(({ document }) => isSame(start.uri, document.uri))
    const selection = new vscode.Range(start.line, 0, start.line, 0)
    this.#shownId = id
    await vscode.window.showTextDocument(vscode.Uri.parse(start.uri), {
      viewColumn: showing?.viewColumn ?? vscode.ViewColumn.One,
      selection,
    })
  }

  #post(message: ToPage): void {
    void this.#panel?.webview.postMessage(message)
  }

  dispose(): void {
    this.#panel?.dispose()
    for (const listener of this.#listeners) listener.dispose()
  }
}
