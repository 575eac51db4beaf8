import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import path from 'node:path'
import { BACKENDS } from '@crossdeck/core'
import { CrossdeckError } from '@crossdeck/ir'
import { findProgram, searchVariablesFor } from '@crossdeck/platform/internal'
import { renderSVG, renderUnicodeCompact } from 'uqr'
import { columns } from '../columns.js'
import type { Flags } from '../flags.js'
import { Input, setUp } from '../inputs.js'
import { addressesFor } from '../serve/addresses.js'
import { Builds } from '../serve/builds.js'
import { Room } from '../serve/room.js'
import type { Site } from '../serve/routes.js'
import { startServer } from '../serve/server.js'
import { requireOneFile, UsageError } from '../usage.js'
import { Watcher } from '../watch.js'
import type { Run } from './index.js'

export const run: Run = async (files, flags, terminal, cacheFolder) => {
  const input = new Input(requireOneFile(files, 'serve'), flags)
  if (input.isStdin) throw new UsageError('"crossdeck serve" needs a file, not standard input')
  if (!existsSync(input.file))
    throw new CrossdeckError('unreadable-input', 'there is no such file; "crossdeck init" writes one', {
      position: { file: input.file },
    })
  const port = flags.port === undefined ? undefined : Number(flags.port)
  if (port !== undefined && !(/^\d+$/.test(flags.port ?? '') && port <= 65535))
    throw new UsageError('--port takes a number from 0 to 65535')
  const token = tokenFor(flags)
  const { options, backends: chosen } = await setUp(flags, cacheFolder)
  if (chosen.some(({ name }) => name === 'pptx'))
    throw new UsageError('a browser cannot play a PowerPoint file; serve another backend')
  const backends = [...new Set([...chosen, ...BACKENDS])]
  const main =
    chosen[0] ??
    (await input.parse(options).then(
      ({ backend }) => (backend.name === 'pptx' ? BACKENDS[0] : backend),
      () => BACKENDS[0],
    ))

  // A deck cites from those without naming them.
  const isLibrary = (file: string) => /\.bib$/i.test(file) && path.dirname(file) === path.resolve(input.baseDir)
  const watcher = new Watcher(async () => {
    terminal.forget()
    builds.invalidate()
    if (room.isEmpty) await builds.get({ backend: main, withNotes: true })
    await room.refresh()
    await keepGoodDecks()
  }, isLibrary)
  const builds = new Builds(input, { ...options, cache: new Map() }, watcher, terminal)
  const room = new Room(builds)
  /** Whoever joins a shared talk while its source is broken gets the last good deck, on any backend. */
  const keepGoodDecks = async () => {
    if (flags.host === undefined) return
    for (const backend of backends) for (const withNotes of [false, true]) await builds.get({ backend, withNotes })
  }

  const addresses = addressesFor(flags.host)
  const site: Site = { addresses, token, backends, main, builds, room }
  const origin = `http://${addresses.shown}:${await startServer(site, port)}`
  if (token) site.address = { url: `${origin}/`, picture: renderSVG(`${origin}/`, { border: 3 }) }
  // Only now, as a watcher would keep the process alive if the server could not start.
  await watcher.add([path.resolve(input.file)])
  await builds.get({ backend: main, withNotes: true })
  await keepGoodDecks()
  const pages = (prefix: string) => backends.map(({ name }) => [name, `${prefix}/${name}/`])

  if (token) {
    const presenter = `${origin}/presenter/${token}`
    terminal.print(`Audience: ${origin}/\n${columns(pages(origin))}\n`)
    terminal.print(`Presenter: ${presenter}/\n  Keep it to yourself: it steers the talk and shows the notes.`)
    terminal.print(
      `  For the projector, with notes and keys: ${presenter}/${main.name}/\n\n${renderUnicodeCompact(`${presenter}/`, { border: 2 })}`,
    )
  } else terminal.print(`Preview: ${origin}/\n${columns(pages(origin))}`)
  terminal.summarize('\nWatching for changes. Ctrl-C stops.')
  if (flags.open)
    openInBrowser(token ? `${origin}/presenter/${token}/${main.name}/` : `${origin}/`, (text) =>
      terminal.summarize(text),
    )
}

function tokenFor({ host, token }: Flags): string | undefined {
  if (token === undefined) return host === undefined ? undefined : randomBytes(16).toString('base64url')
  if (host === undefined) throw new UsageError('--token is for a shared talk; add --host')
  if (/^[\w-]{16,}$/.test(token)) return token
  throw new UsageError(
    `--token takes at least 16 letters, digits, - or _, as whoever guesses it can read your notes; ${randomBytes(16).toString('hex')} would do`,
  )
}

function openInBrowser(url: string, say: (text: string) => void): void {
  const command = { darwin: 'open', win32: 'explorer.exe' }[process.platform as string] ?? 'xdg-open'
  const giveUp = () => say(`Cannot run ${command}, so open the address yourself.`)
  const program = findProgram(command)
  if (program) {
    const env = { ...process.env, ...searchVariablesFor(program) }
    spawn(program, [url], { env, stdio: 'ignore', detached: true }).on('error', giveUp).unref()
  } else giveUp()
}
