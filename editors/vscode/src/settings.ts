import * as vscode from 'vscode'

const settings = (scope?: vscode.Uri) => vscode.workspace.getConfiguration('crossdeck', scope)

/** Nothing when each deck decides. */
export function chosenBackend(): string | undefined {
  const backend = settings().get<string>('backend')
  return backend === 'deck' ? undefined : backend
}

export const ignoredCodes = (): string[] => settings().get('ignore', [])

export const ownArguments = (deck: vscode.Uri): string[] => settings(deck).get('arguments', [])

export function backendArguments(): string[] {
  const backend = chosenBackend()
  return backend ? ['-b', backend] : []
}

/** Offers the values that the manifest has for the setting. */
export async function chooseBackend({ packageJSON }: vscode.Extension<unknown>): Promise<void> {
  const setting: { enum: string[]; enumItemLabels: string[] } =
    packageJSON.contributes.configuration.properties['crossdeck.backend']
  const items = setting.enum.map((value, index) => ({
    value,
    label: setting.enumItemLabels[index] ?? value,
    description: value === settings().get('backend') ? 'current' : undefined,
  }))
  const choice = await vscode.window.showQuickPick(items, { title: 'The backend of the preview' })
  const isForUser = settings().inspect('backend')?.workspaceValue === undefined
  if (choice) await settings().update('backend', choice.value, isForUser)
}
