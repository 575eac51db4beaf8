import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import path from 'node:path'
import * as vscode from 'vscode'
import { ownArguments } from './settings.js'

/** The crossdeck that is packed with the extension. It runs on VS Code's own Node. */
export class Cli implements vscode.Disposable {
  readonly output = vscode.window.createOutputChannel('crossdeck', { log: true })
  readonly environment = { ...process.env, ELECTRON_RUN_AS_NODE: '1' }

  constructor(readonly program: string) {}

  /** Runs a command on a deck. What it prints goes to the output channel too. */
  start(command: string, deck: vscode.Uri, flags: string[]): ChildProcessWithoutNullStreams {
    const cwd = vscode.workspace.getWorkspaceFolder(deck)?.uri.fsPath ?? path.dirname(deck.fsPath)
    const args = [this.program, command, deck.fsPath, ...flags, ...ownArguments(deck)]
    const child = spawn(process.execPath, args, { cwd, env: this.environment })
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => this.output.append(text))
    return child
  }

  /** Waits for a command's end, and gives its error if it failed. */
  failureOf(child: ChildProcessWithoutNullStreams): Promise<string | undefined> {
    let errors = ''
    child.stderr.on('data', (text) => {
      errors += text
    })
    return new Promise((resolve) => {
      child.on('error', ({ message }) => resolve(message))
      child.on('close', (code) =>
        resolve(code ? (errors.match(/^.*\berror: .*/gm)?.at(-1) ?? errors.trim()) : undefined),
      )
    })
  }

  dispose(): void {
    this.output.dispose()
  }
}
