import { MutationCache } from '@tanstack/react-query'
import { expect, it } from 'vitest'
import { createScene, failure } from './testing/scene.tsx'

it("has taken a refused edit back when the cache's onError runs, which may write again", async () => {
  const mutationCache = new MutationCache({
    onError: () => {
      seen.push(client.getQueryData<any>(hooks.listingKeys.detail(1)).title)
      return update.now.mutateAsync({ id: 1, patch: { title: 'Again' } })
    },
  })
  const { hooks, mount, client, holdRequest } = createScene({ config: { mutationCache } })
  const seen: string[] = []
  const row = await mount(() => hooks.useGetListing(1))
  const update = await mount(() => hooks.useUpdateListing({ optimistic: true }))
  const release = holdRequest('update')
  const outcome = await update.write({ id: 1, patch: { title: 'Refused' } })
  await release(failure(422))
  expect([seen, outcome.settled, row.now.data.title]).toEqual([['Home 1'], true, 'Again'])
})
