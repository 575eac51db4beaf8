// The forms that PowerPoint offers by name. Each is defined just as a freely drawn one is.
import { parseXml } from '@crossdeck/engines/internal/svg'
import { at, descendantsOf, type Xml } from '@crossdeck/office/internal'

const parsed = new Map<string, Xml | undefined>()

/** Only the one definition is parsed, as all of them together are larger than most decks' slides. */
function definitionIn(all: string, name: string): Xml | undefined {
  const start = all.indexOf(`<${name}>`)
  const definition = start < 0 ? undefined : parseXml(all.slice(start, all.indexOf(`</${name}>`, start)), name)
  for (const element of definition ? descendantsOf(definition) : []) element.name = `a:${element.name}`
  return at(definition, 'a:pathLst') && definition
}

/** What an `a:custGeom` would hold for a form such as `rightArrow`. */
export async function presetNamed(name: string): Promise<Xml | undefined> {
  if (!parsed.has(name)) parsed.set(name, definitionIn((await import('./presets.lazy.js')).default, name))
  return parsed.get(name)
}
