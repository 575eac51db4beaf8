import path from 'node:path'
import * as vscode from 'vscode'
import type { Cli } from './cli.js'
import { openOnWindows } from './open-on-windows.js'
import { backendArguments } from './settings.js'

const NAMES = { pdf: 'PDF', pptx: 'PowerPoint' }

async function open(file: string): Promise<void> {
  // In a remote window, a program that we start would open on the other machine.
  if (process.platform !== 'win32' || vscode.env.remoteName) await vscode.env.openExternal(vscode.Uri.file(file))
  else
    await openOnWindows(file).catch(({ message }) => vscode.window.showErrorMessage(`Cannot open ${file}: ${message}`))
}

/** Asks where the file should go, and writes it. */
export async function exportDeck(deck: vscode.Uri, format: keyof typeof NAMES, cli: Cli): Promise<void> {
  const { dir, name } = path.parse(deck.fsPath)
  const defaultUri = vscode.Uri.file(path.join(dir, `${name}.${format}`))
  const target = await vscode.window.showSaveDialog({ defaultUri, filters: { [NAMES[format]]: [format] } })
  if (!target) return

  const file = target.fsPath.toLowerCase().endsWith(`.${format}`) ? target.fsPath : `${target.fsPath}.${format}`
  const child = cli.start('export', deck, ['-o', file, ...(format === 'pdf' ? backendArguments() : [])])
  let hasWarnings = false
  child.stderr.once('data', () => {
    hasWarnings = true
  })
  const progress = {
    location: vscode.ProgressLocation.Notification,
    title: `Writing ${path.basename(file)}`,
    cancellable: true,
  }
  const failure = await vscode.window.withProgress(progress, (_report, token) => {
    token.onCancellationRequested(() => child.kill())
    return cli.failureOf(child)
  })
  if (child.killed) return
  if (failure) return void vscode.window.showErrorMessage(failure)

  const actions = ['Open', ...(hasWarnings ? ['Show Warnings'] : [])]
  const action = await vscode.window.showInformationMessage(`Wrote ${path.basename(file)}.`, ...actions)
  if (action === 'Open') await open(file)
  else if (action) cli.output.show()
}
