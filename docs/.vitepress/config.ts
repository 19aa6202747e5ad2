import { defineConfig } from 'vitepress'
import { serveLiveFiles, writeLiveFiles } from './live/build'
import { extendMarkdown, slugify } from './markdown'
import { search } from './search'
import { fixSearchRoles } from './search-roles'
import { sidebar } from './sidebar'

export default defineConfig({
  lang: 'en-GB',
  title: 'snappy-scroll-paginator',
  description: 'Full-screen sections and carousels for React and plain HTML.',
  head: [['link', { rel: 'icon', href: '/live/favicon.svg' }]],
  metaChunk: true,
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    anchor: { slugify },
    // Braces at the end of a line are text, as they are on GitHub.
    attrs: { disable: true },
    config: extendMarkdown,
  },
  themeConfig: {
    nav: [
      { text: 'Getting started', link: '/getting-started' },
      { text: 'Examples', link: '/examples', activeMatch: '^/examples' },
      { text: 'Reference', link: '/reference/carousel', activeMatch: '^/reference/' },
    ],
    sidebar,
    search,
    outline: [2, 3],
  },
  vite: {
    plugins: [serveLiveFiles(), fixSearchRoles()],
    esbuild: { target: 'es2022' },
    // The search index is one large chunk, which loads only when the reader opens the search.
    build: { chunkSizeWarningLimit: 1000 },
  },
  buildEnd: writeLiveFiles,
})
