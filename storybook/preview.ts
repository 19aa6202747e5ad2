import type { Preview } from '@storybook/react-vite'
import 'snappy-scroll-paginator/styles.css'
import './demo.css'

const preview: Preview = {
  parameters: {
    layout: 'fullscreen',
    options: {
      showPanel: false,
      storySort: { order: ['FullPage', 'Carousel', 'Basics', 'Without React', 'Tools'] },
    },
  },
}

export default preview
