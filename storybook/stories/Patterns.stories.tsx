import MultiStepFormExample from '../examples/MultiStepForm'
import multiStepFormCss from '../examples/MultiStepForm.css?raw'
import multiStepFormSource from '../examples/MultiStepForm?raw'
import SwipeableTabsExample from '../examples/SwipeableTabs'
import swipeableTabsCss from '../examples/SwipeableTabs.css?raw'
import swipeableTabsSource from '../examples/SwipeableTabs?raw'
import { storyOf, withCss } from '../parts/story'

export default { title: 'Patterns' }

export const MultiStepForm = withCss(
  storyOf(MultiStepFormExample, multiStepFormSource, {
    title: 'Multi-step form',
    hint: 'Leave a field empty, then press Continue, press Enter or swipe. The step stays and says why.',
  }),
  multiStepFormCss,
)

export const SwipeableTabs = withCss(
  storyOf(SwipeableTabsExample, swipeableTabsSource, {
    title: 'Swipeable tabs',
    hint: 'Swipe or drag a panel. The underline follows, with no React render on the way.',
  }),
  swipeableTabsCss,
)
