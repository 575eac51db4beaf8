// Diagrams that a program on this machine draws.
import type { SafePolicy } from '@crossdeck/ir'
import { type ProgramCall, runProgram, stampOfProgram, toBase64 } from '@crossdeck/platform'
import type { Drawing } from '../../jobs/diagram.js'
import { type Problem, tooSlow } from '../../jobs/problem.js'
import { inspectPicture } from '../../pictures/inspect.js'
import { makeInert } from '../../svg/inert.js'
import { parseXml, serializeXml } from '../../svg/tree.js'
import { SCRIPTS } from '../../workbench/scripts.js'
import { keyOf, type Store } from '../../workbench/store.js'
import type { Workbench } from '../../workbench/workbench.js'

const SVG = 'http://www.w3.org/2000/svg'
/** The built-in engine has the code that makes a drawing inert, so a stored one goes when that changes. */
const OWN_VERSION = SCRIPTS.plantuml.version
/** ditaa makes pixels, so it draws larger than it is shown. */
const DITAA_SCALE = 3
/** Before 1.2020.11 PlantUML has no sandbox, and until this version there were known ways out of it. */
const FIRST_CONFINED = { year: 2023, release: 9 }
const SANDBOX = { PLANTUML_SECURITY_PROFILE: 'SANDBOX' }
/** What may bring in a file, a variable or the time, so that the text alone does not decide the drawing. */
const DRAWS_ON_MORE = /<img|%\w+\(|\btoday\b|^\s*!(?:(?:include|import)\w*\s+[^<\s]|theme.*\bfrom\b)/im
const NAMES_A_SERVER = /^\s*!(?:include|import|theme).*:\/\/|<img:\s*\w+:\/\//im

/** Why a program was not asked, as advice. */
export interface NotAsked {
  advice: string
}

type Outcome = Drawing | Problem | NotAsked

/** Starts `plantuml` and `ditaa`, as far as the safe mode allows. */
export class Programs {
  /** Whether each installation of PlantUML confines itself. */
  readonly #confined: Map<string, boolean>
  readonly #store: Store
  readonly timeLimitMs: number

  constructor({ confined, store, timeLimitMs }: Workbench) {
    this.#confined = confined
    this.#store = store
    this.timeLimitMs = timeLimitMs
  }

  plantuml(input: string, folder: string, { programs }: SafePolicy): Outcome {
    if (programs === 'none') return { advice: 'the safe mode "secure" starts no program' }
    const stamp = stampOfProgram('plantuml')
    if (!stamp) return { advice: 'install PlantUML, and its program "plantuml" draws it' }
    if (NAMES_A_SERVER.test(input)) return { advice: 'it would read from a server; save a copy beside the deck' }
    const key = keyOf('drawing', stamp + OWN_VERSION, [input, programs])
    const kept = this.#store.get(key)
    if (kept) return kept
    if (programs === 'confined' && !this.#confinesItself(stamp)) {
      const version = `1.${FIRST_CONFINED.year}.${FIRST_CONFINED.release}`
      return {
        advice: `a safe mode gives a diagram to the program "plantuml" only from version ${version} on, whose sandbox holds`,
      }
    }
    // In its sandbox it reads no file, and so has no business in the deck's folder.
    const place = programs === 'confined' ? { environment: SANDBOX } : { folder }
    const output = this.#outputOf({
      name: 'plantuml',
      args: ['-tsvg', '-pipe', '-charset', 'UTF-8'],
      input,
      ...place,
    })
    if (!(output instanceof Uint8Array)) return output
    const drawing = drawingOfSvg(output)
    return DRAWS_ON_MORE.test(input) ? drawing : this.#store.set(key, drawing)
  }

  /** Its language has no way to name a file, so it is always confined. */
  ditaa(input: string, { programs }: SafePolicy): Outcome {
    if (programs === 'none') return { advice: '' }
    const stamp = stampOfProgram('ditaa')
    if (!stamp) return { advice: 'install the program "ditaa", or ' }
    const key = keyOf('drawing', stamp + OWN_VERSION, [input, DITAA_SCALE])
    const kept = this.#store.get(key)
    if (kept) return kept
    const args = ['in.txt', 'out.png', '--encoding', 'UTF-8', '--scale', String(DITAA_SCALE)]
    const output = this.#outputOf({ name: 'ditaa', args, input, files: { input: 'in.txt', output: 'out.png' } })
    return output instanceof Uint8Array ? this.#store.set(key, drawingOfPng(output)) : output
  }

  /** No pattern can guard PlantUML's input, so it is asked for its version, with nothing of the deck. */
  #confinesItself(stamp: string): boolean {
    if (!this.#confined.has(stamp)) {
      const result = runProgram({
        name: 'plantuml',
        args: ['-version'],
        input: '',
        environment: SANDBOX,
        timeoutMs: this.timeLimitMs,
      })
      if (!('output' in result)) return false
      const [, year, release] = /PlantUML version 1\.(\d{4})\.(\d+)/.exec(new TextDecoder().decode(result.output)) ?? []
      const isLater = Number(year) - FIRST_CONFINED.year || Number(release) - FIRST_CONFINED.release
      this.#confined.set(stamp, isLater >= 0)
    }
    return this.#confined.get(stamp) === true
  }

  /** A failure may lie with the machine, such as a missing Java, so none is stored. */
  #outputOf(call: Omit<ProgramCall, 'timeoutMs'>): Uint8Array | Problem {
    const result = runProgram({ ...call, timeoutMs: this.timeLimitMs })
    if (!('output' in result))
      return result.outcome === 'timeout'
        ? tooSlow(call.name, this.timeLimitMs)
        : { problem: `${call.name} did not start` }
    if (result.outcome === 'succeeded') return result.output
    // PlantUML gives the word, the line counted from 0, and the reason.
    const [, line, reason = result.errors] = /^ERROR\r?\n(\d+)\r?\n(.*)/m.exec(result.errors) ?? []
    const said = reason.replace(/[\s\p{Cc}]+/gu, ' ').trim()
    return {
      problem: `${call.name} says: ${said.slice(0, 300) || 'nothing'}`,
      line: line ? Number(line) + 1 : undefined,
    }
  }
}

function drawingOfSvg(svg: Uint8Array): Drawing | Problem {
  const root = parseXml(new TextDecoder().decode(svg), 'svg')
  const viewBox = root?.attributes.viewBox ?? ''
  const [, , width, height] = viewBox.split(' ').map(Number)
  if (!root || !width || !height) return { problem: 'plantuml drew nothing', mishap: 'crashed' }
  makeInert(root)
  root.attributes = { xmlns: SVG, viewBox }
  return { svg: serializeXml(root), width, height, hasOwnColours: true }
}

function drawingOfPng(png: Uint8Array): Drawing | Problem {
  const size = inspectPicture(png)
  if (!size) return { problem: 'ditaa drew nothing', mishap: 'crashed' }
  const width = size.width / DITAA_SCALE
  const height = size.height / DITAA_SCALE
  const attributes = { width: String(width), height: String(height), href: `data:image/png;base64,${toBase64(png)}` }
  const children = [{ name: 'image', attributes, children: [] }]
  const svg = serializeXml({ name: 'svg', attributes: { xmlns: SVG, viewBox: `0 0 ${width} ${height}` }, children })
  return { svg, width, height, hasOwnColours: true }
}
