// A file with a checksum in front, so that damage is noticed before its content is used.
const fs = require('node:fs')
const { crc32 } = require('node:zlib')

const HEADER_BYTES = 8

const headerFor = (data) => Buffer.from(Uint32Array.of(data.length, crc32(data)).buffer)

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

// Node has `crc32` from 20.15 on.
module.exports = crc32 ? { readChecked, writeChecked } : undefined
