// Mermaid lays some kinds of diagram out for a web page, with small labels in much space. These suit a slide.
import { gantt } from './gantt.js'
import { quadrant } from './quadrant.js'
import type { SlideLayout } from './room.js'
import { timeline } from './timeline.js'

const LAYOUTS: Record<string, SlideLayout> = { gantt, quadrantChart: quadrant, timeline }

const asItIs: SlideLayout = async (draw) => ({ svg: await draw({}), overlaps: 0 })

/** By Mermaid's name for the kind. */
export const layoutFor = (kind: string): SlideLayout => LAYOUTS[kind] ?? asItIs
