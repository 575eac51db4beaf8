import { existsSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { CrossdeckError, type ErrorCode, messageOf } from '@crossdeck/ir'
import type * as resolving from 'import-meta-resolve'
import { systemCodeOf } from '../system-error.js'
import { nativeImport } from './native-import.js'

type Module = Record<string, unknown>

export const isPath = (name: string): boolean =>
  /^\.{1,2}[\\/]/.test(name) || path.isAbsolute(name) || (/\.[cm]?js$/.test(name) && existsSync(name))

/** The URL of a file, or of a package as an import in `parent` would find it. */
export async function resolveModule(
  name: string,
  parent = pathToFileURL(path.resolve('index.js')).href,
): Promise<string | undefined> {
  if (isPath(name)) {
    const file = ['', '.js', '.mjs', '.cjs'].map((ending) => path.resolve(name + ending)).find(existsSync)
    return file && pathToFileURL(file).href
  }
  const { resolve } = (await nativeImport('import-meta-resolve')) as typeof resolving
  try {
    return resolve(name, parent)
  } catch (error) {
    if (/^ERR_(?:MODULE_NOT_FOUND|INVALID_MODULE_SPECIFIER)$/.test(systemCodeOf(error))) return undefined
    throw error
  }
}

/** A module's default export with its named ones, so that either way of writing it works. */
async function importModule(url: string): Promise<Module> {
  const module = await nativeImport(url)
  const main = module.default
  return typeof main === 'function' ? { register: main, ...main, ...module } : { ...module, ...Object(main) }
}

/** Imports what a flag names. `adviceFor` may add to the message of a failure. */
export async function loadModule(
  name: string,
  kind: string,
  code: ErrorCode,
  adviceFor: (error: unknown) => string = () => '',
): Promise<{ url: string; module: Module }> {
  const url = await resolveModule(name)
  if (!url)
    throw new CrossdeckError(
      code,
      `cannot find the ${kind} "${name}"; give a path such as ./${path.basename(name)}, or install the package here`,
    )
  try {
    return { url, module: await importModule(url) }
  } catch (error) {
    throw new CrossdeckError(
      code,
      `the ${kind} "${name}" failed to load: ${messageOf(error).split('\n')[0]}${adviceFor(error)}`,
      { cause: error },
    )
  }
}
