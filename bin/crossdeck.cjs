#!/usr/bin/env node
// Starts the CLI's bundle.
const path = require('node:path')
const { version } = require('../package.json')
const { cacheFolder, loadWithCache } = require('./start-up-cache.cjs')

const argv = process.argv.slice(2)
const isImport = argv[0] === 'import'
const BUNDLE = path.join(__dirname, '../dist', isImport ? 'import.cjs' : 'cli.cjs')
const decks = argv.filter((word) => /\.a(scii)?doc$/.test(word))

/** Node reads a source map only for a file that it loads itself. */
function loadWithSourceMap(file) {
  process.setSourceMapsEnabled(true)
  return { exports: require(file) }
}

/** Left to itself, Node waits for V8's background work and takes the heap apart: a twentieth of a small deck's time. */
function exitWhenIdle() {
  // Anything else, such as a server or a pipe that is still being written to, gets its time.
  if (process.getActiveResourcesInfo().every((resource) => resource === 'Immediate')) process.exit()
  process.once('beforeExit', () => process.exit())
}

const bundle = argv.includes('--trace') ? loadWithSourceMap(BUNDLE) : loadWithCache(BUNDLE, decks)

bundle.exports.main(argv, version, cacheFolder()).then((code) => {
  // V8 compiles a function when it first runs, so only a run that converted a deck is worth keeping.
  const hasConverted = isImport
    ? argv.some((word) => /\.pptx$/.test(word))
    : decks.length > 0 && !argv.includes('init') && !argv.includes('import')
  if (code === 0 && hasConverted) bundle.saveCache?.()
  process.exitCode ||= code
  // A stream reports a failed write a moment later.
  setImmediate(exitWhenIdle)
})
