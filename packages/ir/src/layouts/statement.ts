import type { HeadlineLayout } from './definition.js'

export const statement = {
  kind: 'headline',
  role: 'statement',
  name: 'Statement',
  about: 'On a slide or paragraph: one large sentence.',
  headline: { lettering: 'statement', isOneLine: false, accent: 'emphasis' },
  content: { size: 1.2, gap: 0.7 },
  align: 'cover',
  paragraphSize: 1.7,
} as const satisfies HeadlineLayout
