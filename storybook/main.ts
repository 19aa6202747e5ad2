import type { StorybookConfig } from '@storybook/react-vite'
import { resolve } from 'node:path'

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['./stories/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  staticDirs: ['./public'],
  features: {
    actions: false,
    interactions: false,
    backgrounds: false,
    measure: false,
    outline: false,
    sidebarOnboardingChecklist: false,
  },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // Storybook ends each title with its own name.
  managerHead: (head) => `${head}<script>
    new MutationObserver(() => {
      const title = document.title.replace(/Storybook$/, 'snappy-scroll-paginator')
      if (title !== document.title) document.title = title
    }).observe(document.querySelector('title'), { childList: true })
  </script>`,
  typescript: { reactDocgen: false },
  // Stories import the package by name, as users do, and get its source.
  viteFinal: (vite) => ({
    ...vite,
    resolve: {
      ...vite.resolve,
      alias: [
        { find: /^snappy-scroll-paginator$/, replacement: resolve('index.ts') },
        { find: 'snappy-scroll-paginator', replacement: resolve('.') },
      ],
    },
  }),
}

export default config
