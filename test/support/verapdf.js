import { existsSync } from 'node:fs'
import path from 'node:path'
import { run } from './cli.js'

const isInstalled = (process.env.PATH ?? '')
  .split(path.delimiter)
  .some((folder) => existsSync(path.join(folder, 'verapdf')))

/** Skips a test where veraPDF is missing, unless it is required. */
export function needVerapdf({ skip }) {
  skip(!isInstalled && !process.env.REQUIRE_VERAPDF, 'verapdf is not on the PATH; CONTRIBUTING.md says where to get it')
}

/** For each file's name, the rules of PDF/UA-1 that it breaks. All in one run, as Java is slow to start. */
export async function brokenRules(files) {
  const { code, stdout, stderr } = await run('verapdf', ['--flavour', 'ua1', '--format', 'json', ...files])
  if (!stdout) throw new Error(`verapdf gave no report (${code}): ${stderr}`)
  return Object.fromEntries(
    JSON.parse(stdout).report.jobs.map(({ itemDetails, validationResult }) => [
      path.basename(itemDetails.name),
      [validationResult]
        .flat()[0]
        .details.ruleSummaries.map(({ clause, testNumber }) => `${clause}-${testNumber}`)
        .sort(),
    ]),
  )
}
