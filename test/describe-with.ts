import { describe, it } from 'vitest'
import { findProgram, howToGet, type Program } from './programs.ts'

/** A suite that needs outside programs. Without them it is skipped aloud, and fails in CI. */
export function describeWith(needs: Program[], title: string, suite: () => void) {
  const advice = needs
    .filter((program) => !findProgram(program))
    .map(howToGet)
    .join('; ')
  if (!advice) return describe(title, suite)
  if (process.env.CI === 'true') {
    return it(title, () => {
      throw new Error(advice)
    })
  }
  process.stderr.write(`Skipped "${title}". ${advice}.\n`)
  return describe.skip(title, suite)
}
