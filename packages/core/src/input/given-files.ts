import { CrossdeckError } from '@crossdeck/ir'
import { type Disk, disk, path } from '@crossdeck/platform'

type Content = string | Uint8Array

/** Files that stand in for the disk, by their paths from the base folder. */
export type GivenFiles = Readonly<Record<string, Content>> | ReadonlyMap<string, Content>

/** Where a call reads from: the files that it was given, and only without them the disk. Unsaved ones come first. */
export function diskFor({
  files,
  unsaved,
  baseDir = '.',
}: {
  files?: GivenFiles
  unsaved?: GivenFiles
  baseDir?: string
}): Disk {
  const saved = files === undefined ? disk : diskOf(files, baseDir)
  if (unsaved === undefined) return saved
  const front = diskOf(unsaved, baseDir)
  const holderOf = (file: string) => (front.stat(file)?.kind === 'file' ? front : saved)
  return {
    ...saved,
    stat: (file) => holderOf(file).stat(file),
    read: (file) => holderOf(file).read(file),
    isReadable: (file) => holderOf(file).isReadable(file),
  }
}

function diskOf(files: GivenFiles, baseDir: string): Disk {
  const contents = new Map<string, Uint8Array>()
  const folders = new Map<string, Set<string>>()
  for (const [name, content] of files instanceof Map ? files : Object.entries(files)) {
    if (typeof content !== 'string' && !(content instanceof Uint8Array))
      throw new CrossdeckError('invalid-option', `in "files", ${name} must be a string or a Uint8Array`)
    let file = path.resolve(baseDir, name)
    contents.set(file, typeof content === 'string' ? new TextEncoder().encode(content) : content)
    for (let folder = path.dirname(file); folder !== file; [file, folder] = [folder, path.dirname(folder)])
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(path.basename(file)))
  }

  return {
    stat(file) {
      const size = contents.get(file)?.length
      if (size !== undefined) return { kind: 'file', size }
      return folders.has(file) ? { kind: 'folder', size: 0 } : undefined
    },
    read(file) {
      const content = contents.get(file)
      if (content) return content
      throw Object.assign(new Error(`${file} is not among the files`), {
        code: folders.has(file) ? 'EISDIR' : 'ENOENT',
      })
    },
    isReadable: () => true,
    list: (folder) => [...(folders.get(folder) ?? [])],
    realPath: (file) => file,
  }
}
