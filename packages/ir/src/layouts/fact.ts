import type { HeadlineLayout } from './definition.js'
import { statement } from './statement.js'

export const fact = {
  kind: 'headline',
  role: 'fact',
  name: 'Fact',
  about: 'On a slide: the title is a huge figure, with the content below.',
  headline: { lettering: 'fact', isOneLine: true, accent: 'all' },
  content: { size: 1.2, gap: 0.3 },
  align: 'center',
  withoutTitle: statement,
} as const satisfies HeadlineLayout
