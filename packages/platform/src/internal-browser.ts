// What the library uses of the entry `internal`, in a browser.
export { detect as detectEncoding } from 'chardet'
