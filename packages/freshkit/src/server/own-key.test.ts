import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { testCache } from './testing/shop.ts'

it('fails a loader that reads its own key, directly or through another loader', async () => {
  const cache = testCache()
  const read = (key: string, next: string): Promise<unknown> =>
    cache.remember(key, () => nextTurn().then(() => read(next, key)))
  await expect(read('a', 'a')).rejects.toThrow('would wait for itself')
  await expect(read('a', 'b')).rejects.toThrow('would wait for itself')
}, 2000)

it('lets a loader read another key, the same key of another cache, and its own once it has ended', async () => {
  const [cache, other] = [testCache(), testCache()]
  let later!: Promise<number>
  const sum = await cache.remember('a', async () => {
    later = nextTurn()
      .then(() => cache.forget('a'))
      .then(() => cache.remember('a', () => 4))
    return (await cache.remember('b', () => 1)) + (await other.remember('a', () => 2))
  })
  expect([sum, await later]).toEqual([3, 4])
})
