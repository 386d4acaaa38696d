import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'

/** The usual recipe: after an edit, invalidate the row and the lists. */
export function createHandWrittenHooks({ name, keys }, repository) {
  if (name !== 'listing') return {}
  const staleTime = Infinity
  return {
    listingKeys: keys,
    useGetListing: (id) =>
      useQuery({ queryKey: keys.detail(id), queryFn: () => repository.get(id), staleTime }),
    useListListings: (params) =>
      useQuery({ queryKey: keys.list(params), queryFn: () => repository.list(params), staleTime }),
    useUpdateListing() {
      const client = useQueryClient()
      return useMutation({
        mutationFn: ({ id, patch }: any) => repository.update(id, patch),
        onSettled: (_data, _error, { id }) =>
          Promise.all([
            client.invalidateQueries({ queryKey: keys.detail(id) }),
            client.invalidateQueries({ queryKey: keys.lists() }),
          ]),
      })
    },
  }
}
