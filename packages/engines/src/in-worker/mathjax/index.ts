import { messageOf } from '@crossdeck/ir'
import type { MathJob } from '../../jobs/formula.js'
import { answerWith, logged } from '../work.js'
import { compileAll } from './compile.js'
import { setFormula } from './set.js'

answerWith((job: MathJob) => {
  if ('compile' in job) return compileAll(job.compile, job.numbering)
  return job.set.map((mathml) => {
    try {
      const formula = setFormula(mathml)
      const warnings = logged.splice(0).map(({ parts }) => `MathJax says: ${parts.map(messageOf).join(' ')}`)
      return { ...formula, warnings }
    } catch (error) {
      logged.length = 0
      return { problem: messageOf(error) }
    }
  })
})
