import { type Inline, plainText } from '@crossdeck/ir'
import { doiUrl } from '../doi.js'
import { creatorsOf } from '../names.js'
import { linked } from '../phrases.js'
import type { Terms, Wording } from '../wording.js'
import type { Work } from '../work.js'

/** How works are cited and listed. */
export interface Style {
  /** Works are cited by their number in the list. The other fields then serve for those that are not in it. */
  isNumeric?: boolean
  /** Where the style's manual has other words than the usual English ones. */
  english?: Partial<Terms>
  /** Who wrote it, in brackets or as part of the sentence. */
  cited(work: Work, isInSentence: boolean, say: Wording): string
  /** A joint citation names its works in the order of the list, and not in the one that they were written in. */
  sortsJoint?: boolean
  /** What stands between that and the year. */
  beforeYear: string
  locator(written: string, say: Wording): string
  /** `year` has a letter where the list has more by the same people in that year. */
  entry(work: Work, year: string, say: Wording): Inline[]
}

const TITLE_WORDS = 4

/** The family names, or from `most` on the first with "et al.". A work without any goes by its title. */
export function familyNames(work: Work, most: number, say: Wording, and?: string): string {
  const { people, hasOthers } = creatorsOf(work)
  const names = people.map(({ family }) => family)
  if (names.length === 0)
    return plainText(work.title).split(/\s+/).slice(0, TITLE_WORDS).join(' ').replace(/[:,]$/, '') || work.key
  return hasOthers || names.length > most ? `${names[0]} ${say.terms.etAl}` : say.listed(names, { and })
}

/** The link that ends an entry. */
export const addressOf = ({ doi, url }: Work): Inline[] => linked(doiUrl(doi) || url)
