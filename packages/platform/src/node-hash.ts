import type { Platform } from './contract.js'
import { builtin } from './node-builtin.js'

export const hashOf: Platform['hashOf'] = (...parts) => {
  const hash = builtin('crypto').createHash('sha256')
  for (const part of parts) hash.update(part)
  return hash.digest('hex')
}
