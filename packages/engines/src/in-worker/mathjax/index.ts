import { messageOf } from '@crossdeck/ir'
import type { MathJob } from '../../math/formula.js'
import { answerWith } from '../work.js'
import { compileAll } from './compile.js'
import { setFormula } from './set.js'

answerWith((job: MathJob) => {
  if ('compile' in job) return compileAll(job.compile, job.numbering)
  return job.set.map((mathml) => {
    try {
      return setFormula(mathml)
    } catch (error) {
      return { problem: messageOf(error) }
    }
  })
})
