import ownIconsJson from 'embed:./own-icons.build.mjs'
import parts from 'parts:./icons.build.mjs'
import { type Icon, nearest } from '@crossdeck/ir'

type IconSet = NonNullable<Icon['set']>

/** An icon's outline, as SVG. */
export interface Shape {
  viewBox: string
  paths: string
}

const SETS: IconSet[] = ['solid', 'brands', 'regular']
const SET_CLASSES: Record<string, IconSet> = {
  fas: 'solid',
  far: 'regular',
  fab: 'brands',
  'fa-solid': 'solid',
  'fa-regular': 'regular',
  'fa-brands': 'brands',
}

type Shapes = Record<string, Shape | undefined>

interface Index {
  /** By `set/name`. */
  partOf: Record<string, number | undefined>
  /** Today's `name` or `set/name`. */
  olderNames: Record<string, string | undefined>
}

/** Today's name for an icon, and its set if the older name implies one. */
function renamed(name: string, { olderNames }: Index): { name?: string; set?: string } {
  const [today, set] = (Object.hasOwn(olderNames, name) && olderNames[name]?.split('/').reverse()) || []
  return { name: today, set }
}

/** Finds Font Awesome's icons by any name that they have had. */
export class Icons {
  /** The licence comment of the icons, once one has been used. */
  credit: string | undefined

  private constructor(readonly collection: Index & { credit: string; shapes: Shapes }) {}

  /** Loads the icons with these names, or for `true` all. Those of admonitions and checklists are always there. */
  static async load(wanted: boolean | Iterable<string>): Promise<Icons> {
    const own: { credit: string; shapes: Shapes } = JSON.parse(ownIconsJson)
    const names = typeof wanted === 'boolean' ? [] : [...wanted]
    const index = wanted === true || names.length > 0 ? await parts.index?.<Index>() : undefined
    if (!index) return new Icons({ ...own, partOf: {}, olderNames: {} })

    const keys = names
      .flatMap((name) => [name, renamed(name, index).name])
      .flatMap((name) => SETS.map((set) => `${set}/${name}`))
    const numbers = new Set(wanted === true ? Object.values(index.partOf) : keys.map((key) => index.partOf[key]))
    const loaded = await Promise.all([...numbers].map((number) => parts[String(number)]?.<Shapes>()))
    return new Icons({ ...index, ...own, shapes: Object.assign(own.shapes, ...loaded) })
  }

  /** An icon that is known to exist. */
  read(set: string, name: string): Shape {
    const shape = this.collection.shapes[`${set}/${name}`]
    if (!shape) throw new Error(`the icon ${set}/${name} is not loaded`)
    this.credit = this.collection.credit
    return shape
  }

  find(name: string, preferred?: IconSet): Shape | undefined {
    const inSets = (file: string, first?: string) => {
      const set = [preferred, first, ...SETS].find((each) => this.collection.shapes[`${each}/${file}`])
      return set ? this.read(set, file) : undefined
    }
    const today = renamed(name, this.collection)
    return inSets(name) ?? (today.name ? inSets(today.name, today.set) : undefined)
  }

  /** The icon that classes such as `fab fa-github fa-2x` ask for. */
  findByClasses(classes: string[]): Shape | undefined {
    const set = classes.map((name) => SET_CLASSES[name]).find((each) => typeof each === 'string')
    const names = classes
      .filter((name) => name.startsWith('fa-') && !SET_CLASSES[name])
      .map((name) => name.slice('fa-'.length))
    return names.map((name) => this.find(name, set)).find(Boolean)
  }

  /** All of today's names, once any icon has been asked for. */
  names = (): Set<string> => new Set(Object.keys(this.collection.partOf).map((key) => key.slice(key.indexOf('/') + 1)))

  nearest = (name: string): string | undefined => nearest(name, this.names())
}
