import ProductPageExample from '../examples/ProductPage'
import productPageSource from '../examples/ProductPage?raw'
import SlideDeckExample from '../examples/SlideDeck'
import slideDeckSource from '../examples/SlideDeck?raw'
import { storyOf } from '../parts/story'

export default { title: 'Scroll stories' }

export const ProductPage = storyOf(ProductPageExample, productPageSource)

export const SlideDeck = storyOf(SlideDeckExample, slideDeckSource)
