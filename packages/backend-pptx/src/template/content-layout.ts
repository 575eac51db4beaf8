import { type Package, presentationType } from '../package.js'
import { groupOf } from '../write/drawing.js'
import { at, childrenOf, NAMESPACES, type Xml, x } from '../xml.js'
import { placeholder } from './placeholder.js'

/**
 * Gives a master a layout of a title and a body, in the master's own places. Without one, ordinary slides would have to
 * make do with a cover. `id` must be above those of all masters and layouts.
 */
export function addContentLayout(parts: Package, masterPath: string, master: Xml, id: number): [string, Xml] {
  const path = parts.freePath('ppt/slideLayouts/slideLayout#.xml')
  const places = [{ type: 'title' }, { idx: 1 }, { type: 'ftr', idx: 11 }, { type: 'sldNum', idx: 12 }]
  const layout = x(
    'p:sldLayout',
    { ...NAMESPACES, type: 'obj', preserve: true },
    x('p:cSld', { name: 'Title and Content' }, groupOf(places.map(placeholder))),
    x('p:clrMapOvr', {}, x('a:masterClrMapping')),
  )
  parts.put(path, presentationType('slideLayout'), layout)
  parts.relate(path, 'slideMaster', masterPath)
  const entry = x('p:sldLayoutId', { id, 'r:id': parts.relate(masterPath, 'slideLayout', path) })
  at(master, 'p:sldLayoutIdLst')?.children.push(entry)
  parts.put(masterPath, presentationType('slideMaster'), master)
  return [path, layout]
}

/** Masters and layouts share one range of ids. */
export function freeLayoutId(presentation: Xml, masters: Xml[]): number {
  const lists = [at(presentation, 'p:sldMasterIdLst'), ...masters.map((master) => at(master, 'p:sldLayoutIdLst'))]
  const ids = lists.flatMap((list) => childrenOf(list)).map(({ attributes }) => Number(attributes.id) || 0)
  return Math.max(2 ** 31, ...ids) + 1
}
