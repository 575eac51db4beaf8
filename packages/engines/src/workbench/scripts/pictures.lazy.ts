export { default } from 'embed:../../in-worker/pictures.ts.gz'
