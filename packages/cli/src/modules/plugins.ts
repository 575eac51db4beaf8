import type { Plugin } from '@crossdeck/core'
import { CrossdeckError } from '@crossdeck/ir'
import { loadModule } from './load-module.js'

export async function loadPlugins(names: string[] = []): Promise<Plugin[]> {
  const plugins: Plugin[] = []
  for (const name of names) {
    const { module } = await loadModule(name, 'plug-in', 'plugin-failed')
    if (!module.transform && !module.handlers && !module.backendHandlers) {
      throw new CrossdeckError('plugin-failed', `the plug-in "${name}" exports neither "transform" nor "handlers"`)
    }
    plugins.push({ ...module, name: typeof module.name === 'string' ? `${module.name} (${name})` : name })
  }
  return plugins
}
