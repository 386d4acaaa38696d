export { restRepository } from '../index.ts'
