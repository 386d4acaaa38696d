import { Compass, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'

interface NoticeProps {
  icon: LucideIcon
  title: string
  children: ReactNode
}

/** Stands in for content that is empty, missing or failed. */
export function Notice({ icon: Icon, title, children }: NoticeProps): ReactNode {
  return (
    <div className="notice">
      <Icon />
      <h2>{title}</h2>
      {children}
    </div>
  )
}

export function NotFound(): ReactNode {
  return (
    <Notice icon={Compass} title="Nothing lives here">
      <p>The address is wrong, or what it led to has been removed.</p>
      <Link href="/" className="button">
        Browse all stays
      </Link>
    </Notice>
  )
}
