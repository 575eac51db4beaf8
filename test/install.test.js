import { cpSync, existsSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { run } from './support/cli.js'
import { manifestIn } from './support/exports.js'
import { EXAMPLE_TALK, folderWith, ROOT } from './support/files.js'
import { pack } from './support/pack.js'

const OPTIONS = { timeout: 1_200_000 }
const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline']
/** As in a user's shell, and not under `npm test`. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(?!config_(registry|userconfig))/.test(name))
    .map((name) => [name, undefined]),
)

async function succeed(program, args, cwd) {
  const { code, stdout, stderr } = await run(program, args, { cwd, env })
  expect(code, stderr).toBe(0)
  return stdout
}

/** A repository with the working tree's files, and nothing installed or built. */
async function freshClone() {
  const clone = folderWith()
  const files = (await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT)).split(
    '\0',
  )
  for (const file of files.filter((name) => name && existsSync(path.join(ROOT, name))))
    cpSync(path.join(ROOT, file), path.join(clone, file))
  await succeed(
    'sh',
    ['-c', 'git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm test'],
    clone,
  )
  return clone
}

/** Installs locally and with `-g`, and converts the example talk with each. It needs every dependency that loads late. */
async function expectToWorkFrom(source) {
  const project = folderWith({ 'package.json': '{}' })
  const prefix = folderWith()
  await succeed('npm', [...INSTALL, '--engine-strict', source], project)
  await succeed('npm', [...INSTALL, '-g', '--prefix', prefix, source], project)
  for (const command of [path.join(project, 'node_modules/.bin/crossdeck'), path.join(prefix, 'bin/crossdeck')]) {
    const summary = await succeed(command, [EXAMPLE_TALK, '-b', 'all', '-D', 'out', '--failure-level', 'warn'], project)
    expect(summary.match(/\d+ slides/g)).toHaveLength(3)
  }
  const program = "import { convert } from 'crossdeck'; console.log((await convert('== A')).files[0].path)"
  expect(await succeed(process.execPath, ['--input-type=module', '-e', program], project)).toBe('slides.html\n')
  return prefix
}

test('the tarball installs', OPTIONS, async () => {
  const tarballOf = await pack()
  const prefix = await expectToWorkFrom(tarballOf(manifestIn(ROOT)))
  const kibibytes = Number.parseInt(await succeed('du', ['-sk', prefix]), 10)
  expect(kibibytes * 1024).toBeLessThan(75e6)
})

test('the git URL of a fresh clone is built, packed and installed', OPTIONS, async () => {
  await expectToWorkFrom(`git+${pathToFileURL(await freshClone())}`)
})
