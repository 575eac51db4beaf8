import type { SourceFile, SourceFiles } from './backend.js'
import type { Image, Media } from './schema/block.js'
import { isUrl } from './urls.js'

type Problem = Exclude<ReturnType<SourceFiles['open']>, SourceFile>

/** A picture, film or stylesheet of the author's. */
export interface Asset {
  file: SourceFile
  /** What followed the file's name, such as `#t=2` or `?v=3`. */
  suffix: string
}

function unescaped(name: string): string {
  try {
    return decodeURIComponent(name)
  } catch {
    // It has a percent sign that escapes nothing, so it is no URL.
    return name
  }
}

/** Finds a file by its name as written, or else by what that name means as a URL, as in `my%20pic.png`. */
export function openAsset(source: string, files: SourceFiles): Asset | Problem {
  const written = files.open(source)
  if (!('problem' in written)) return { file: written, suffix: '' }
  const [, name = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(source) ?? []
  const file = files.open(unescaped(name))
  return 'problem' in file ? written : { file, suffix }
}

/** The file that a source names. Nothing for a URL, or for a file that cannot be had, which whoever shows it reports. */
export function fileIfLocal(source: string, files: SourceFiles): SourceFile | undefined {
  const asset = isUrl(source) ? undefined : openAsset(source, files)
  return asset && 'file' in asset ? asset.file : undefined
}

export const ASCIIDOC_EXTENSIONS = ['.adoc', '.asciidoc', '.asc', '.ad'] as const

export const isAsciidoc = (file: string): boolean =>
  ASCIIDOC_EXTENSIONS.some((extension) => file.toLowerCase().endsWith(extension))

/** A film's URL with its `start` and `end`, which win over a time in its name. */
export const withTimes = (url: string, { start, end }: Pick<Media, 'start' | 'end'>): string =>
  start || end ? `${url.replace(/#t=.*/, '')}#t=${start ?? 0}${end ? `,${end}` : ''}` : url

/** What a picture shows, in words. Without the author's, they are those of its file's name. */
export function altOf({ alt, source }: Pick<Image, 'alt' | 'source'>): string {
  if (alt !== undefined || source.startsWith('data:')) return alt ?? ''
  const name = source.slice(source.lastIndexOf('/') + 1).replace(/(?<=.)\.[^.]*$/, '')
  return unescaped(name).replace(/[_-]/g, ' ')
}

/** Reads the source of a film on YouTube or Vimeo. The suffix is a list of YouTube's, or the key to an unlisted film. */
export function hostedFilmOf({ source }: Pick<Media, 'source'>): { id: string; playlist?: string; suffix?: string } {
  const [ids = '', suffix] = source.split('/')
  const [id = '', ...more] = ids.split(',')
  return { id, playlist: more.length > 0 ? ids : undefined, suffix }
}
