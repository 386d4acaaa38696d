import { createQueryHooks } from 'freshkit/react'
import { restRepository } from 'freshkit/rest'
import { host, hostOperations } from 'marketplace'
import { api } from '../api.ts'

export const { useGetHost, useListHosts, useUpdateHost } = createQueryHooks(
  host,
  restRepository(host, { ...api, operations: hostOperations }),
)
