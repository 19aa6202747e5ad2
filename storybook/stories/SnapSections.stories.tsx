import type { StoryObj } from '@storybook/react-vite'
import MarketingPageExample from '../examples/MarketingPage'
import marketingPageCss from '../examples/MarketingPage.css?raw'
import marketingPageSource from '../examples/MarketingPage?raw'
import { storyOf } from '../parts/story'

export default { title: 'SnapSections' }

// The Code panel shows one file, so the example's own rules go into the `css` string at its end.
const story = storyOf(
  MarketingPageExample,
  marketingPageSource.replace("import './MarketingPage.css'\n", ''),
)
const { source } = story.parameters!.docs as { source: { code: string } }
source.code = source.code.replace(/`\n$/, (end) => marketingPageCss + end)

export const MarketingPage: StoryObj = story
