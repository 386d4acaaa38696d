import type { ReactNode } from 'react'

export function Avatar({ name }: { name: string }): ReactNode {
  const [initial = '?'] = name.toUpperCase()
  const hue = (initial.codePointAt(0)! * 67) % 360
  return (
    <span className="avatar" style={{ background: `oklch(0.87 0.07 ${hue})` }} aria-hidden>
      {initial}
    </span>
  )
}
