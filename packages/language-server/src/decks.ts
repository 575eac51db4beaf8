import { existsSync } from 'node:fs'
import { messageOf } from '@crossdeck/ir'
import { type DiskChange, mayBringIncluder, mayConcern } from './disk-changes.js'
import { isAsciidoc } from './files.js'
import { likelyIncludersOf } from './includers.js'
import { looksLikeDeck } from './reader/is-deck.js'
import type { Analysis } from './reader/jobs.js'
import { type Reader, Stale } from './reader/reader.js'
import type { Workspace } from './workspace.js'

/** A pause in typing. */
const PAUSE_MS = 50

/** A file that is, or may be, the main file of a deck. */
export class Candidate {
  analysis: Analysis | undefined
  /** Its preview has been asked for. */
  isWanted = false
  /** It ends when the analysis is that of the latest text. */
  settled: Promise<void> = Promise.resolve()
  /** The disk has changed since its latest run began. */
  isBehindDisk = false
  #run = new AbortController()

  constructor(readonly file: string) {}

  has = (file: string): boolean => file === this.file || Boolean(this.analysis?.parts.includes(file))
  /** Until it has been read, any AsciiDoc file may be one of its parts. */
  needs = (file: string): boolean =>
    file === this.file || (this.analysis?.dependencies.includes(file) ?? isAsciidoc(file))

  /** Calls off the run before, and gives the signal for the next. */
  restart(): AbortSignal {
    this.#run.abort()
    this.#run = new AbortController()
    return this.#run.signal
  }
}

/** While a deck cannot be read, what it last had still serves. */
function withWhatLasts(latest: Analysis, before: Analysis | undefined): Analysis {
  if (latest.outline || !before) return latest
  const parts = [...new Set([...before.parts, ...latest.parts])]
  return { ...latest, outline: before.outline, parts, dependencies: [...new Set([...parts, ...latest.dependencies])] }
}

/** Keeps an analysis of each deck that has an open file. */
export class Decks {
  readonly #candidates = new Map<string, Candidate>()
  /** For each open AsciiDoc file, the latest search for those that include it. */
  readonly #searches = new Map<string, Promise<void>>()

  constructor(
    readonly workspace: Workspace,
    readonly reader: Reader,
    readonly onChange: (deck?: Candidate) => void,
  ) {}

  opened(file: string): void {
    this.changed(file)
    if (this.workspace.isOpenAsciidoc(file)) this.#search(file)
  }

  changed(file: string): void {
    for (const candidate of this.#candidates.values()) if (candidate.needs(file)) this.#check(candidate, PAUSE_MS)
  }

  changedOnDisk(changes: DiskChange[]): void {
    const { workspace } = this
    for (const candidate of this.#candidates.values()) {
      const { file, analysis } = candidate
      const root = workspace.rootOf(file)
      if (!changes.some((change) => mayConcern(change, analysis?.dependencies ?? [file], root))) continue
      if (workspace.open().has(file) || existsSync(file)) this.#checkAfterRun(candidate)
      else {
        this.#drop(candidate)
        this.onChange()
      }
    }
    for (const file of this.#searches.keys()) {
      const root = workspace.rootOf(file)
      if (changes.some((change) => change.file !== file && mayBringIncluder(change, root))) this.#search(file)
    }
  }

  closed(file: string): void {
    this.#searches.delete(file)
    for (const candidate of this.#candidates.values()) if (!this.#isInUse(candidate)) this.#drop(candidate)
    // What was not saved is gone.
    this.changed(file)
    this.onChange()
  }

  /** The decks to speak up for. One that is part of another is spoken for by that. */
  active(): Candidate[] {
    const decks = [...this.#candidates.values()].filter((each) => each.analysis?.isDeck && this.#isInUse(each))
    return decks.filter((deck) => !decks.some((other) => other.has(deck.file) && !deck.has(other.file)))
  }

  /** The deck that a file is part of. `isFresh` waits for the latest text to be read; otherwise any reading will do. */
  async deckOf(file: string, { isFresh }: { isFresh: boolean }): Promise<Candidate | undefined> {
    await this.#searches.get(file)
    for (const candidate of this.#candidates.values())
      if (!candidate.analysis || (isFresh && candidate.has(file))) await candidate.settled
    return this.active().find((deck) => deck.has(file))
  }

  /** Like `deckOf`, but if the file is in no deck, the document that it is part of becomes one. */
  async require(file: string): Promise<Candidate> {
    const deck = await this.deckOf(file, { isFresh: false })
    if (deck) return deck
    const includer = [...this.#candidates.values()].find((each) => each.file !== file && each.has(file))
    const candidate = includer ?? this.#candidates.get(file) ?? this.#add(file)
    if (!candidate.isWanted) {
      candidate.isWanted = true
      this.#check(candidate, 0)
      await candidate.settled
    }
    return candidate
  }

  #isInUse = (candidate: Candidate): boolean => [...this.workspace.open().keys()].some(candidate.has)

  #add(file: string): Candidate {
    const candidate = new Candidate(file)
    this.#candidates.set(file, candidate)
    return candidate
  }

  #drop(candidate: Candidate): void {
    candidate.restart()
    this.#candidates.delete(candidate.file)
  }

  #search(file: string): void {
    const search = likelyIncludersOf(file, this.workspace).then((includers) => {
      // They are read first, so that a part is never taken for a deck of its own.
      for (const each of [...includers, file]) if (!this.#candidates.has(each)) this.#check(this.#add(each), 0)
    })
    this.#searches.set(file, search)
  }

  /** It calls no run off, or none would end while another program goes on writing files. */
  async #checkAfterRun(candidate: Candidate): Promise<void> {
    candidate.isBehindDisk = true
    await candidate.settled
    if (candidate.isBehindDisk && this.#candidates.get(candidate.file) === candidate) this.#check(candidate, PAUSE_MS)
  }

  #check(candidate: Candidate, delay: number): void {
    const signal = candidate.restart()
    candidate.isBehindDisk = false
    const run = async () => {
      await new Promise((resolve) => setTimeout(resolve, delay))
      const analysis = signal.aborted ? undefined : await this.#analyse(candidate, signal)
      // Whoever waits for this run gets the next, if there is one.
      if (!analysis) return candidate.settled === settled ? undefined : candidate.settled
      candidate.analysis = withWhatLasts(analysis, candidate.analysis)
      this.onChange(candidate)
    }
    const settled: Promise<void> = run()
    candidate.settled = settled
  }

  /** Nothing if the run has gone stale. */
  async #analyse({ file, isWanted, analysis }: Candidate, signal: AbortSignal): Promise<Analysis | undefined> {
    const isDeck = isWanted || analysis?.isDeck === true
    try {
      return await this.reader.run('analyse', [this.workspace.sourceOf(file), isDeck], signal)
    } catch (error) {
      if (error instanceof Stale) return undefined
      const message = `this deck was not checked, as ${messageOf(error)}; "crossdeck check" may say more`
      const diagnostics = [{ severity: 'error' as const, code: 'not-checked', message, position: { file } }]
      return {
        isDeck: isDeck || looksLikeDeck(file, this.workspace.textOf(file)),
        diagnostics,
        dependencies: [file],
        parts: [file],
      }
    }
  }
}
