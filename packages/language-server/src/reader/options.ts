import path from 'node:path'
import type { ConvertOptions, Position } from '@crossdeck/core'
import type { Source } from './jobs.js'

/** An editor opens what anyone wrote. So nothing outside the workspace is read, and no extension or plug-in is loaded. */
export const optionsFor = ({ file, root, unsaved }: Source): ConvertOptions => ({
  safe: 'safe',
  baseDir: path.dirname(file),
  rootDir: root,
  unsaved,
  ownsAsciidoctor: true,
})

export const absolute = (position: Position | undefined, { file }: Source): Position =>
  position ? { ...position, file: path.resolve(path.dirname(file), position.file) } : { file }
