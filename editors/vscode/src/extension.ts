import * as vscode from 'vscode'
import { Cli } from './cli.js'
import { exportDeck } from './export.js'
import { Presentations } from './present.js'
import { PreviewPanel } from './preview.js'
import { Server } from './server.js'
import { chooseBackend } from './settings.js'

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const cli = new Cli(context.asAbsolutePath('crossdeck/bin/crossdeck.cjs'))
  const server = new Server(cli)
  const preview = new PreviewPanel(server)
  const presentations = new Presentations(cli)

  /** A command acts on the file in front, or else on the one in the preview. */
  const onFile = (act: (file: vscode.Uri) => unknown) => () => {
    const document = vscode.window.activeTextEditor?.document
    const file = document?.languageId === 'asciidoc' ? document.uri : preview.file
    return file ? act(file) : vscode.window.showInformationMessage('Open an AsciiDoc file first.')
  }
  /** The CLI reads the disk, and runs whatever the deck and the settings name. */
  const onSavedDeck = (act: (deck: vscode.Uri) => unknown) =>
    onFile(async (file) => {
      if (!vscode.workspace.isTrusted) return vscode.window.showErrorMessage('This needs a trusted workspace.')
      const sources = await server.filesOfDeck(file)
      for (const document of vscode.workspace.textDocuments)
        if (document.isDirty && sources.some(({ fsPath }) => fsPath === document.uri.fsPath)) await document.save()
      return sources[0] ? act(sources[0]) : vscode.window.showErrorMessage('Save the file first.')
    })

  const commands = {
    preview: onFile((file) => preview.show(file)),
    chooseBackend: () => chooseBackend(context.extension),
    present: onSavedDeck((deck) => presentations.open(deck)),
    exportPdf: onSavedDeck((deck) => exportDeck(deck, 'pdf', cli)),
    exportPowerPoint: onSavedDeck((deck) => exportDeck(deck, 'pptx', cli)),
  }
  for (const [name, run] of Object.entries(commands))
    context.subscriptions.push(vscode.commands.registerCommand(`crossdeck.${name}`, run))
  context.subscriptions.push(server, preview, presentations, cli)
  await server.start()
}
