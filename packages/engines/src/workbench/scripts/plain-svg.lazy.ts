export { default } from 'embed:../../in-worker/plain-svg/index.ts.gz'
