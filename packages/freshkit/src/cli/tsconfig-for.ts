import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig'
import { CommandError } from './command-error.ts'

/** The tsconfig that governs a file, which need not exist yet. */
export function tsconfigFor(file: string): TsConfigResult | undefined {
  try {
    const nearest = getTsconfig(dirname(file))
    if (!nearest) return undefined
    // Vite's template keeps its settings in configs that the nearest one only refers to.
    const referred = (nearest.config.references ?? []).map((reference) => {
      const target = resolve(dirname(nearest.path), reference.path)
      return target.endsWith('.json') ? target : join(target, 'tsconfig.json')
    })
    const candidates = referred
      .filter((path) => existsSync(path))
      .map((path) => ({ path, config: parseTsconfig(path) }))
    return [nearest, ...candidates].find((found) => createFilesMatcher(found)(file)) ?? nearest
  } catch (error) {
    throw new CommandError(`cannot read the tsconfig of ${file}: ${(error as Error).message}`)
  }
}
