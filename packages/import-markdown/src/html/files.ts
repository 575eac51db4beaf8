// The pictures, videos and sounds that a deck names.
import { isHarmlessUrl, isUrl, type Position } from '@crossdeck/ir'
import { extname } from 'pathe'
import type { Project } from '../project.js'

/** Nothing else is copied, whatever a deck asks for. */
const MEDIA = /^\.(?:a?png|jpe?g|jfif|gif|svg|webp|avif|bmp|ico|mp4|m4v|mov|webm|og[gv]|mp3|m4a|wav|flac)$/i
const DATA_URL = /^data:image\/(png|jpeg|gif|webp|avif|svg)[^,]*?(;base64)?,(.*)$/is

export const isVideo = (target: string): boolean => /\.(?:mp4|m4v|mov|webm|ogv)(?:[?#]|$)/i.test(target)

function bytesOf(data: string, isBase64: boolean): Uint8Array | string | undefined {
  try {
    return isBase64 ? Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0)) : decodeURIComponent(data)
  } catch {
    // Both throw for nothing but damaged data.
    return undefined
  }
}

/** Gives the path from the new deck, or the URL. Without one, the problem has been warned of. */
export function keepMedia(target: string, position: Position, project: Project): { path?: string; problem?: string } {
  const leftOut = (reason: string) => {
    const problem = `an image or video is left out: ${reason}`
    project.warn(problem, position, 'missing-file')
    return { problem }
  }
  const [, type, base64, data = ''] = DATA_URL.exec(target) ?? []
  if (type) {
    const content = bytesOf(data, Boolean(base64))
    return content ? { path: project.add('images', 'image', type, content) } : leftOut('its data is damaged')
  }
  if (!target.trim()) return leftOut('it names no file, or one that only a script knows')
  if (isUrl(target))
    return isHarmlessUrl(target)
      ? { path: target.replace(/^\/\//, 'https://') }
      : leftOut(`${target.slice(0, 80)} is no web address`)
  // For print, a figure is a PDF or has no extension. The same one may be there for the screen.
  const stem = /^(.*?)(?:\.pdf|\.eps|(?<=(?:^|\/)[^.]*))$/i.exec(target.trim())?.[1]
  const twins = stem ? ['svg', 'png', 'jpg'].map((extension) => project.find(`${stem}.${extension}`, position)) : []
  const found = twins.find((twin) => 'path' in twin) ?? project.find(target.trim(), position)
  if ('problem' in found) return leftOut(found.problem)
  if (!MEDIA.test(extname(found.path))) return leftOut(`a browser cannot show ${target}; save it as PNG or SVG`)
  return { path: project.keep(found, 'images') }
}
