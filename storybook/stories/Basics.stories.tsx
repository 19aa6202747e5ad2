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
  hint: 'Scroll or swipe as hard as you like: one gesture turns one page. Click it to use the arrow keys.',
})

export const HorizontalPager = storyOf(HorizontalPagerExample, horizontalPagerSource, {
  title: 'Horizontal pager',
  hint: 'Swipe left or right, or click it and use the arrow keys. With wheelAxis set to both, a vertical mouse wheel works too.',
})

export const GalleryInAPager = storyOf(GalleryInAPagerExample, galleryInAPagerSource, {
  title: 'A gallery in a pager',
  hint: 'Scroll, swipe or use the arrow keys. Up and down change the row, and left and right move along it.',
})

export const Controlled = storyOf(ControlledExample, controlledSource, {
  title: 'Controlled',
  hint: 'The page is in the state of the parent. If the parent does not update it, a scroll, swipe or key is refused.',
})

export const CustomScrollTo = storyOf(CustomScrollToExample, customScrollToSource, {
  title: 'Your own animation',
  hint: 'Scroll, swipe or use the arrow keys. This scrollTo function overshoots and comes back.',
})
