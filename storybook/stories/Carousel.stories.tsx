import { carouselPlayground } from '../parts/playgrounds'
import ProductShelfExample from '../examples/ProductShelf'
import productShelfCss from '../examples/ProductShelf.css?raw'
import productShelfSource from '../examples/ProductShelf?raw'
import CoverFlowExample from '../examples/CoverFlow'
import coverFlowSource from '../examples/CoverFlow?raw'
import HeroWithAutoplayExample from '../examples/HeroWithAutoplay'
import heroWithAutoplaySource from '../examples/HeroWithAutoplay?raw'
import LogoMarqueeExample from '../examples/LogoMarquee'
import logoMarqueeSource from '../examples/LogoMarquee?raw'
import ThumbnailsExample from '../examples/Thumbnails'
import thumbnailsSource from '../examples/Thumbnails?raw'
import LightboxExample from '../examples/Lightbox'
import lightboxCss from '../examples/Lightbox.css?raw'
import lightboxSource from '../examples/Lightbox?raw'
import StoriesExample from '../examples/Stories'
import storiesCss from '../examples/Stories.css?raw'
import storiesSource from '../examples/Stories?raw'
import RightToLeftExample from '../examples/RightToLeft'
import rightToLeftSource from '../examples/RightToLeft?raw'
import ShopPageExample from '../examples/ShopPage'
import shopPageSource from '../examples/ShopPage?raw'
import { storyOf, withCss } from '../parts/story'

export default { title: 'Carousel' }

export const ProductPage = storyOf(ShopPageExample, shopPageSource)

export const ProductShelf = withCss(
  storyOf(ProductShelfExample, productShelfSource, {
    title: 'Product shelf',
    hint: 'Drag the cards or the scrollbar, or use the arrows. The number of cards follows the width.',
  }),
  productShelfCss,
)

export const CoverFlow = storyOf(CoverFlowExample, coverFlowSource, {
  title: 'Cover flow',
  hint: 'The effect runs once a frame, with no React render. Click a cover to bring it forward.',
})

export const HeroWithAutoplay = storyOf(HeroWithAutoplayExample, heroWithAutoplaySource, {
  title: 'Hero with autoplay',
  hint: 'The bar is CSS alone. It waits under the pointer, off screen and in a hidden tab.',
})

export const LogoMarquee = storyOf(LogoMarqueeExample, logoMarqueeSource, {
  title: 'Logo marquee',
  hint: 'A steady 60 pixels a second.',
})

export const Thumbnails = storyOf(ThumbnailsExample, thumbnailsSource, {
  title: 'Thumbnails',
  hint: 'Click one, or use the arrow keys. A swipe on the strip moves the strip alone.',
})

export const Lightbox = withCss(
  storyOf(LightboxExample, lightboxSource, {
    title: 'Lightbox',
    hint: 'Open a photo. Pinch, double-tap, scroll or press + and - to zoom. Swipe down to close.',
  }),
  lightboxCss,
)

export const Stories = withCss(
  storyOf(StoriesExample, storiesSource, {
    title: 'Stories',
    hint: 'Open a story. Tap left or right, or use the arrow keys, and hold to pause. Iron Peak has a video.',
  }),
  storiesCss,
)

export const RightToLeft = storyOf(RightToLeftExample, rightToLeftSource, {
  title: 'Right to left',
  hint: 'An inherited dir mirrors the wheel, the keys, the drag and the controls.',
})

export const Playground = carouselPlayground
