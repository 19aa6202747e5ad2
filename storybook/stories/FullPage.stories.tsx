import { fullPagePlayground } from '../parts/playgrounds'
import LandingPageExample from '../examples/LandingPage'
import landingPageSource from '../examples/LandingPage?raw'
import GalleriesInsideExample from '../examples/GalleriesInside'
import galleriesInsideSource from '../examples/GalleriesInside?raw'
import AMillionPagesExample from '../examples/AMillionPages'
import aMillionPagesSource from '../examples/AMillionPages?raw'
import GrowingFeedExample from '../examples/GrowingFeed'
import growingFeedSource from '../examples/GrowingFeed?raw'
import { storyOf } from '../parts/story'

export default { title: 'FullPage' }

export const LandingPage = storyOf(LandingPageExample, landingPageSource)

export const GalleriesInside = storyOf(GalleriesInsideExample, galleriesInsideSource)

export const AMillionPages = storyOf(AMillionPagesExample, aMillionPagesSource)

export const GrowingFeed = storyOf(GrowingFeedExample, growingFeedSource)

export const Playground = fullPagePlayground
