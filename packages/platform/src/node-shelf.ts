import fs from 'node:fs'
import path from 'node:path'
import type { Platform, Shelf } from './contract.js'
import { builtin } from './node-builtin.js'
import { hashOf } from './node-hash.js'
import { unlessRefused } from './node-refusals.js'

/** A file takes up at least this much of a disk. */
const BLOCK = 4096
/** An entry's time says when it was last used. Setting it at every use would make a write of each read. */
const TOUCH_AFTER_MS = 3_600_000
/** Trimming looks at every file, so it makes room for this part of the limit, and waits until that is used up. */
const HEADROOM = 0.1
/** Nothing else in the folder is ever deleted. */
const ENTRY = /\.entry(?:\.\w+)?$/

const onDisk = (size: number) => Math.ceil(size / BLOCK) * BLOCK

/**
 * A file for each key: a checksum, a line break and the text. Files are renamed into place, so several processes can
 * share the folder. It only saves time, so whatever the file system refuses is no error.
 */
class FolderShelf implements Shelf {
  #isPrivate: boolean | undefined
  /** How much may be written before the folder is measured. */
  #room = 0

  constructor(
    readonly folder: string,
    readonly limit: number,
  ) {}

  get(key: string): string | undefined {
    return unlessRefused(() => {
      const file = this.#fileOf(key)
      const stats = fs.statSync(file, { throwIfNoEntry: false })
      if (!stats?.isFile() || !this.#makePrivate()) return undefined
      const content = fs.readFileSync(file, 'utf8')
      const text = content.slice(content.indexOf('\n') + 1)
      if (!content.startsWith(hashOf(key, text))) return undefined
      if (Date.now() - stats.mtimeMs > TOUCH_AFTER_MS) unlessRefused(() => fs.utimesSync(file, new Date(), new Date()))
      return text
    })
  }

  set(key: string, text: string): void {
    const content = Buffer.from(`${hashOf(key, text)}\n${text}`)
    const size = onDisk(content.length)
    if (size > this.limit * HEADROOM) return
    const temporary = `${this.#fileOf(key)}.${builtin('crypto').randomBytes(8).toString('hex')}`
    unlessRefused(() => {
      if (!this.#makePrivate()) return
      if (size > this.#room) this.#trim()
      this.#room -= size
      fs.writeFileSync(temporary, content, { mode: 0o600 })
      fs.renameSync(temporary, this.#fileOf(key))
    })
    unlessRefused(() => fs.rmSync(temporary, { force: true }))
  }

  #fileOf = (key: string) => path.join(this.folder, `${key}.entry`)

  /** Another user could read a deck's parts from a folder of theirs, and put markup into its page. */
  #makePrivate(): boolean {
    // It may have been deleted since.
    if (fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 })) this.#isPrivate = undefined
    if (this.#isPrivate !== undefined) return this.#isPrivate
    const { uid, mode } = fs.statSync(this.folder)
    const isOwn = uid === (process.getuid?.() ?? uid)
    if (isOwn && mode & 0o077) fs.chmodSync(this.folder, 0o700)
    this.#isPrivate = isOwn
    return isOwn
  }

  /** Deletes the entries that were used longest ago. */
  #trim(): void {
    const entries = fs
      .readdirSync(this.folder)
      .filter((name) => ENTRY.test(name))
      .flatMap((name) => {
        const file = path.join(this.folder, name)
        const stats = fs.statSync(file, { throwIfNoEntry: false })
        return stats ? { file, size: onDisk(stats.size), used: stats.mtimeMs } : []
      })
    let total = 0
    for (const { file, size } of entries.sort((a, b) => b.used - a.used)) {
      total += size
      if (total > this.limit * (1 - HEADROOM)) unlessRefused(() => fs.rmSync(file, { force: true }))
    }
    this.#room = this.limit * HEADROOM
  }
}

export const shelfInFolder: Platform['shelfInFolder'] = (folder, limit) => new FolderShelf(path.resolve(folder), limit)
