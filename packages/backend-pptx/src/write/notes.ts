import { NAMESPACES, presentationType, type Xml, x } from '@crossdeck/office/internal'
import { plainTheme } from '@crossdeck/theme'
import { setText } from '../layout/text.js'
import type { Paragraph, Placeholder } from '../model.js'
import { plainLevels } from '../template/levels.js'
import type { Template } from '../template/open.js'
import { placeholder } from '../template/own/placeholder.js'
import { colourMap, THEME_TYPE, themeXml } from '../template/own/theme.js'
import { groupOf } from './drawing.js'
import { type Host, shapeXml } from './shapes.js'

const LEVELS = plainLevels(16)
const TEXT = { x: 72, y: 460, width: 576, height: 420 }

/** The path of the template's master for notes. If it has none, it gets ours. */
export function notesMaster({ parts, main, width, height }: Template): string {
  const own = parts.related(main, 'notesMaster')[0]?.target
  if (own) return own
  const path = parts.freePath('ppt/notesMasters/notesMaster#.xml')
  const themePath = parts.freePath('ppt/theme/theme#.xml')
  const scale = Math.min(TEXT.width / width, 340 / height)
  const picture = { x: 360 - (width * scale) / 2, y: 90, width: width * scale, height: height * scale }
  const shapes = [
    { type: 'sldImg', idx: 2, box: picture },
    { type: 'body', idx: 1, box: TEXT, size: 16 },
  ].map(placeholder)
  parts.put(
    path,
    presentationType('notesMaster'),
    x('p:notesMaster', NAMESPACES, x('p:cSld', {}, groupOf(shapes)), x('p:clrMap', colourMap('light'))),
  )
  parts.put(themePath, THEME_TYPE, themeXml(plainTheme()))
  parts.relate(path, 'theme', themePath)
  return path
}

export function notesXml(notes: Paragraph[], host: Host): Xml {
  const { paragraphs } = setText(notes, TEXT, { levels: LEVELS, scale: 1, smallest: 16 })
  const body: Placeholder = {
    kind: 'body',
    attributes: { type: 'body', idx: '1' },
    box: TEXT,
    insets: [0, 0, 0, 0],
    levels: LEVELS,
    anchor: 't',
    prompt: '',
  }
  const text = shapeXml({ kind: 'text', box: TEXT, paragraphs, padding: [0, 0], placeholder: body, cues: [] }, 3, host)
  return x('p:notes', NAMESPACES, x('p:cSld', {}, groupOf([placeholder({ type: 'sldImg' }, 0), text])))
}
