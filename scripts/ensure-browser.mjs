// The tests need a browser. This finds one, installs Debian's where it can, and otherwise says what to run.
import { execSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'

const INSTALL = 'apt-get update && apt-get install -y chromium'

/** The CLI knows where browsers are, so it is asked. */
function hasBrowser() {
  const check = spawnSync(process.execPath, ['bin/crossdeck.cjs', 'check', '--layout', '-b', 'deckjs', '-'], {
    input: '== A',
    encoding: 'utf8',
  })
  return !check.stderr.includes('found no browser')
}

if (!hasBrowser()) {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n '
  const canInstall =
    fs.existsSync('/etc/debian_version') &&
    !process.env.CHROME_PATH &&
    spawnSync(`${sudo}true`, { shell: true }).status === 0
  if (canInstall)
    execSync(`${sudo}sh -c '${INSTALL}'`, {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    })
  if (!hasBrowser()) {
    console.error(
      `The tests need Chrome, Chromium or Edge. On Debian, run:\n\n  sudo sh -c '${INSTALL}'\n\nElsewhere, install one, or set CHROME_PATH to it.`,
    )
    process.exit(1)
  }
}
