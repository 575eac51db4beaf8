import { type Diagram, messageOf, type RenderContext } from '@crossdeck/ir'
import { runProgram } from '@crossdeck/platform'

export type Drawing =
  | {
      svg: string
      /** The author or the engine chose colours, which assume a white page. */
      hasOwnColours: boolean
    }
  | { problem: string }

export type Draw = (text: string) => Drawing

const PLANTUML_TIMEOUT_MS = 60_000

/** Each engine runs on this machine. */
export function loadDiagramEngine(notation: Diagram['notation'], context: RenderContext): Promise<Draw> {
  return { graphviz, mermaid, plantuml }[notation](context)
}

async function graphviz(): Promise<Draw> {
  const viz = await (await import('@viz-js/viz')).instance()
  const font = { fontname: 'Helvetica' }
  const defaults = { graphAttributes: { ...font, bgcolor: 'transparent' }, nodeAttributes: font, edgeAttributes: font }
  return (text) => {
    const result = viz.render(text, { format: 'svg_inline', ...defaults })
    if (result.status !== 'success')
      return { problem: result.errors.map(({ message }) => message).join('; ') || 'it holds no graph' }
    const svg = result.output.replaceAll('font-family="Helvetica,sans-Serif"', '')
    const hasOwnColours = /(?:fill|stroke)="(?!none|black|transparent)/.test(svg)
    return { svg: svg.replace(/(fill|stroke)="black"/g, '$1="currentColor"'), hasOwnColours }
  }
}

async function mermaid(): Promise<Draw> {
  const { renderMermaidSVG } = await import('beautiful-mermaid')
  return (source) => {
    const body = source.replace(/^\s*---\n[\s\S]*?\n---\n|%%\{[\s\S]*?\}%%/g, '').trim()
    // The engine wants one statement on a line, and Mermaid also lets `;` end one.
    const text = /^(graph|flowchart)\b/.test(body)
      ? body.replace(/"[^"]*"|\[[^\]]*\]|\([^)]*\)|\|[^|\n]*\||;/g, (part) => (part === ';' ? '\n' : part))
      : body
    try {
      const svg = renderMermaidSVG(text, { transparent: true, padding: 8 })
      if (!/<(text|rect)\b/.test(svg)) return { problem: 'no statement in it was understood; check its syntax' }
      // Its own rules would fetch a web font, and apply to every picture in the page.
      const scoped = svg.replace(/<style>([\s\S]*?)<\/style>/g, (_element, css: string) => {
        const rules = css
          .replace(/^\s*(?:@import.*|(?:text|\.mono) \{ font-family.*)$/gm, '')
          .replace(/\bsvg \{/g, 'svg.mermaid {')
        return `<style>${rules}</style>`
      })
      return { svg: scoped, hasOwnColours: /^\s*(?:style|classDef)\b/m.test(text) }
    } catch (error) {
      const isUnknownKind = messageOf(error).startsWith('Invalid mermaid header')
      const advice =
        'only flowcharts and state, sequence, class, ER and XY diagrams can be drawn; for another kind, export an SVG file and use image::'
      return { problem: isUnknownKind ? advice : messageOf(error) }
    }
  }
}

async function plantuml({ safe }: RenderContext): Promise<Draw> {
  if (safe === 'secure') return () => ({ problem: 'the safe mode "secure" starts no program' })
  // The sandbox keeps `!include` away from files and servers. Where the deck is trusted, it may read files.
  const environment = { PLANTUML_SECURITY_PROFILE: safe === 'unsafe' ? 'LEGACY' : 'SANDBOX' }
  return (text) => {
    const outside =
      safe === 'unsafe'
        ? /^\s*!(?:include|import|theme).*:\/\/|<img:\s*\w+:\/\//im
        : /^\s*!(?:include|import)\w*\s+[^<\s]|!theme.*\bfrom\b|<img:|%(?:load_json|getenv|file_exists)/im
    if (outside.test(text))
      return {
        problem:
          'it would read from a server, or a file that the safe mode does not allow; put that text into the diagram',
      }
    const input = /^\s*@start/m.test(text) ? text : `@startuml\n${text}\n@enduml`
    const args = ['-tsvg', '-pipe', '-charset', 'UTF-8']
    const result = runProgram({ name: 'plantuml', args, input, environment, timeoutMs: PLANTUML_TIMEOUT_MS })
    if (result.outcome === 'missing')
      return { problem: 'there is no "plantuml" program; install PlantUML and put it on the PATH' }
    if (!('output' in result)) return { problem: 'plantuml took too long' }
    const stdout = new TextDecoder().decode(result.output)
    if (result.outcome === 'failed' || !stdout.includes('<svg'))
      return { problem: `plantuml says: ${result.errors.trim().replace(/\s+/g, ' ') || 'nothing'}` }
    return { svg: stdout.replace('preserveAspectRatio="none"', ''), hasOwnColours: true }
  }
}
