import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { ConvertOptions, Extension } from '@crossdeck/core'
import { CrossdeckError, messageOf } from '@crossdeck/ir'
import { loadModule, resolveModule } from './load-module.js'
import { nativeImport } from './native-import.js'

type Asciidoctor = NonNullable<ConvertOptions['asciidoctor']>

const KROKI = '. You may not need it: its main languages, PlantUML, Mermaid and Graphviz, are built in'

/** An extension exports `register`, or registers itself with the Asciidoctor that it imports. */
export async function loadExtensions(names: string[]): Promise<Pick<ConvertOptions, 'extensions' | 'asciidoctor'>> {
  const extensions: Extension[] = []
  let asciidoctor: Asciidoctor | undefined
  for (const name of names) {
    const advice = (error: unknown) => (name.includes('kroki') ? KROKI : adviceForOldExtension(error))
    const { url, module } = await loadModule(name, 'extension', 'extension-failed', advice)
    const copy = await asciidoctorUsedBy(url)
    const { register } = module
    if (typeof register === 'function')
      extensions.push({ register: (registry) => registerNamed(name, () => register(registry)) })
    else if (!copy || !hasExtensions(copy)) {
      throw new CrossdeckError(
        'extension-failed',
        `"${name}" exports no "register" function, and registers nothing with Asciidoctor.js 4; one written for version 2 or 3 needs a newer release`,
      )
    }
    if (!asciidoctor || !hasExtensions(asciidoctor)) asciidoctor = copy ?? asciidoctor
  }
  return { extensions, asciidoctor }
}

function registerNamed(name: string, register: () => void): void {
  try {
    register()
  } catch (error) {
    throw new CrossdeckError(
      'extension-failed',
      `the extension "${name}" failed to register: ${messageOf(error)}${name.includes('kroki') ? KROKI : adviceForOldExtension(error)}`,
      { cause: error },
    )
  }
}

const hasExtensions = (asciidoctor: Asciidoctor) => Object.keys(asciidoctor.Extensions.groups()).length > 0

/** The CLI has Asciidoctor bundled, but an extension's classes only work with the copy that they come from. */
async function asciidoctorUsedBy(url: string): Promise<Asciidoctor | undefined> {
  const core = await resolveModule('@asciidoctor/core', url)
  if (!core) return undefined
  const require = createRequire(fileURLToPath(url))
  const copy: Partial<Asciidoctor> =
    require.cache[require.resolve('@asciidoctor/core')]?.exports ?? (await nativeImport(core))
  return typeof copy.load === 'function' && copy.Extensions ? (copy as Asciidoctor) : undefined
}

/** Versions 2 and 3 had a factory function and the global `Opal`, and version 4 has neither. */
function adviceForOldExtension(error: unknown): string {
  const looksOld = /Opal|is not a function|asciidoctor|does not provide an export named 'default'|\$\w+/i.test(
    messageOf(error),
  )
  return looksOld
    ? '. It seems to be written for Asciidoctor.js 2 or 3, and crossdeck uses version 4; look for a newer release of it'
    : ''
}
