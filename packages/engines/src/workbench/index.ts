// The owner of the workers, their limits and the store.
export { createEngines, type EngineOptions, headStartFor } from './workbench.js'
