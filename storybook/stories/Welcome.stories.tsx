import { storyOf } from '../parts/story'
import FrontPage from '../parts/Welcome'
import source from '../parts/Welcome?raw'

export default { title: 'Welcome' }

export const Welcome = storyOf(FrontPage, source)
