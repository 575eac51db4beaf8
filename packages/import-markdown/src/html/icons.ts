// Our icons are Font Awesome's. Of those from other sets, the usual ones have a twin there.
import type { Icon } from '@crossdeck/ir'
import { classesOf, type Element, wordsIn } from '../tree.js'

const BRANDS = wordsIn(
  'github gitlab twitter mastodon bluesky linkedin youtube discord slack docker python rust java react',
)
const OTHERS = new Map([
  ...wordsIn('arrow-right arrow-left arrow-up arrow-down check star heart link globe user book code database').map(
    (name) => [name, name] as const,
  ),
  ...Object.entries({
    checkmark: 'check',
    email: 'envelope',
    mail: 'envelope',
    close: 'xmark',
    warning: 'triangle-exclamation',
  }),
])
/** Iconify's most used sets, as in `mdi:github`, `carbon-logo-github` or `i-ri-github-line`. */
const OF_ICONIFY =
  /^(?:i-)?(?:bi|carbon|devicon|fa6?(?:-\w+)?|ic|logos|lucide|material-symbols|mdi|ph|ri|simple-icons|tabler|uim)[:-](?:logo-|brand-|baseline-)?(.+?)(?:-(?:line|fill|outline|icon|logo))?$/

export function iconNamed(written: string): Icon | undefined {
  const name = OF_ICONIFY.exec(written)?.[1] ?? ''
  if (BRANDS.includes(name)) return { type: 'icon', name, set: 'brands' }
  const twin = OTHERS.get(name)
  return twin ? { type: 'icon', name: twin } : undefined
}

const SETS = new Map(
  Object.entries({ fab: 'brands', 'fa-brands': 'brands', far: 'regular', 'fa-regular': 'regular' } as const),
)
const NO_ICON = /^fa-(?:solid|brands|regular|fw|lg|sm|xs|\d+x|spin|li)$/

/** As in `<i class="fab fa-github">` or `<div i-mdi-github>`. */
export function iconOf(element: Element): Icon | undefined {
  const classes = classesOf(element)
  const name = classes.find((each) => /^fa-[\w-]+$/.test(each) && !NO_ICON.test(each))?.slice('fa-'.length)
  if (name) return { type: 'icon', name, set: classes.map((each) => SETS.get(each)).find(Boolean) }
  return [...classes, ...Object.keys(element.attributes)].map(iconNamed).find(Boolean)
}
