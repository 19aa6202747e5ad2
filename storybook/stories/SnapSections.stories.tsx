import MarketingPageExample from '../examples/MarketingPage'
import marketingPageCss from '../examples/MarketingPage.css?raw'
import marketingPageSource from '../examples/MarketingPage?raw'
import { storyOf, withCss } from '../parts/story'

export default { title: 'SnapSections' }

export const MarketingPage = withCss(
  storyOf(MarketingPageExample, marketingPageSource),
  marketingPageCss,
)
