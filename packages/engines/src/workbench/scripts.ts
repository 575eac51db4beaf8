import chart from 'embed:../in-worker/chart/index.ts.sha256'
import graphviz from 'embed:../in-worker/graphviz.ts.sha256'
import formula from 'embed:../in-worker/mathjax/index.ts.sha256'
import mermaid from 'embed:../in-worker/mermaid/index.ts.sha256'
import picture from 'embed:../in-worker/pictures.ts.sha256'
import plainSvg from 'embed:../in-worker/plain-svg/index.ts.sha256'
import plantuml from 'embed:../in-worker/plantuml.ts.sha256'
import type { EngineScript } from './engine.js'

/** The code of each engine. Its version is known without loading it, so what is stored costs no engine. */
export const SCRIPTS: Record<EngineName | 'plainSvg', EngineScript> = {
  graphviz: { version: graphviz, load: () => import('./scripts/graphviz.lazy.js') },
  mermaid: { version: mermaid, load: () => import('./scripts/mermaid.lazy.js') },
  plantuml: { version: plantuml, load: () => import('./scripts/plantuml.lazy.js') },
  chart: { version: chart, load: () => import('./scripts/chart.lazy.js') },
  formula: { version: formula, load: () => import('./scripts/mathjax.lazy.js') },
  picture: { version: picture, load: () => import('./scripts/pictures.lazy.js') },
  plainSvg: { version: plainSvg, load: () => import('./scripts/plain-svg.lazy.js') },
}

/** The engines that a deck's source can call for. */
export type EngineName = 'graphviz' | 'mermaid' | 'plantuml' | 'chart' | 'formula' | 'picture'
