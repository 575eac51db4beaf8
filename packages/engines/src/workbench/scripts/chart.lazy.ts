export { default } from 'embed:../../in-worker/chart/index.ts.gz'
