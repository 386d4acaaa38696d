import { globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { run } from '../run.ts'

/** A folder with these files, removed after the test, in which to run the command. */
export function scratchApp(files: Record<string, string | Uint8Array> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'freshkit-cli-'))
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), content)
  }
  const outcome =
    (failed: boolean) =>
    async (...args: string[]) => {
      const result = await run(args, cwd)
      if (result.failed !== failed) throw new Error(`Unexpected outcome: ${result.text}`)
      return result.text
    }
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8')
  return {
    cwd,
    read,
    /** What a command that must succeed prints. */
    freshkit: outcome(false),
    /** What a command that must fail prints. */
    refusal: outcome(true),
    /** Every file's text, by its path. */
    files: () => Object.fromEntries(globSync('**/*.*', { cwd }).map((name) => [name, read(name)])),
  }
}
