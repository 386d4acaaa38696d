import { Megaphone } from 'lucide-react'
import { SITE } from 'marketplace'
import type { ReactNode } from 'react'
import { useGetSettings } from './hooks.ts'

export function Announcement(): ReactNode {
  const { data: settings } = useGetSettings(SITE)
  if (!settings?.announcement) return null
  return (
    <p role="note" className="announcement">
      <Megaphone /> {settings.announcement}
    </p>
  )
}
