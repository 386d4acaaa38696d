export const euros = (amount: number): string => `€${amount.toLocaleString('en')}`

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`

export const monthOf = (time: string): string =>
  new Date(time).toLocaleDateString('en', { month: 'long', year: 'numeric' })
