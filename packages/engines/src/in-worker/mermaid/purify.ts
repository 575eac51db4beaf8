// Stands in for DOMPurify, which needs a whole browser. Mermaid calls it on each label, and counts on getting HTML back.
// What is safe is decided later, on the finished drawing, by `makeInert`.

function sanitize(dirty: string, { ADD_TAGS }: { ADD_TAGS?: string[] } = {}): string {
  if (ADD_TAGS || !dirty.includes('<')) return dirty
  const holder = document.createElement('div')
  holder.innerHTML = dirty
  if (holder.querySelector('img')) throw new Error('a picture in a label needs a browser')
  for (const element of holder.querySelectorAll('script, style')) element.remove()
  return holder.innerHTML
}

export default { sanitize, addHook: () => undefined }
