import type { Preview, PreviewRequest, Protocol } from '@crossdeck/language-server'
import * as vscode from 'vscode'
import { LanguageClient, type LanguageClientOptions } from 'vscode-languageclient/node'
import type { Cli } from './cli.js'
import { ignoredCodes } from './settings.js'

const MESSAGES: Protocol = { preview: 'crossdeck/preview', files: 'crossdeck/files', checked: 'crossdeck/checked' }

/** The language server, with what it offers beyond the protocol. */
export class Server implements vscode.Disposable {
  readonly #client: LanguageClient
  readonly #checked = new vscode.EventEmitter<vscode.Uri>()
  readonly #watching: vscode.Disposable
  /** Fires with a deck's main file when that has been read again. */
  readonly onChecked = this.#checked.event

  constructor(cli: Cli) {
    const options: LanguageClientOptions = {
      documentSelector: [
        { scheme: 'file', language: 'asciidoc' },
        { scheme: 'file', pattern: '**/*.bib' },
      ],
      initializationOptions: () => ({ ignore: ignoredCodes() }),
      outputChannel: cli.output,
    }
    const command = {
      command: process.execPath,
      args: [cli.program, 'lsp', '--stdio'],
      options: { env: cli.environment },
    }
    this.#client = new LanguageClient('crossdeck', command, options)
    this.#client.onNotification(MESSAGES.checked, ({ uri }) => this.#checked.fire(vscode.Uri.parse(uri)))
    this.#watching = vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration('crossdeck.ignore') && this.#client.restart(),
    )
  }

  start = (): Promise<void> => this.#client.start()

  preview = (request: PreviewRequest): Promise<Preview> => this.#client.sendRequest(MESSAGES.preview, request)

  /** The main file of the deck that a file belongs to, and then all that the deck reads. */
  async filesOfDeck(file: vscode.Uri): Promise<vscode.Uri[]> {
    const uris: string[] = await this.#client.sendRequest(MESSAGES.files, { uri: file.toString() })
    return uris.map((uri) => vscode.Uri.parse(uri))
  }

  dispose(): void {
    this.#watching.dispose()
    this.#checked.dispose()
    void this.#client.dispose()
  }
}
