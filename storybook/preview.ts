import type { Preview } from '@storybook/react-vite'
import 'snappy-scroll-paginator/styles.css'
import './demo.css'

const preview: Preview = {
  parameters: {
    layout: 'fullscreen',
    docs: { codePanel: true },
    options: {
      storySort: {
        order: ['FullPage', 'Carousel', 'Scroll stories', 'Basics', 'Without React', 'Tools'],
      },
    },
  },
}

export default preview
