import { convertMetafileToSvg } from 'emf-converter'
import type { Problem } from '../jobs/problem.js'
import { answerWith, asProblem } from './work.js'

answerWith(async (bytes: Uint8Array): Promise<string | Problem> => {
  const svg = await convertMetafileToSvg(bytes, { idPrefix: 'm' }).catch(asProblem)
  return svg ?? { problem: 'it is damaged' }
})
