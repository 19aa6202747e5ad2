import CustomElementExample from '../examples/CustomElement'
import customElementSource from '../examples/CustomElement?raw'
import { storyOf } from '../parts/story'

export default { title: 'Without React' }

export const CustomElement = storyOf(CustomElementExample, customElementSource, {
  title: '<snappy-paginator>',
  hint: 'Attributes are the options, and any button can be a control.',
})
