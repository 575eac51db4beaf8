#!/usr/bin/env node
// Starts the CLI. Loading is most of a small deck's time, so it is one minified bundle, and V8's compiled code is kept.
const fs = require('node:fs')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const vm = require('node:vm')

const OTHER_VERSIONS_KEPT = 3
const root = path.dirname(__dirname)
const argv = process.argv.slice(2)
const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'))

/** The cache only saves time, so a file system that refuses it is no error. */
function ifPossible(operation) {
  try {
    return process.env.CROSSDECK_NO_CACHE ? undefined : operation()
  } catch (error) {
    if (!error.syscall) throw error
  }
}

function cacheFileFor(source) {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env
  const home = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && path.join(HOME, '.cache'))
  // V8 checks only the source's length, so the name has the hash that the build put in the bundle's last line.
  return home && path.join(home, 'crossdeck', `${source.slice(-17, -1)}-${process.version}-${process.arch}.v8`)
}

function saveCache(file, script) {
  const folder = path.dirname(file)
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 })
  const others = fs.readdirSync(folder).map((name) => path.join(folder, name))
  others.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs)
  for (const stale of others.slice(OTHER_VERSIONS_KEPT)) fs.rmSync(stale, { force: true })
  fs.writeFileSync(`${file}.${process.pid}`, script.createCachedData())
  fs.renameSync(`${file}.${process.pid}`, file)
}

async function runBundle() {
  const filename = path.join(root, 'dist', 'cli.cjs')
  const source = fs.readFileSync(filename, 'latin1')
  const cacheFile = cacheFileFor(source)
  const cachedData = cacheFile ? ifPossible(() => fs.readFileSync(cacheFile)) : undefined
  const script = new vm.Script(source, { filename, cachedData })
  const cli = { exports: {} }
  script.runInThisContext()(cli, require, pathToFileURL(filename).href, (specifier) => import(specifier))

  const code = await cli.exports.main(argv, version)
  // V8 compiles a function when it first runs, so only a run that converted a deck is worth keeping.
  const hasConverted = code === 0 && argv.some((word) => /\.a(scii)?doc$/.test(word)) && !argv.includes('init')
  if (cacheFile && hasConverted && (!cachedData || script.cachedDataRejected))
    ifPossible(() => saveCache(cacheFile, script))
  return code
}

/** The same CLI, not minified, so that a stack trace can be read. */
async function runReadable() {
  const { main } = await import(pathToFileURL(path.join(root, 'dist', 'cli.js')).href)
  return main(argv, version)
}

;(argv.includes('--trace') ? runReadable() : runBundle()).then((code) => {
  process.exitCode ||= code
  // Once all is written, this skips Node's orderly teardown of the heap.
  process.once('beforeExit', () => process.exit())
})
