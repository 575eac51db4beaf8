import { setData } from './dom.js'

const POINTER_REST_MS = 2500

/** Controls show while the pointer moves, and leave the slide alone otherwise. */
export function notePointer(): void {
  let timer: ReturnType<typeof setTimeout>
  addEventListener('pointermove', () => {
    setData(document.documentElement, 'pointer', '')
    clearTimeout(timer)
    timer = setTimeout(() => setData(document.documentElement, 'pointer', undefined), POINTER_REST_MS)
  })
}
