// Runs the CLI's tests that need no browser on Windows's own Node: directly on Windows, and elsewhere under Wine.
// Its arguments go to Vitest.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const TESTS = ['cli', 'extensions', 'import-command', 'language-server', 'notes', 'programs', 'site', 'windows']
const ROOT = fileURLToPath(new URL('..', import.meta.url))

function fail(message) {
  console.error(`test:windows: ${message}`)
  process.exit(1)
}

/** Sets Wine up, and returns the variables that make the tests use it. */
function startWine() {
  // Not inside the repository, as it has a link to the root of the disk.
  const { WINDOWS_NODE, WINEPREFIX = path.join(os.homedir(), '.cache/crossdeck-wine') } = process.env
  if (!WINDOWS_NODE || !fs.statSync(WINDOWS_NODE, { throwIfNoEntry: false })?.isFile())
    fail('set WINDOWS_NODE to the path of a node.exe, such as the one in the Windows zip file from nodejs.org')
  if (spawnSync('wine', ['--version']).error)
    fail('Wine is not on the PATH; on Debian, run "apt-get install --no-install-recommends wine wine64"')
  const env = {
    ...process.env,
    UNDER_WINE: spawnSync('sh', ['-c', 'command -v wine'], { encoding: 'utf8' }).stdout.trim(),
    WINDOWS_NODE: path.resolve(WINDOWS_NODE),
    WINEPREFIX,
    WINEDEBUG: '-all',
    // Wine would offer to download its .NET and its browser.
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    // Wine shows a link as a plain folder, so Node does not get to where pnpm keeps a package's dependencies.
    NODE_PATH: path.join(ROOT, 'node_modules/.pnpm/node_modules'),
  }
  fs.mkdirSync(WINEPREFIX, { recursive: true })
  // Otherwise Wine would shut down and start again between two tests.
  spawnSync('wineserver', ['-p30'], { env, stdio: 'ignore' })
  // Node refuses to start on anything older.
  spawnSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' })
  if (spawnSync('wine', [env.WINDOWS_NODE, '--version'], { env, stdio: 'ignore' }).status !== 0)
    fail(`Wine cannot start ${WINDOWS_NODE}; it takes a 64-bit Wine, and a node.exe for x64`)
  return env
}

const env = process.platform === 'win32' ? process.env : startWine()
const given = process.argv.slice(2)
const files = given.some((each) => each.endsWith('.test.js')) ? [] : TESTS.map((name) => `test/${name}.test.js`)
const vitest = [
  'node_modules/vitest/vitest.mjs',
  'run',
  '--project',
  'built',
  '--tags-filter',
  '!browser',
  ...files,
  ...given,
]
process.exitCode = spawnSync(process.execPath, vitest, { cwd: ROOT, env, stdio: 'inherit' }).status ?? 1
