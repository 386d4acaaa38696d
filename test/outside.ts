import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import workspace from '../package.json' with { type: 'json' }

export const root = join(import.meta.dirname, '..')

/** What the test runner and the package manager above it would leak into a user's shell. */
const LEAKED =
  /^(VITEST|NODE_(ENV|OPTIONS|PATH)$|npm_(package|lifecycle|exec|command|config_user_agent)|pnpm_|INIT_CWD)/i

export type Outside = Awaited<ReturnType<typeof goOutside>>

/**
 * A user's machine: a folder outside the checkout with the tarball in it, and a shell that has
 * Node 20, npm and pnpm but none of the workspace's programs.
 */
export async function goOutside(tools: string[] = []) {
  const home = mkdtempSync(join(tmpdir(), 'freshkit-outside-'))
  const modules = join(home, 'tools/node_modules')
  const path = process.env.PATH!.split(delimiter).filter((part) => !part.startsWith(root))
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKED.test(name))),
    PATH: [join(modules, '.bin'), ...path].join(delimiter),
    NO_COLOR: '1',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    TOOLS: modules,
  }

  /** Gives the command's output, or throws with it. */
  async function run(cwd: string, program: string, ...args: string[]) {
    try {
      return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout
    } catch (error) {
      const { message, stdout } = error as Error & { stdout?: string }
      throw new Error(`${message}\n${stdout}`)
    }
  }

  function folder(name: string) {
    mkdirSync(join(home, name))
    return join(home, name)
  }

  const remove = () => rmSync(home, { recursive: true, force: true })
  try {
    const installed = folder('tools')
    await run(installed, 'npm', 'init', '-y')
    await run(installed, 'npm', 'install', 'node@20', workspace.packageManager, ...tools)

    // A copy, so that packing builds nothing in the checkout and no `dist` of its own can help.
    const source = folder('source')
    const files = await run(root, 'git', 'ls-files', '-z', '-co', '--exclude-standard')
    for (const file of files.split('\0').filter((name) => name && existsSync(join(root, name)))) {
      cpSync(join(root, file), join(source, file))
    }
    const library = folder('library')
    cpSync(join(source, 'packages/freshkit'), library, { recursive: true })
    symlinkSync(join(root, 'packages/freshkit/node_modules'), join(library, 'node_modules'))
    const tarball = join(home, 'freshkit.tgz')
    await run(library, 'pnpm', 'pack', '--out', tarball)
    return { run, folder, remove, source, tarball }
  } catch (error) {
    remove()
    throw error
  }
}
