// The tools that crossdeck is timed against. Each is installed by itself, as two of them need different Asciidoctors.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const PEERS = {
  'asciidoctor-revealjs': ['@asciidoctor/reveal.js@5.2.0', 'asciidoctor@3.0.4'],
  asciidoctor: ['asciidoctor@4.1.0'],
  marp: ['@marp-team/marp-cli@4.5.1'],
}

/** Installs a peer if need be, and returns the path of its command's script. */
export function peer(command) {
  const folder = path.join(import.meta.dirname, '.peers', command)
  const script = path.join(folder, 'node_modules/.bin', command)
  if (!fs.existsSync(script)) {
    fs.mkdirSync(folder, { recursive: true })
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }')
    execSync(`npm install --legacy-peer-deps --ignore-scripts --no-audit --no-fund ${PEERS[command].join(' ')}`, {
      cwd: folder,
      stdio: ['ignore', 2, 2],
    })
  }
  return script
}
