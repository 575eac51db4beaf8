/** Gives a field the value that it last had in this browser, and keeps each new one. */
export function remember(field) {
  const key = `crossdeck-playground-${field.id}`
  const kept = unlessRefused(() => localStorage.getItem(key))
  const isOffered = !field.options || [...field.options].some(({ value }) => value === kept)
  if (typeof kept === 'string' && isOffered) field.value = kept

  let isKept = true
  field.addEventListener('input', () => {
    isKept = unlessRefused(() => localStorage.setItem(key, field.value)) !== false
  })
  // The browser then asks before the page is left.
  window.addEventListener('beforeunload', (event) => isKept || event.preventDefault())
}

/** False if the browser's storage is turned off, or full. */
function unlessRefused(use) {
  try {
    return use()
  } catch (error) {
    if (error instanceof DOMException) return false
    throw error
  }
}
