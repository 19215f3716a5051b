export { SteppedClock as ManualClock } from '../../packages/testing/src/manual-clock.ts'
