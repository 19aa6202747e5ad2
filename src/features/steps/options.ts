export interface StepsOptions {
  /** When false, `data-step` takes no gestures, and all steps are reached. Default: true. */
  steps?: boolean
  /** Called when a step is taken or undone, with the number of the page's steps now reached. */
  onStep?: (stepIndex: number, el: HTMLElement, details: { page: number; numSteps: number }) => void
}
