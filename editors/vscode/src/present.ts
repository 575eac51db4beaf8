import type { ChildProcess } from 'node:child_process'
import * as vscode from 'vscode'
import type { Cli } from './cli.js'
import { backendArguments } from './settings.js'

/** Presents with `crossdeck serve`, so that the speaker view works and a saved change shows. One deck is served at a time. */
export class Presentations implements vscode.Disposable {
  #server: ChildProcess | undefined

  constructor(readonly cli: Cli) {}

  async open(deck: vscode.Uri): Promise<void> {
    this.dispose()
    const server = this.cli.start('serve', deck, ['--port', '0', ...backendArguments()])
    this.#server = server
    const started = new Promise<vscode.Uri>((resolve) =>
      server.stdout.on('data', (text: string) => {
        const [address] = /(?<=^(?:Preview|.*projector.*): )http\S+/m.exec(text) ?? []
        if (address) resolve(vscode.Uri.parse(address))
      }),
    )
    const outcome = await Promise.race([started, this.cli.failureOf(server)])
    if (outcome instanceof vscode.Uri) await vscode.env.openExternal(outcome)
    else if (outcome) await vscode.window.showErrorMessage(outcome)
  }

  dispose(): void {
    this.#server?.kill()
  }
}
