import type { DialectName } from '../given.js'
import type { Project } from '../project.js'
import { withCodeMasked } from '../syntax/fences.js'
import type { Dialect, Opened } from './definition.js'
import { marp } from './marp/index.js'
import { pandoc, quarto } from './pandoc/index.js'
import { revealMd } from './reveal-md.js'
import { slidev } from './slidev/index.js'

/** Of two with equal claims, the earlier one wins. */
const DIALECTS: Record<DialectName, Dialect> = { marp, slidev, quarto, pandoc, 'reveal-md': revealMd }

/** A talk about one dialect may show another in its listings. */
const withoutCode = ({ source }: Opened): string => withCodeMasked(source.text).replace(/(?<!`)`[^`\n]+`/g, '')

/** `isSure` is false if nothing but the deck's text speaks for the dialect. */
export function dialectOf(file: Opened, project: Project): { dialect: Dialect; isSure: boolean } {
  const { from } = project.given
  const all = Object.values(DIALECTS)
  const named = from ? DIALECTS[from] : all.find((dialect) => dialect.isNamedBy(file, project))
  if (named) return { dialect: named, isSure: true }

  const text = withoutCode(file)
  const count = (pattern: RegExp) => text.match(new RegExp(pattern, 'gm'))?.length ?? 0
  const counts = all.map(({ signs }) => count(signs))
  const most = Math.max(...counts)
  // Without a sign, it is a matter of what parts the slides: headings, or lines of dashes.
  const rules = count(/^---+\s*$/) - (file.matter ? 2 : 0)
  const byHeadings = rules <= 0 || Math.max(count(/^# /), count(/^## /)) > 2 * (rules + 1)
  return { dialect: (most > 0 && all[counts.indexOf(most)]) || (byHeadings ? pandoc : revealMd), isSure: false }
}
