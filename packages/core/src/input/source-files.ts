import { policyOf, type SafeMode, type SourceFile, type SourceFiles } from '@crossdeck/ir'
import { type Disk, path } from '@crossdeck/platform'
import type { ConvertOptions } from '../options.js'
import type { Report } from '../report.js'
import { decodeText } from './decode.js'
import { diskFor } from './given-files.js'
import { isInside } from './inside.js'

type Opened = ReturnType<SourceFiles['open']>

/** A backend would take these for a copy of its framework. */
const HOLDS_CODE = /\.(?:[cm]?js|html?)$/i

/** The author's files on disk. Every file that a deck names is opened here, so this is where safe modes hold. */
export class DiskFiles implements SourceFiles {
  /** The absolute path of each file that was asked for, found or not. */
  readonly dependencies = new Set<string>()
  /** Each text that was read. */
  readonly texts = new Set<string>()
  /** For text that is not Unicode. */
  encoding: string | undefined
  readonly #opened = new Map<string, Opened>()

  constructor(
    readonly disk: Disk,
    readonly baseDir: string,
    readonly safe: SafeMode,
    readonly report: Report,
    readonly bounds: { rootDir?: string; scripts?: boolean } = {},
  ) {}

  open(name: string): Opened {
    const opened = this.#opened.get(name) ?? this.#open(name)
    this.#opened.set(name, opened)
    return opened
  }

  list(folder: string): string[] {
    const absolute = path.resolve(this.baseDir, folder)
    return this.#isAllowed(absolute) ? (this.disk.list(absolute)?.sort() ?? []) : []
  }

  #isAllowed(absolute: string): boolean {
    const { files } = policyOf(this.safe)
    if (files !== 'base-folder') return files === 'any'
    const real = this.disk.realPath
    const target = real(absolute)
    const root = path.resolve(this.bounds.rootDir ?? this.baseDir)
    return isInside(root, absolute) && (target === undefined || isInside(real(root) ?? root, target))
  }

  #open(name: string): Opened {
    const written = path.resolve(this.baseDir, name)
    const refusal = {
      code: 'unsafe-path',
      problem:
        policyOf(this.safe).files === 'none'
          ? `the safe mode "${this.safe}" reads no file, so not ${name}`
          : `${name} is outside the base folder, which the safe mode "${this.safe}" does not allow`,
    } as const
    if (!this.#isAllowed(written)) return refusal
    if (this.bounds.scripts === false && HOLDS_CODE.test(name))
      return { code: 'unsafe-path', problem: `${name} could run code` }
    const absolute = this.disk.stat(written)
      ? written
      : (findLike(this.disk, written, (part) => part.normalize('NFC')) ?? written)
    if (!this.#isAllowed(absolute)) return refusal
    this.dependencies.add(absolute)

    const missing = (problem: string) => ({ code: 'missing-file', problem }) as const
    const stats = this.disk.stat(absolute)
    if (!stats) {
      const other = findLike(this.disk, written, (part) => part.normalize('NFC').toLowerCase())
      const hasTwin = other !== undefined && this.#isAllowed(other)
      return missing(
        hasTwin
          ? `${name} is not there, but ${this.#fromBase(other)} is: only the letter case differs`
          : `${name} is not there; check its path`,
      )
    }
    if (stats.kind !== 'file')
      return missing(`${name} is ${stats.kind === 'folder' ? 'a folder' : 'not a regular file'}`)
    if (!this.disk.isReadable(absolute))
      return missing(`${name} may not be read; check its permissions, or close it if another program has it open`)

    const file: SourceFile = {
      path: path.isAbsolute(name) && !isInside(this.baseDir, absolute) ? name : this.#fromBase(absolute),
      identity: this.disk.realPath(absolute) ?? absolute,
      size: stats.size,
      bytes: () => this.disk.read(absolute),
      text: (encoding) => {
        const text = decodeText(file.bytes(), file.path, encoding ?? this.encoding, this.report)
        this.texts.add(text)
        return text
      },
    }
    return file
  }

  #fromBase(absolute: string): string {
    return path.relative(this.baseDir, absolute).split(path.sep).join('/')
  }
}

/** The files that a call with these options may read. */
export const filesFor = (options: Omit<ConvertOptions, 'from'>, report: Report): DiskFiles =>
  new DiskFiles(diskFor(options), path.resolve(options.baseDir ?? '.'), options.safe ?? 'safe', report, options)

/** The file whose path is the same once each part has been folded. */
function findLike(disk: Disk, absolute: string, fold: (part: string) => string): string | undefined {
  const parent = path.dirname(absolute)
  if (parent === absolute || disk.stat(absolute)) return absolute
  const folder = findLike(disk, parent, fold)
  const wanted = fold(path.basename(absolute))
  const match = folder && disk.list(folder)?.find((entry) => fold(entry) === wanted)
  return folder && match ? path.join(folder, match) : undefined
}
