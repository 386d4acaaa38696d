import { readConfig } from './config.ts'
import { run } from './run.ts'
import { startApi } from './start-api.ts'

await run(async () => {
  const api = await startApi(readConfig(process.env))
  console.log(`The API is at ${api.url}/api`)
  return api
})
