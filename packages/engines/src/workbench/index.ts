// The owner of the workers, their limits and the store.
export { type Memo, memoOf } from './memo.js'
export { createEngines, type EngineOptions, headStartFor } from './workbench.js'
