import type { ReactNode } from 'react'

export function PageHeading(props: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="page-heading">
      <title>{`${props.title} · Perch`}</title>
      <h1>{props.title}</h1>
      {props.children && <p className="muted">{props.children}</p>}
    </div>
  )
}
