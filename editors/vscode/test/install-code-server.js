// code-server is VS Code in a browser. It is too large for the workspace, so it is installed once, in a folder of its own.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from '../../../test/support/files.js'

/** VS Code 1.100, the oldest that the extension supports. */
const PACKAGE = 'code-server@4.100.3'
const FOLDER = process.env.CODE_SERVER_DIR ?? path.join(ROOT, 'out/code-server')
const VSCODE = 'node_modules/code-server/lib/vscode'

export const CODE_SERVER = path.join(FOLDER, 'node_modules/code-server/out/node/entry.js')

/** Its install scripts download programs, so the three native modules are compiled instead. */
export function setup() {
  if (fs.existsSync(path.join(FOLDER, VSCODE, 'node_modules/native-watchdog/build'))) return
  const run = (folder, command) => execSync(command, { cwd: path.join(FOLDER, folder), stdio: 'inherit' })
  fs.mkdirSync(FOLDER, { recursive: true })
  fs.writeFileSync(path.join(FOLDER, 'package.json'), '{}')
  run('.', `npm install --ignore-scripts ${PACKAGE}`)
  run('node_modules/argon2', 'npx node-pre-gyp rebuild --build-from-source')
  for (const folder of [VSCODE, `${VSCODE}/extensions`]) run(folder, 'npm install --ignore-scripts --omit=dev')
  run(VSCODE, 'npm rebuild @vscode/spdlog native-watchdog')
}
