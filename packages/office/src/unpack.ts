// What is asked of a package that someone else wrote.
import { entriesOf, type ZipEntry } from './zip.js'

/** Films and photos hardly grow when they are unpacked, so a real file of any size stays within these. */
const LIMITS = { growth: 200_000_000, parts: 20_000, depth: 256, elements: 3_000_000 }

/** Why a package cannot be read. */
export interface Fault {
  kind: 'damaged' | 'encrypted' | 'too-large'
  /** A clause, such as "it has more than 20,000 parts". */
  detail: string
  cause?: unknown
}

/** Gives the error to throw, in the caller's words. */
export type Refuse = (fault: Fault) => Error

export const refusePlainly: Refuse = ({ detail, cause }) => new Error(detail, { cause })

const counted = (count: number) => count.toLocaleString('en')

/** For each file of a package, what unpacks it. None gives more than the size that was counted for it. */
export function filesIn(bytes: Uint8Array, refuse: Refuse): Map<string, () => Uint8Array> {
  const orDamaged = <Result>(detail: string, work: () => Result): Result => {
    try {
      return work()
    } catch (cause) {
      throw refuse({ kind: 'damaged', detail, cause })
    }
  }
  const entries: ZipEntry[] = []
  orDamaged('its end is missing or broken', () => {
    for (const entry of entriesOf(bytes)) if (entries.push(entry) > LIMITS.parts) break
  })
  if (entries.length > LIMITS.parts)
    throw refuse({ kind: 'too-large', detail: `it has more than ${counted(LIMITS.parts)} parts` })
  if (entries.reduce((sum, { size }) => sum + size, 0) > bytes.length + LIMITS.growth)
    throw refuse({ kind: 'too-large', detail: `unpacked, it grows by more than ${LIMITS.growth / 1e6} MB` })
  if (entries.some(({ isEncrypted }) => isEncrypted)) throw refuse({ kind: 'encrypted', detail: 'it has a password' })
  return new Map(entries.map(({ name, unpack }) => [name, () => orDamaged(`${name} in it cannot be unpacked`, unpack)]))
}

/** Counts the elements of one package as they are read, before they use up the stack or the memory. */
export function xmlLimits(refuse: Refuse): (depth: number) => void {
  let count = 0
  return (depth) => {
    if (depth > LIMITS.depth)
      throw refuse({ kind: 'damaged', detail: `its XML is nested more than ${LIMITS.depth} levels deep` })
    if (++count > LIMITS.elements)
      throw refuse({ kind: 'too-large', detail: `its XML has more than ${counted(LIMITS.elements)} elements` })
  }
}
