import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { BACKENDS, type Backend, type ConvertOptions, type Extension, findBackend, type Plugin } from '@crossdeck/core'
import { CrossdeckError, type ErrorCode, messageOf, nearest } from '@crossdeck/ir'
import { UsageError } from './arguments.js'

type Module = Record<string, unknown>
type Asciidoctor = NonNullable<ConvertOptions['asciidoctor']>

const isPath = (name: string) =>
  /^\.{1,2}[\\/]/.test(name) || path.isAbsolute(name) || (/\.[cm]?js$/.test(name) && existsSync(name))

/** The URL of a file, or of a package as an import in `parent` would find it. */
async function resolveModule(
  name: string,
  parent = pathToFileURL(path.resolve('index.js')).href,
): Promise<string | undefined> {
  if (isPath(name)) {
    const file = ['', '.js', '.mjs', '.cjs'].map((ending) => path.resolve(name + ending)).find(existsSync)
    return file && pathToFileURL(file).href
  }
  const { resolve } = await import('import-meta-resolve')
  try {
    return resolve(name, parent)
  } catch (error) {
    if (/^ERR_(?:MODULE_NOT_FOUND|INVALID_MODULE_SPECIFIER)$/.test(String(Reflect.get(Object(error), 'code'))))
      return undefined
    throw error
  }
}

/** A module's default export with its named ones, so that either way of writing it works. */
async function importModule(url: string): Promise<Module> {
  const module: Module = await import(url)
  const main = module.default
  return typeof main === 'function' ? { register: main, ...main, ...module } : { ...module, ...Object(main) }
}

async function load(name: string, kind: string, code: ErrorCode): Promise<{ url: string; module: Module }> {
  const url = await resolveModule(name)
  if (!url)
    throw new CrossdeckError(
      code,
      `cannot find the ${kind} "${name}"; give a path such as ./${path.basename(name)}, or install the package here`,
    )
  try {
    return { url, module: await importModule(url) }
  } catch (error) {
    const advice = code === 'extension-failed' ? adviceForOldExtension(error) : ''
    throw new CrossdeckError(
      code,
      `the ${kind} "${name}" failed to load: ${messageOf(error).split('\n')[0]}${advice}`,
      { cause: error },
    )
  }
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

/** The backends that `-b` names. None means that each document decides. */
export async function loadBackends(values: string[] = []): Promise<Backend[]> {
  const backends = new Set<Backend>()
  for (const name of values.flatMap((value) => value.split(',')).map((each) => each.trim())) {
    for (const backend of name === 'all' ? BACKENDS : [findBackend(name) ?? (await importBackend(name))])
      backends.add(backend)
  }
  return [...backends]
}

async function importBackend(name: string): Promise<Backend> {
  if (!isPath(name) && !(name && (await resolveModule(name))?.startsWith('file:'))) {
    const names = [...BACKENDS.map((backend) => backend.name), 'all']
    const guess = nearest(name, names)
    throw new UsageError(
      `there is no backend "${name}"; ${guess ? `did you mean "${guess}"? ` : ''}-b takes ${names.join(', ')}, or the path or package of a backend`,
    )
  }
  const { module } = await load(name, 'backend', 'plugin-failed')
  const backend = [module.default, module, ...Object.values(module)].find(
    (value) => typeof Object(value).render === 'function',
  )
  if (backend) return backend as Backend
  throw new CrossdeckError(
    'plugin-failed',
    `"${name}" exports no backend: an object with "name", "capabilities" and "render"`,
  )
}

export async function loadPlugins(names: string[] = []): Promise<Plugin[]> {
  const plugins: Plugin[] = []
  for (const name of names) {
    const { module } = await load(name, 'plug-in', 'plugin-failed')
    if (!module.transform && !module.handlers && !module.backendHandlers) {
      throw new CrossdeckError('plugin-failed', `the plug-in "${name}" exports neither "transform" nor "handlers"`)
    }
    plugins.push({ ...module, name: typeof module.name === 'string' ? `${module.name} (${name})` : name })
  }
  return plugins
}

/** An extension exports `register`, or registers itself with the Asciidoctor that it imports. */
export async function loadExtensions(names: string[]): Promise<Pick<ConvertOptions, 'extensions' | 'asciidoctor'>> {
  const extensions: Extension[] = []
  let asciidoctor: Asciidoctor | undefined
  for (const name of names) {
    const { url, module } = await load(name, 'extension', 'extension-failed')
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
      `the extension "${name}" failed to register: ${messageOf(error)}${adviceForOldExtension(error)}`,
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
    require.cache[require.resolve('@asciidoctor/core')]?.exports ?? (await import(core))
  return typeof copy.load === 'function' && copy.Extensions ? (copy as Asciidoctor) : undefined
}
