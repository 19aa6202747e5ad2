import type { Preview } from '@storybook/react-vite'
import 'snappy-scroll-paginator/styles.css'
import './demo.css'
import { theme } from './theme'

const preview: Preview = {
  parameters: {
    layout: 'fullscreen',
    docs: { codePanel: true, theme },
    options: {
      storySort: {
        order: [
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
