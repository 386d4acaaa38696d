import { createRequire } from 'node:module'
import { add } from './add/command.ts'
import { CommandError, oneOf } from './command-error.ts'
import { policies } from './policies/command.ts'

const HELP = `Usage: freshkit <command> [options]

  add <name>          write a slice: entity, hooks, MSW handlers and a test
  policies <paths>    print the freshness policy of every entity in those files or folders

  --help              this text, or after a command its options
  --version`

/** Runs a command line, and gives what to print. */
export async function run(args: string[], cwd: string): Promise<{ text: string; failed: boolean }> {
  try {
    return { text: await dispatch(args, cwd), failed: false }
  } catch (error) {
    const { code = '', syscall, message } = error as NodeJS.ErrnoException
    if (code.startsWith('ERR_PARSE_ARGS')) {
      const reason = message.split(/\.\s/)[0]
      return { text: `freshkit: ${reason}; see freshkit ${args[0]} --help`, failed: true }
    }
    if (!(error instanceof CommandError) && !syscall) throw error
    return { text: `freshkit: ${message}`, failed: true }
  }
}

function dispatch([name = '--help', ...rest]: string[], cwd: string): string | Promise<string> {
  if (['--help', '-h', 'help'].includes(name)) return HELP
  if (['--version', '-v'].includes(name)) {
    return (createRequire(import.meta.url)('../../package.json') as { version: string }).version
  }
  return { add, policies }[oneOf('the command', name, ['add', 'policies'])](rest, cwd)
}
