export { default } from 'embed:../in-worker/recast/index.ts.gz'
