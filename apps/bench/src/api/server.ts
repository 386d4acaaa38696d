// The process under test: `apps/api`, or with the argument `bare`, the least that a feed can be.
import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { readConfig } from '../../../api/src/config.ts'
import { startApi } from '../../../api/src/start-api.ts'

/** Writes a fixed event to every open response at each PATCH: no database, filter or history. */
async function startBare(): Promise<{ url: string }> {
  const open = new Set<ServerResponse>()
  const server = createServer((request, response) => {
    if (request.method === 'PATCH') {
      const event = 'event: change\ndata: {"entity":"listing","kind":"update","id":1}\n\n'
      for (const each of open) each.write(event)
      response.end()
    } else {
      open.add(response.on('close', () => open.delete(response)))
      response.write('event: position\ndata: {}\n\n')
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}

const { url } = await (process.argv[2] === 'bare' ? startBare() : startApi(readConfig(process.env)))

process.on('disconnect', () => process.exit())
process.on('message', (question) => {
  if (question === 'heap') gc!()
  const { user, system } = process.cpuUsage()
  process.send!(question === 'heap' ? process.memoryUsage().heapUsed : user + system)
})
process.send!(url)
