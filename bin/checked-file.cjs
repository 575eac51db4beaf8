// A file with a checksum in front, so that damage is noticed before its content is used.
const fs = require('node:fs')

const HEADER_BYTES = 8

/** The length, and a hash of each four bytes in turn. Loading `node:crypto` would take longer than all of this. */
function headerFor(data) {
  const words = new Int32Array(Math.ceil(data.length / 4))
  new Uint8Array(words.buffer).set(data)
  let hash = 1
  for (let index = 0; index < words.length; index++) {
    // Any large odd factor carries a change up through the bits, and the shift carries it down.
    hash = Math.imul(hash ^ words[index], 0x9e3779b1)
    hash ^= hash >>> 15
  }
  return Buffer.from(Int32Array.of(data.length, hash).buffer)
}

/** What `writeChecked` wrote, or nothing if the file has changed since. */
function readChecked(file) {
  const bytes = fs.readFileSync(file)
  const data = bytes.subarray(HEADER_BYTES)
  return headerFor(data).equals(bytes.subarray(0, HEADER_BYTES)) ? data : undefined
}

function writeChecked(file, data) {
  // Another process may be reading the file.
  const temporary = `${file}.${process.pid}`
  fs.writeFileSync(temporary, Buffer.concat([headerFor(data), data]))
  fs.renameSync(temporary, file)
}

module.exports = { readChecked, writeChecked }
