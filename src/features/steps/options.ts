export interface StepsOptions {
  /** When false, `data-step` elements take no gestures and all count as reached. Default: true. */
  steps?: boolean
  /** Called when a step is taken or undone, with the number of steps reached on the page. */
  onStep?: (stepIndex: number, el: HTMLElement, details: { page: number; numSteps: number }) => void
}
