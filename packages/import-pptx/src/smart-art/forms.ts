// What each of SmartArt's layouts is nearest to.
import { at, childrenOf, type Xml } from '@crossdeck/office/internal'

/** A `drawing` says something by where its parts are, as a cycle, a tree or a pyramid does. */
export type Form = 'list' | 'cards' | 'process' | 'drawing'

/** By the end of a layout's id. These are not what their category says. */
const BY_NAME: [RegExp, Form][] = [
  [
    /^(?:equation|funnel|gear|arrow[13-6]|target|pyramid|Converging|Opposing|RandomtoResult|radial|.*Radial)/,
    'drawing',
  ],
  [/^(?:vList|list1|Lined|Vertical|IconVertical|PictureAccentList|BracketList|TabList)/, 'list'],
  [/^(?:lProcess2|hierarchy3)$/, 'cards'],
  [/^(?:chevron|[hvb]?[pP]rocess\d)/, 'process'],
]
const BY_CATEGORY: Record<string, Form> = {
  list: 'cards',
  picture: 'cards',
  icon: 'cards',
  process: 'process',
  timeline: 'process',
}

/** `layout` is the `dgm:layoutDef`, for where the data does not name its category. */
export function formOf(model: Xml, layout: Xml | undefined): Form {
  const root = childrenOf(at(model, 'dgm:ptLst')).find(({ attributes }) => attributes.type === 'doc')
  const { loTypeId = layout?.attributes.uniqueId ?? '', loCatId } = at(root, 'dgm:prSet')?.attributes ?? {}
  const name = loTypeId.slice(loTypeId.lastIndexOf('/') + 1).replace(/#.*/, '')
  const category = loCatId || at(layout, 'dgm:catLst', 'dgm:cat')?.attributes.type
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? BY_CATEGORY[category ?? ''] ?? 'drawing'
}
