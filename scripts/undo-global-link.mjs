// Works around a fault of `npm install -g git+…`: npm prepares its temporary clone with another global install, which
// leaves a link to that clone where the package belongs, and then deletes the clone.
//
// That inner install also discards whatever npm has unpacked there so far. The manifest bundles one small dependency for
// that reason: npm unpacks a package that has a bundle before any of its other dependencies.
import fs from 'node:fs'
import path from 'node:path'

const { npm_config_global, npm_config_location, npm_config_global_prefix, _PACOTE_NO_PREPARE_ } = process.env
const isGlobal = npm_config_global === 'true' || npm_config_location === 'global'
const isPreparingClone = _PACOTE_NO_PREPARE_ !== undefined

if (isGlobal && isPreparingClone) {
  const target = path.join(
    npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules/crossdeck',
  )
  const isLink = fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()
  if (isLink && fs.realpathSync(target) === fs.realpathSync('.')) {
    fs.unlinkSync(target)
    fs.mkdirSync(target)
  }
}
