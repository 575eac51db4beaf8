import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { IMPORT_FORMATS, importDeck, whyUnreadable } from '@crossdeck/core/internal'
import { CrossdeckError, slidesOf } from '@crossdeck/ir'
import { isAsciidoc } from '@crossdeck/ir/internal'
import { type Flags, safeModeOf } from '../flags.js'
import { requireNew, takenIn, writeNewFiles } from '../new-files.js'
import { counted, isFolder } from '../output.js'
import { shown, type Terminal } from '../terminal.js'
import { UsageError } from '../usage.js'
import type { Run } from './index.js'

/** Node reads no larger file in one piece. */
const LARGEST_FILE = 2e9
const EXAMPLE = '"crossdeck import old.pptx -o talk/talk.adoc"'

function oldFileAmong([file, ...others]: string[]): string {
  if (file === undefined || file === '-') throw new UsageError(`name a PowerPoint or Markdown file, as in ${EXAMPLE}`)
  if (others.length > 0)
    throw new UsageError(`"crossdeck import" takes one file, and -o names the new deck, as in ${EXAMPLE}`)
  return file
}

function newDeckFor(oldFile: string, { 'out-file': named, 'destination-dir': folder }: Flags): string {
  const usualName = `${path.parse(oldFile).name}.adoc`
  if (!named) return path.resolve(folder ?? path.dirname(oldFile), usualName)
  if (named === '-') throw new UsageError(`a deck and its pictures cannot go to standard output; write ${EXAMPLE}`)
  const target = path.resolve(folder ?? '.', named)
  if (isAsciidoc(target)) return target
  if (/[/\\]$/.test(named) || isFolder(target)) return path.join(target, usualName)
  if (path.extname(target))
    throw new UsageError(`"crossdeck import" writes AsciiDoc, so -o takes a name that ends in .adoc, not "${named}"`)
  return `${target}.adoc`
}

function readOldFile(file: string): Uint8Array {
  const position = { file }
  const refuse = (reason: string, cause?: unknown) =>
    new CrossdeckError('unreadable-input', reason, { position, cause })
  try {
    const stats = statSync(file)
    if (stats.isFile() && stats.size <= LARGEST_FILE) return readFileSync(file)
    if (!stats.isFile())
      throw refuse(`this is ${stats.isDirectory() ? 'a folder' : 'no plain file'}; name a .pptx, .md or .qmd file`)
  } catch (error) {
    throw error instanceof CrossdeckError ? error : refuse(whyUnreadable(error), error)
  }
  const message = `this file is larger than ${LARGEST_FILE / 1e9} GB; split it, or compress its films in PowerPoint`
  throw new CrossdeckError('limit-exceeded', message, { position })
}

/** As a shell takes it for one file. */
function asArgument(file: string): string {
  const name = file.replace(/^-/, './-')
  if (/^[\p{L}\p{N}_./:-]+$/u.test(name.replaceAll(path.sep, '/'))) return name
  return process.platform === 'win32' ? `"${name}"` : `'${name.replaceAll("'", "'\\''")}'`
}

async function importFile(file: string, target: string, flags: Flags, terminal: Terminal): Promise<void> {
  const folder = path.dirname(target)
  const source = readOldFile(file)
  // An AsciiDoc file would be its own new deck, and is told what it is instead.
  if (target !== path.resolve(file)) requireNew(target)

  const template = path.relative(folder, file).replaceAll(path.sep, '/')
  const from = IMPORT_FORMATS.find((format) => format === String(flags.from))
  const reading = { safe: safeModeOf(flags), rootDir: path.dirname(file) }
  const { files, deck, diagnostics, summary } = await terminal.timed(file, () =>
    importDeck(source, {
      file,
      from,
      name: path.parse(target).name,
      folder,
      template,
      isTaken: takenIn(folder),
      ...reading,
    }),
  )
  const [{ content }, ...others] = files
  // The deck comes last, so that whoever watches it finds its pictures.
  writeNewFiles([...others, { path: path.basename(target), content }], folder)
  terminal.report(diagnostics)

  const facts = [
    counted(slidesOf(deck).length, 'slide'),
    ...(others.length > 0 ? [counted(others.length, 'file')] : []),
  ]
  // The old file's text may be quoted, and must not be able to steer the terminal.
  const lines = [`${shown(target)} (${facts.join(', ')})`, ...summary].map((line) => line.replace(/\p{Cc}/gu, ' '))
  terminal.summarize(`${lines.join('\n  ')}\nTo look at it:\n\n  crossdeck serve ${asArgument(shown(target))} --open`)
}

export const run: Run = (operands, flags, terminal) => {
  const file = oldFileAmong(operands)
  return importFile(file, newDeckFor(file, flags), flags, terminal).catch((error) => terminal.fail(error, null))
}
