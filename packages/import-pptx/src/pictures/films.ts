// Films and sounds. Each is a picture, its poster, that names a recording.
import { isProblem } from '@crossdeck/engines/internal/recast'
import type { Block, Media } from '@crossdeck/ir'
import { at, childrenOf, isSet, type Xml } from '@crossdeck/office/internal'
import type { Shape } from '../shapes.js'
import { targetOf } from '../sheet.js'
import { leftOut, type State } from '../state.js'
import { namedIn } from './as-seen.js'
import { secondsOf } from './duration.js'
import { recordingFormatOf } from './formats.js'
import { fileNameIn, fillIn, imageOf, isOnWeb, keep, pictureOf } from './stills.js'
import { nameOf } from './words.js'

const RECORDING = /^a:(?:videoFile|quickTimeFile|audioFile|wavAudioFile)$/
const BROWSERS_PLAY = /^(?:mp4|m4[av]|mov|webm|og[gva]|flac|wav|aac|mp3)$/

/** The element that names a shape's film or sound. */
export const recordingOf = ({ xml }: Shape): Xml | undefined =>
  childrenOf(at(xml, 'p:nvPicPr', 'p:nvPr')).find(({ name }) => RECORDING.test(name))

function hostedAt(address: string): Pick<Media, 'kind' | 'source' | 'start' | 'end'> | undefined {
  if (!URL.canParse(address)) return undefined
  const { hostname, pathname, searchParams } = new URL(address)
  if (/(?:^|\.)vimeo\.com$/.test(hostname)) {
    const [, id, hash = searchParams.get('h')] = /\/(\d+)(?:\/([\da-f]+))?\/?$/.exec(pathname) ?? []
    return id ? { kind: 'vimeo', source: hash && /^\w+$/.test(hash) ? `${id}/${hash}` : id } : undefined
  }
  if (!/(?:^|\.)(?:youtube(?:-nocookie)?\.com|youtu\.be)$/.test(hostname)) return undefined
  const id = /(?:^|\/)([\w-]{11})(?:$|&)/.exec(searchParams.get('v') ?? pathname)?.[1]
  const [start, end] = [searchParams.get('start') ?? searchParams.get('t'), searchParams.get('end')].map((time) =>
    Number(/^\d+(?=s?$)/.exec(time ?? '')?.[0]),
  )
  return id ? { kind: 'youtube', source: id, ...(start && { start }), ...(end && { end }) } : undefined
}

/** It plays by itself if it is started before the slide's first click, or at no delay by its own node. */
function optionsOf({ id }: Shape, { sheet }: State): Pick<Media, 'options'> {
  const isForIt = (element: Xml) => namedIn(element, 'spTgt').some(({ attributes }) => attributes.spid === id)
  const node = namedIn(sheet.xml, 'cMediaNode').find(isForIt)
  const main = namedIn(sheet.xml, 'cTn').find(({ attributes }) => attributes.nodeType === 'mainSeq')
  const first = at(main, 'p:childTnLst', 'p:par')
  const waits = namedIn(first, 'cTn').some(({ attributes }) => attributes.nodeType === 'clickEffect')
  const isStarted = namedIn(first, 'cmd').some((call) => call.attributes.cmd?.startsWith('play') && isForIt(call))
  const { delay, evt } = at(node, 'p:cTn', 'p:stCondLst', 'p:cond')?.attributes ?? {}
  const flags = {
    autoplay: (isStarted && !waits) || (delay === '0' && !evt),
    loop: at(node, 'p:cTn')?.attributes.repeatCount === 'indefinite',
    muted: isSet(node?.attributes.mute) || node?.attributes.vol === '0',
  }
  const options = Object.entries(flags).flatMap(([name, isOn]) => (isOn ? name : []))
  return options.length > 0 ? { options } : {}
}

/** PowerPoint counts the end back from the recording's own, in milliseconds. */
function trimOf(shape: Shape, bytes: Uint8Array, state: State): [Pick<Media, 'start' | 'end'>, ...Block[]] {
  const { st, end } = namedIn(shape.xml, 'trim')[0]?.attributes ?? {}
  const [start = 0, cut = 0] = [st, end].map((time) => Math.max(Math.round(Number(time)) / 1000, 0) || 0)
  const trim = start > 0 ? { start } : {}
  if (cut === 0) return [trim]
  const last = Number(((secondsOf(bytes) ?? 0) - cut).toFixed(3))
  if (last > start) return [{ ...trim, end: last }]
  return [trim, leftOut(state, `a recording plays to its end, though its last ${cut} s were cut off; give it an end`)]
}

export async function readFilm(shape: Shape, recording: Xml, state: State): Promise<Block[]> {
  const { sheet } = state
  const kind = /audio/i.test(recording.name) ? 'audio' : 'video'
  const what = kind === 'audio' ? 'sound' : 'film'
  const targets = [...namedIn(shape.xml, 'media'), recording]
    .flatMap(({ attributes }) => [attributes['r:embed'], attributes['r:link']])
    .flatMap((id) => targetOf(id, shape.part, sheet) ?? [])
  const bytes = targets.map(({ target }) => sheet.parts.bytes(target)).find((each) => each?.length)
  // PowerPoint writes NULL where a recording is embedded.
  const link = targets.find(({ isExternal, target }) => isExternal && target !== 'NULL')?.target ?? ''
  const options = optionsOf(shape, state)
  const hosted = bytes ? undefined : hostedAt(link)
  if (hosted) return [{ type: 'media', ...hosted, ...options }]

  const name = nameOf(shape)
  // A sound's picture is only a loudspeaker.
  const picture = kind === 'video' ? await pictureOf(fillIn(shape.xml), shape, state) : undefined
  const poster = picture && !isProblem(picture) ? keep(picture, state, name) : undefined
  const media = { type: 'media', kind, ...(poster && { poster }), ...options } as const
  if (bytes) {
    const format = recordingFormatOf(bytes) ?? 'bin'
    const extension = kind === 'audio' && format === 'wmv' ? 'wma' : format
    const source = keep({ bytes, extension }, state, name)
    const [trim, ...comments] = trimOf(shape, bytes, state)
    const advice = `browsers do not play the ${what} ${source}; save it as ${kind === 'audio' ? 'MP3' : 'MP4'}`
    return [{ ...media, source, ...trim }, ...comments, ...(BROWSERS_PLAY.test(format) ? [] : [leftOut(state, advice)])]
  }
  if (isOnWeb(link) && BROWSERS_PLAY.test(/\.(\w+)(?:[?#]|$)/.exec(fileNameIn(link))?.[1]?.toLowerCase() ?? ''))
    return [{ ...media, source: link }]
  const still = poster ? [{ ...imageOf(poster, shape, state), ...(isOnWeb(link) && { link: { url: link } }) }] : []
  const why = isOnWeb(link)
    ? `it plays on the page ${link}`
    : link
      ? `it is only a link to the file ${fileNameIn(link)}; copy that beside the deck`
      : 'its file is missing'
  return [...still, leftOut(state, `a ${what} is left out, as ${why}`)]
}
