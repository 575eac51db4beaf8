// Keeps V8's compiled code between runs, as compiling is much of a small deck's time.
const { isAscii } = require('node:buffer')
const fs = require('node:fs')
const { createRequire, enableCompileCache } = require('node:module')
const path = require('node:path')
const vm = require('node:vm')

const OTHER_VERSIONS_KEPT = 3
/** From about this many bytes of source, or 2,000 slides, a run is long enough to repay V8's optimiser. */
const LARGE_SOURCE = 300_000

/**
 * Loads a CommonJS file that is to work on some `sources`, and returns its `exports`. If there is a `saveCache` too, call it
 * once the code has run.
 */
function loadWithCache(file, sources = []) {
  const folder = cacheFolder()
  if (!folder) return { exports: require(file) }
  if (!enableCompileCache) return loadWithOwnCache(file, folder, isShortRun(sources))
  ifPossible(() => makePrivate(folder))
  enableCompileCache(folder)
  return { exports: require(file) }
}

function cacheFolder() {
  const { CROSSDECK_NO_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env
  const home = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && path.join(HOME, '.cache'))
  return home && !CROSSDECK_NO_CACHE ? path.resolve(home, 'crossdeck') : undefined
}

function isShortRun(sources) {
  return sources.reduce((sum, source) => sum + (ifPossible(() => fs.statSync(source).size) ?? 0), 0) < LARGE_SOURCE
}

function loadWithOwnCache(file, folder, isShort) {
  const checked = require('./checked-file.cjs')
  if (!checked) return { exports: require(file) }
  // V8 compares only the source's length, so the name must tell one build from another.
  const { ino, ctimeMs } = fs.statSync(file)
  // It also refuses code that was compiled under other flags.
  const name = [ino, ctimeMs, process.version, process.arch, isShort ? 'short' : 'long'].join('-')
  const cacheFile = path.join(folder, `${name}.v8`)
  // V8 trusts what it is given, and damaged data crashes the process.
  const cachedData = ifPossible(() => checked.readChecked(cacheFile))
  const source = readAsFunction(file)
  if (isShort) tuneForShortRun()
  const script = new vm.Script(source, { filename: file, cachedData })
  const loaded = { exports: {} }
  script.runInThisContext()(loaded, loaded.exports, createRequire(file), file, path.dirname(file))
  if (cachedData && !script.cachedDataRejected) return loaded
  return { ...loaded, saveCache: () => ifPossible(() => save(cacheFile, script, checked)) }
}

/** The file's code inside a function. It is read straight into its place, as each copy of a megabyte takes 4 ms. */
function readAsFunction(file) {
  const [head, tail] = ['(function (module, exports, require, __filename, __dirname) {', '\n})']
  const { size } = fs.statSync(file)
  const bytes = Buffer.alloc(head.length + size + tail.length)
  const descriptor = fs.openSync(file)
  bytes.write(head)
  fs.readSync(descriptor, bytes, head.length, size)
  fs.closeSync(descriptor)
  bytes.write(tail, head.length + size)
  // ASCII needs no decoding.
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')
}

/**
 * Node 20 spends a seventh of a small deck's CPU time on optimising code that is about to finish. It also compiles most
 * regular expressions twice: for its interpreter, and at their second use to machine code. Turning that off
 * altogether would crash the process on a pattern that has already run once.
 */
function tuneForShortRun() {
  if (!process.version.startsWith('v20.')) return
  require('node:v8').setFlagsFromString('--interrupt-budget=500000 --regexp-tier-up-ticks=0')
}

function save(file, script, { writeChecked }) {
  makePrivate(path.dirname(file))
  removeOldest(path.dirname(file))
  writeChecked(file, script.createCachedData())
}

/** The folders in it are those of Node's own cache. */
function removeOldest(folder) {
  const entries = fs.readdirSync(folder, { withFileTypes: true })
  const files = entries.filter((entry) => entry.isFile()).map(({ name }) => path.join(folder, name))
  files.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs)
  for (const stale of files.slice(OTHER_VERSIONS_KEPT)) fs.rmSync(stale, { force: true })
}

const makePrivate = (folder) => fs.mkdirSync(folder, { recursive: true, mode: 0o700 })

/** The cache only saves time, so a file system that refuses it is no error. */
function ifPossible(operation) {
  try {
    return operation()
  } catch (error) {
    if (!error.syscall) throw error
  }
}

module.exports = { cacheFolder, loadWithCache }
