import type { Preview } from '@storybook/react-vite'
import 'snappy-scroll-paginator/styles.css'
import './demo.css'
import './site.css'
import { theme } from './theme'

const preview: Preview = {
  parameters: {
    layout: 'fullscreen',
    docs: { codePanel: true, theme },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Manual',
          [
            'FullPage',
            'Carousel',
            'API',
            'In your app',
            'Routers',
            'Recipes',
            'Scroll stories',
            'Effects',
            'Virtual pages',
            'Without React',
            'The wheel',
            'Migration',
            'Performance',
            'Architecture',
          ],
          'FullPage',
          'SnapSections',
          'Carousel',
          'Patterns',
          'Scroll stories',
          'Basics',
          'Without React',
          'Tools',
        ],
      },
    },
  },
}

export default preview
