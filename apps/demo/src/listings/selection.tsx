import { Trash2 } from 'lucide-react'
import type { ListingSummary } from 'marketplace'
import type { ReactNode } from 'react'
import { counted } from '../ui/format.ts'
import { toast } from '../ui/toast.tsx'
import { useDeleteManyListings } from './hooks.ts'
import { useBrowseStore } from './store.ts'

export function SelectBox({ listing }: { listing: ListingSummary }): ReactNode {
  const checked = useBrowseStore((state) => state.selected.includes(listing.id))
  const toggle = useBrowseStore((state) => state.toggle)
  return (
    <input
      type="checkbox"
      className="select-box"
      aria-label={`Select ${listing.title}`}
      checked={checked}
      onChange={() => toggle(listing.id)}
    />
  )
}

export function SelectionBar(): ReactNode {
  const { selected, deselect } = useBrowseStore()
  const deleteMany = useDeleteManyListings({
    onSuccess: (_, ids) => {
      deselect(ids)
      toast(`Moved ${counted(ids.length, 'listing')} to the trash`)
    },
  })
  if (!selected.length) return null
  return (
    <div className="selection-bar card row">
      <strong>{selected.length} selected</strong>
      <button className="button" onClick={() => deselect(selected)}>
        Cancel
      </button>
      <button
        className="button danger"
        disabled={deleteMany.isPending}
        onClick={() => deleteMany.mutate(selected)}
      >
        <Trash2 /> Move to trash
      </button>
    </div>
  )
}
