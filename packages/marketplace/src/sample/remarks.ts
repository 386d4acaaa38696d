import type { Review } from '../entities/review.ts'

export const remarks: Pick<Review, 'author' | 'stars' | 'text'>[] = [
  { author: 'Elin', stars: 5, text: 'Even better than it looks. We stayed an extra night.' },
  { author: 'Mateo', stars: 4, text: 'Comfortable and spotless. The door takes some finding.' },
  { author: 'Priya', stars: 5, text: 'The morning light alone is worth the trip.' },
  { author: 'Jonas', stars: 5, text: 'Quiet at night, and every tip from our host was good.' },
  { author: 'Sofia', stars: 4, text: 'A lovely base for a week. Pack light: storage is tight.' },
  { author: 'Kenji', stars: 5, text: 'Thoughtful in every detail, down to the coffee.' },
  { author: 'Noor', stars: 3, text: 'Charming, but the hot water has a mind of its own.' },
]
