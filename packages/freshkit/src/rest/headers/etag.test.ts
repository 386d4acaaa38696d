import { expect, it, onTestFinished, vi } from 'vitest'
import { etagOf } from './etag.ts'

it("gives a body the same tag with Node's hash and with Web Crypto", async () => {
  const body = new TextEncoder().encode('abc')
  const native = await etagOf(body, 3)
  const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
  onTestFinished(() => spy.mockRestore())
  expect([native, await etagOf(body, 3)]).toEqual(Array(2).fill('"3:ungWv48Bz+pBQUDeXa4iI7AD"'))
})
