// Installs the workspace with the pinned pnpm, which a new machine does not have, unless it is installed already.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'

const PNPM = 'pnpm@10.34.10'
const STAMP = 'node_modules/.crossdeck-installed'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
const lockfile = createHash('sha256').update(fs.readFileSync('pnpm-lock.yaml')).digest('hex')

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, 'utf8') !== lockfile) {
  // Under `npm install -g git+…`, npm's settings would send this install to the global folder too.
  const inherited = /^npm_config_(global|prefix|location|omit|include|production|dry_run|force|local_prefix)$/i
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))
  const flags = '--frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false'
  // Standard output is npm's own while it packs.
  execSync(`npx --yes ${PNPM} install ${flags}`, { env, stdio: ['ignore', 2, 2] })
  fs.writeFileSync(STAMP, lockfile)
}
