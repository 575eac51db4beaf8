export type { Extension } from '@crossdeck/asciidoc'
export { createEngines, type EngineOptions } from '@crossdeck/engines/internal/workbench'
export type {
  AssetMode,
  Backend,
  Deck,
  Diagnostic,
  Engines,
  ErrorCode,
  OutputFile,
  Position,
  SafeMode,
  Severity,
} from '@crossdeck/ir'
export { CrossdeckError, formatDiagnostic } from '@crossdeck/ir'
export { BACKENDS, findBackend } from './backends.js'
export { type Converted, convert, convertFile } from './convert.js'
export { type Imported, type ImportOptions, importDeck } from './import.js'
export type { GivenAttributes } from './input/attributes.js'
export type { GivenFiles } from './input/given-files.js'
export type { KeptFile } from './kept-files.js'
export type { ConvertOptions, ParseOptions, RenderOptions, TransformOptions } from './options.js'
export { type Parsed, parse, parseFile } from './parse.js'
export type { Plugin, TransformContext } from './plugins.js'
export { type Rendered, render } from './render.js'
export type { LinkedDeck, Site } from './site.js'
export { type Transformed, transform } from './transform.js'
