#!/usr/bin/env node
// Starts the bundled CLI. Compiling it is most of a small deck's time, so V8's compiled code is kept between runs.
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const vm = require('node:vm')
const { version } = require('../package.json')

const bundle = path.join(__dirname, '..', 'dist', 'cli.cjs')
if (!fs.existsSync(bundle)) {
  console.error('crossdeck is not built yet; run "npm run build"')
  process.exit(1)
}
const source = fs.readFileSync(bundle, 'latin1')

// V8 checks only the source's length, so the name has the hash that the build put in the bundle's last line.
const cacheHome = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), '.cache')
const cacheFolder = path.join(cacheHome, 'crossdeck')
const cacheFile = path.join(cacheFolder, `${source.slice(-17, -1)}-${process.version}-${process.arch}.v8`)
const OTHER_VERSIONS_KEPT = 3
const usesCache = !process.env.CROSSDECK_NO_CACHE

/** The cache only saves time, so a file system that refuses it is no error. */
function ifPossible(operation) {
  try {
    return usesCache ? operation() : undefined
  } catch (error) {
    if (!error.syscall) throw error
  }
}

const cachedData = ifPossible(() => fs.readFileSync(cacheFile))
const script = new vm.Script(source, { filename: bundle, cachedData })

function saveCache() {
  fs.mkdirSync(cacheFolder, { recursive: true, mode: 0o700 })
  const files = fs.readdirSync(cacheFolder).map((name) => path.join(cacheFolder, name))
  files.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs)
  for (const stale of files.slice(OTHER_VERSIONS_KEPT)) fs.rmSync(stale, { force: true })
  fs.writeFileSync(`${cacheFile}.${process.pid}`, script.createCachedData())
  fs.renameSync(`${cacheFile}.${process.pid}`, cacheFile)
}

const cli = { exports: {} }
const bundleUrl = require('node:url').pathToFileURL(bundle).href
script.runInThisContext()(cli, require, bundleUrl, (specifier) => import(specifier))

const argv = process.argv.slice(2)
cli.exports.main(argv, version).then((code) => {
  process.exitCode = code
  // V8 compiles a function when it first runs, so only a run that converted a deck is worth keeping.
  const hasConverted = code === 0 && argv.some((word) => /\.a(scii)?doc$/.test(word)) && !argv.includes('init')
  if (hasConverted && (!cachedData || script.cachedDataRejected)) ifPossible(saveCache)
})
