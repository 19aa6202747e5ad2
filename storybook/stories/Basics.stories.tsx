import VerticalPagerExample from '../examples/VerticalPager'
import verticalPagerSource from '../examples/VerticalPager?raw'
import HorizontalPagerExample from '../examples/HorizontalPager'
import horizontalPagerSource from '../examples/HorizontalPager?raw'
import GalleryInAPagerExample from '../examples/GalleryInAPager'
import galleryInAPagerSource from '../examples/GalleryInAPager?raw'
import ControlledExample from '../examples/Controlled'
import controlledSource from '../examples/Controlled?raw'
import CustomScrollToExample from '../examples/CustomScrollTo'
import customScrollToSource from '../examples/CustomScrollTo?raw'
import { storyOf } from '../parts/story'

export default { title: 'Basics' }

export const VerticalPager = storyOf(VerticalPagerExample, verticalPagerSource, {
  title: 'Vertical pager',
  hint: 'Flick as hard as you like. One gesture turns one page.',
})

export const HorizontalPager = storyOf(HorizontalPagerExample, horizontalPagerSource, {
  title: 'Horizontal pager',
  hint: 'Swipe sideways. With wheelAxis set to both, a plain mouse wheel works too.',
})

export const GalleryInAPager = storyOf(GalleryInAPagerExample, galleryInAPagerSource, {
  title: 'A gallery in a pager',
  hint: 'Up and down changes the row. Sideways moves along it.',
})

export const Controlled = storyOf(ControlledExample, controlledSource, {
  title: 'Controlled',
  hint: 'The parent owns the page. While it keeps the value, each move is refused.',
})

export const CustomScrollTo = storyOf(CustomScrollToExample, customScrollToSource, {
  title: 'Your own animation',
  hint: 'This scrollTo overshoots and comes back.',
})
