// Bundles the playground into its `dist`, serves it on this machine, and opens it. The folder is then a static site.
import { spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { context } from 'esbuild'
import { findProgram } from '#platform/internal'

const folder = fileURLToPath(new URL('../examples/playground', import.meta.url))
const bundler = await context({
  entryPoints: [`${folder}/main.js`],
  outdir: `${folder}/dist`,
  bundle: true,
  splitting: true,
  format: 'esm',
})
await bundler.rebuild()
const { port } = await bundler.serve({ servedir: folder, host: '127.0.0.1' })
const url = `http://127.0.0.1:${port}/`
console.log(`The playground is at ${url} until Ctrl-C.`)
if (!process.argv.includes('--no-open')) {
  const opener = { darwin: 'open', win32: 'explorer.exe' }[process.platform] ?? 'xdg-open'
  const giveUp = () => console.log('Open that address in a browser.')
  const program = findProgram(opener)
  if (program) spawn(program, [url], { stdio: 'ignore' }).on('error', giveUp)
  else giveUp()
}
