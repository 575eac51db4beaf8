import ownIconsJson from 'embed:./own-icons.build.mjs'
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

interface Collection {
  credit: string
  shapes: Record<string, Shape | undefined>
  olderNames: Record<string, string | undefined>
}

let all: Collection | undefined

/** Finds Font Awesome's icons by any name that they have had. */
export class Icons {
  /** The licence comment of the icons, once one has been used. */
  credit: string | undefined

  private constructor(readonly collection: Collection) {}

  /** Without `needsAll`, it has only those of admonitions and checklists. */
  static async load(needsAll: boolean): Promise<Icons> {
    if (needsAll) all ??= JSON.parse((await import('./all-icons.lazy.js')).default) as Collection
    return new Icons(all ?? JSON.parse(ownIconsJson))
  }

  /** An icon that is known to exist. */
  read(set: string, name: string): Shape {
    const shape = this.collection.shapes[`${set}/${name}`]
    if (!shape) throw new Error(`the icon ${set}/${name} is not loaded`)
    this.credit = this.collection.credit
    return shape
  }

  find(name: string, preferred?: IconSet): Shape | undefined {
    const { shapes, olderNames } = this.collection
    const inSets = (file: string, first?: string) => {
      const set = [preferred, first, ...SETS].find((each) => shapes[`${each}/${file}`])
      return set ? this.read(set, file) : undefined
    }
    const [today, set] = (Object.hasOwn(olderNames, name) && olderNames[name]?.split('/').reverse()) || []
    return inSets(name) ?? (today ? inSets(today, set) : undefined)
  }

  /** The icon that classes such as `fab fa-github fa-2x` ask for. */
  findByClasses(classes: string[]): Shape | undefined {
    const set = classes.map((name) => SET_CLASSES[name]).find((each) => typeof each === 'string')
    const names = classes
      .filter((name) => name.startsWith('fa-') && !SET_CLASSES[name])
      .map((name) => name.slice('fa-'.length))
    return names.map((name) => this.find(name, set)).find(Boolean)
  }

  nearest(name: string): string | undefined {
    return nearest(
      name,
      Object.keys(this.collection.shapes).map((key) => key.slice(key.indexOf('/') + 1)),
    )
  }
}
