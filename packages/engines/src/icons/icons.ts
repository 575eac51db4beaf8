import olderNamesJson from 'embed:./icon-names.build.mjs'
import { type Icon, nearest } from '@crossdeck/ir'
import { disk, packageFile } from '@crossdeck/platform'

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

/** Finds Font Awesome's icons by any name that they have had. */
export class Icons {
  /** The licence comment of the icons, once one has been used. */
  credit: string | undefined
  readonly #shapes = new Map<string, Shape>()
  #olderNames: Map<string, string> | undefined
  #folder: string | undefined

  #path(file: string): string {
    this.#folder ??= packageFile(import.meta.url, '@fortawesome/fontawesome-free', 'svgs')
    return `${this.#folder}/${file}`
  }

  /** An icon that is known to exist. */
  read(set: string, name: string): Shape {
    const key = `${set}/${name}.svg`
    let shape = this.#shapes.get(key)
    if (!shape) {
      const [, viewBox = '', credit, paths = ''] =
        /viewBox="([^"]*)">(<!--.*?-->)(.*)<\/svg>/s.exec(new TextDecoder().decode(disk.read(this.#path(key)))) ?? []
      shape = { viewBox, paths }
      this.credit = credit
      this.#shapes.set(key, shape)
    }
    return shape
  }

  find(name: string, preferred?: IconSet): Shape | undefined {
    if (!/^[a-z0-9-]+$/.test(name)) return undefined
    const inSets = (file: string, first?: string) => {
      const set = [preferred, first, ...SETS].find((each) => each && disk.stat(this.#path(`${each}/${file}.svg`)))
      return set ? this.read(set, file) : undefined
    }
    const current = inSets(name)
    if (current) return current
    this.#olderNames ??= new Map(Object.entries<string>(JSON.parse(olderNamesJson)))
    const [today, set] = this.#olderNames.get(name)?.split('/').reverse() ?? []
    return today ? inSets(today, set) : undefined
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
      SETS.flatMap((set) => (disk.list(this.#path(set)) ?? []).map((file) => file.replace('.svg', ''))),
    )
  }
}
