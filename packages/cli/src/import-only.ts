// The entry of `dist/import.cjs`. The launcher calls `main` if the first word is `import`. After a flag, the other bundle calls `run`.
export { run } from './commands/import.js'
export { main } from './index.js'
