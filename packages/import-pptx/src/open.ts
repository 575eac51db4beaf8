import { CrossdeckError } from '@crossdeck/ir'
import {
  at,
  childrenOf,
  type Design,
  designIn,
  type Fault,
  filesIn,
  listedIn,
  Package,
  refusePlainly,
  STRICT,
} from '@crossdeck/office/internal'
import { ENCRYPTED, whatElseHolds, whatElseIs } from './other-files.js'

const damaged = (detail: string) =>
  `this file is damaged: ${detail}; get it again, or have PowerPoint repair it and save a copy`

const MESSAGES: Record<Fault['kind'], (detail: string) => string> = {
  damaged,
  encrypted: () => ENCRYPTED,
  'too-large': (detail) => `this file is too large: ${detail}; split it, or compress its pictures in PowerPoint`,
}

/** Throws a `CrossdeckError` for anything but a presentation that can be read. So does a damaged part, when it is read. */
export function openPresentation(bytes: Uint8Array, file: string): Design {
  const refuse = (message: string) => new CrossdeckError('not-a-deck', message, { position: { file } })
  const refuseFault = ({ kind, detail, cause }: Fault) =>
    new CrossdeckError(kind === 'too-large' ? 'limit-exceeded' : 'not-a-deck', MESSAGES[kind](detail), {
      position: { file },
      cause,
    })
  const other = whatElseIs(bytes, file)
  if (other) throw refuse(other)
  const design = designIn(Package.read(bytes, refuseFault))
  if (!design)
    throw refuse(whatElseHolds(filesIn(bytes, refuseFault)) ?? damaged('its list of slides or its master is missing'))

  const { parts, presentation, main } = design
  const list = at(presentation, 'p:sldIdLst')
  const count = childrenOf(list, 'p:sldId').length
  if (count === 0) throw refuse('this file has no slides; to build a deck in its design, name it as :pptx-template:')
  const readable = listedIn(list, parts, main, 'slide').filter((path) => parts.xml(path, 'p:sld')).length
  if (readable < count) throw refuse(damaged(`${count - readable} of its ${count} slides cannot be read`))
  return design
}

/** Whether a file that has been opened is Strict Open XML, which cannot be a template. */
export const isStrict = (bytes: Uint8Array): boolean =>
  new TextDecoder().decode(filesIn(bytes, refusePlainly).get('_rels/.rels')?.()).includes(STRICT)
