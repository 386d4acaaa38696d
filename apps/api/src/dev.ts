import { join } from 'node:path'
import { createServer } from 'vite'
import { readConfig } from './config.ts'
import { run } from './run.ts'
import { startApi } from './start-api.ts'

// The API, and the demo pointed at it in place of MSW.
await run(async () => {
  const api = await startApi(readConfig(process.env))
  try {
    process.env.API_URL = api.url
    const demo = await createServer({ root: join(import.meta.dirname, '../../demo') })
    await demo.listen()
    console.log(`The API is at ${api.url}/api. Open the demo in two windows:`)
    demo.printUrls()
    return { close: () => Promise.all([api.close(), demo.close()]) }
  } catch (error) {
    await api.close()
    throw error
  }
})
