import { build, type Rolldown } from 'vite'

/** One module and all that it uses, as a browser gets it. */
export async function bundle(entry: string) {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: { write: false, lib: { entry, formats: ['es'] } },
  })) as [Rolldown.RolldownOutput]
  return output[0]
}
