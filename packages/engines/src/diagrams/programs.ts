// Diagrams that a program on this machine draws.
import type { SafeMode } from '@crossdeck/ir'
import { type ProgramCall, runProgram, toBase64 } from '@crossdeck/platform'
import { type Problem, TIME_LIMIT_MS } from '../engine.js'
import { makeInert } from '../svg/inert.js'
import { parseXml, serializeXml } from '../svg/tree.js'
import type { Drawing } from './drawing.js'

const SVG = 'http://www.w3.org/2000/svg'
/** ditaa makes pixels, so it draws larger than it is shown. */
const DITAA_SCALE = 3

/** The program's output. Without that program, nothing. */
function outputOf(call: Omit<ProgramCall, 'timeoutMs'>, safe: SafeMode): Uint8Array | Problem | undefined {
  if (safe === 'secure') return undefined
  const result = runProgram({ ...call, timeoutMs: TIME_LIMIT_MS })
  if (!('output' in result))
    return result.outcome === 'missing'
      ? undefined
      : { problem: `${call.name} took more than ${TIME_LIMIT_MS / 1000} s, and was ended` }
  if (result.outcome === 'succeeded') return result.output
  // PlantUML gives the word, the line counted from 0, and the reason.
  const [, line, reason = result.errors] = /^ERROR\r?\n(\d+)\r?\n(.*)/m.exec(result.errors) ?? []
  return {
    problem: `${call.name} says: ${
      reason
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
        .slice(0, 300) || 'nothing'
    }`,
    line: line ? Number(line) + 1 : undefined,
  }
}

export function runPlantuml(input: string, folder: string | undefined, safe: SafeMode): Drawing | Problem | undefined {
  // Older versions have no sandbox, so what would reach outside is also looked for here.
  const outside =
    safe === 'unsafe'
      ? /^\s*!(?:include|import|theme).*:\/\/|<img:\s*\w+:\/\//im
      : /^\s*!(?:include|import)\w*\s+[^<\s]|!theme.*\bfrom\b|<img|%(?:load_json|getenv|file_exists)/im
  if (outside.test(input)) return undefined
  const environment = safe === 'unsafe' ? undefined : { PLANTUML_SECURITY_PROFILE: 'SANDBOX' }
  const output = outputOf(
    { name: 'plantuml', args: ['-tsvg', '-pipe', '-charset', 'UTF-8'], input, folder, environment },
    safe,
  )
  if (!(output instanceof Uint8Array)) return output

  const root = parseXml(new TextDecoder().decode(output), 'svg')
  const viewBox = root?.attributes.viewBox ?? ''
  const [, , width, height] = viewBox.split(' ').map(Number)
  if (!root || !width || !height) return { problem: 'plantuml drew nothing' }
  makeInert(root)
  root.attributes = { xmlns: SVG, viewBox }
  return { svg: serializeXml(root), width, height, hasOwnColours: true }
}

export function runDitaa(input: string, safe: SafeMode): Drawing | Problem | undefined {
  const args = ['in.txt', 'out.png', '--encoding', 'UTF-8', '--scale', String(DITAA_SCALE)]
  const png = outputOf({ name: 'ditaa', args, input, files: { input: 'in.txt', output: 'out.png' } }, safe)
  if (!(png instanceof Uint8Array)) return png
  if (png.length < 24) return { problem: 'ditaa drew nothing' }
  const [width = 0, height = 0] = [16, 20].map(
    (offset) => new DataView(png.buffer, png.byteOffset).getUint32(offset) / DITAA_SCALE,
  )
  const attributes = { width: String(width), height: String(height), href: `data:image/png;base64,${toBase64(png)}` }
  const children = [{ name: 'image', attributes, children: [] }]
  const svg = serializeXml({ name: 'svg', attributes: { xmlns: SVG, viewBox: `0 0 ${width} ${height}` }, children })
  return { svg, width, height, hasOwnColours: true }
}
