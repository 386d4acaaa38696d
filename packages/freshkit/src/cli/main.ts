import { Console } from 'node:console'
import { run } from './run.ts'

// `policies` runs the app's own modules, whose logging must not end up in its JSON.
globalThis.console = new Console(process.stderr)

const { text, failed } = await run(process.argv.slice(2), process.cwd())
const stream = failed ? process.stderr : process.stdout
// A reader such as `head` may leave early.
stream.on('error', () => {})
// Those modules may also have left a timer or a connection open.
stream.write(`${text}\n`, () => process.exit(failed ? 1 : 0))
