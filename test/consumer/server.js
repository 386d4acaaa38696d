// Sends reads and a write through every layer that needs no peer, and prints what came back.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { defineEntity, memoryRepository, typeOf } from 'freshkit'
import { toNodeHandler } from 'freshkit/node'
import { restHandler, restRepository } from 'freshkit/rest'
import { cached, createCache } from 'freshkit/server'

const listing = defineEntity({ name: 'listing', inputs: { update: typeOf() } })
const cache = createCache()
const database = memoryRepository(listing, [{ id: '1', title: 'Loft' }])
const handler = restHandler(listing, cached(listing, database, { cache, scope: 'shared' }), {
  operations: ['get', 'update'],
})
const server = createServer(toNodeHandler(handler)).listen(0, '127.0.0.1')
await once(server, 'listening')

const listings = restRepository(listing, { baseUrl: `http://127.0.0.1:${server.address().port}` })
const before = await listings.get('1')
await listings.update('1', { title: 'Attic' })
console.log(before.title, (await listings.get('1')).title)

server.close()
server.closeAllConnections()
await cache.close()
