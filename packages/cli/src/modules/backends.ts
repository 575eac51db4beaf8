import { BACKENDS, type Backend, findBackend } from '@crossdeck/core'
import { CrossdeckError, nearest } from '@crossdeck/ir'
import { UsageError } from '../usage.js'
import { isPath, loadModule, resolveModule } from './load-module.js'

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
    const names = [...BACKENDS.map((backend) => backend.name), 'pptx', 'all']
    const guess = nearest(name, names)
    throw new UsageError(
      `there is no backend "${name}"; ${guess ? `did you mean "${guess}"? ` : ''}-b takes ${names.join(', ')}, or the path or package of a backend`,
    )
  }
  const { module } = await loadModule(name, 'backend', 'plugin-failed')
  const backend = [module.default, module, ...Object.values(module)].find(
    (value) => typeof Object(value).render === 'function',
  )
  if (backend) return backend as Backend
  throw new CrossdeckError(
    'plugin-failed',
    `"${name}" exports no backend: an object with "name", "capabilities" and "render"`,
  )
}
