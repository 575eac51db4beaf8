// The fonts of the themes. Each is followed by one that has Greek and Cyrillic, where it lacks those.
import type { Font } from '../definition.js'

export const SANS = ['system-ui', 'sans-serif']
export const MONOSPACE = ['ui-monospace', 'monospace']

export const FONTS = {
  inter: { families: ['Inter', ...SANS], office: 'Arial' },
  jetBrainsMono: { families: ['JetBrains Mono', ...MONOSPACE], office: 'Courier New' },
  sourceSerif: { families: ['Source Serif 4', 'serif'], office: 'Palatino Linotype' },
  atkinson: { families: ['Atkinson Hyperlegible Next', 'Inter', ...SANS], office: 'Arial' },
  atkinsonMono: { families: ['Atkinson Hyperlegible Mono', 'JetBrains Mono', ...MONOSPACE], office: 'Courier New' },
  plexSans: { families: ['IBM Plex Sans', ...SANS], office: 'Arial' },
  spaceGrotesk: { families: ['Space Grotesk', 'IBM Plex Sans', ...SANS], office: 'Arial' },
  oswald: { families: ['Oswald', 'Inter', ...SANS], office: 'Arial Narrow' },
  nunito: { families: ['Nunito', 'Inter', ...SANS], office: 'Arial' },
  fraunces: { families: ['Fraunces', 'Source Serif 4', 'serif'], office: 'Century Schoolbook' },
} satisfies Record<string, Font>
