import { createQueryHooks } from 'freshkit/react'
import { restRepository } from 'freshkit/rest'
import { settings, settingsOperations } from 'marketplace'
import { api } from '../api.ts'

export const { useGetSettings, useUpdateSettings } = createQueryHooks(
  settings,
  restRepository(settings, { ...api, operations: settingsOperations }),
)
