import type { Registry } from '@asciidoctor/core'

/** Adds extensions for the registry's current document alone. Otherwise they would stay when the caller uses it again. */
export function registerForOneDocument(registry: Registry, register: (registry: Registry) => void): void {
  Object.assign(registry, { _activating: true })
  register(registry)
  Object.assign(registry, { _activating: false })
}
