import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CommandError } from '../command-error.ts'
import { tsconfigFor } from '../tsconfig-for.ts'

/** What the app around a new slice uses already. */
export interface App {
  /** The range of each dependency, a workspace root's included. */
  packages: Record<string, string>
  manager: 'npm' | 'pnpm' | 'yarn' | 'bun'
  /** How a relative import must end. */
  extension: '' | '.js' | '.ts'
}

const LOCKFILES = Object.entries({
  'package-lock.json': 'npm',
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
} as const)

export function inspectApp(folder: string): App {
  const packages = {}
  let manager: App['manager'] | undefined
  for (const parent of upFrom(folder)) {
    Object.assign(packages, dependenciesIn(join(parent, 'package.json')), { ...packages })
    manager = LOCKFILES.find(([file]) => existsSync(join(parent, file)))?.[1]
    if (manager) break
  }
  const options = tsconfigFor(join(folder, 'entity.ts'))?.config.compilerOptions ?? {}
  const strict =
    /^node(\d\d|next)$/i.test(options.module ?? '') && options.moduleResolution !== 'node10'
  const written = options.allowImportingTsExtensions ? '.ts' : '.js'
  return { packages, manager: manager ?? 'npm', extension: strict ? written : '' }
}

function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))]
}

function dependenciesIn(path: string): object {
  if (!existsSync(path)) return {}
  try {
    // `TextDecoder` drops a byte-order mark, as npm does.
    const manifest = JSON.parse(new TextDecoder().decode(readFileSync(path))) as Record<
      string,
      object
    >
    return { ...manifest.devDependencies, ...manifest.dependencies }
  } catch (error) {
    throw new CommandError(`cannot read ${path}: ${(error as Error).message}`)
  }
}
