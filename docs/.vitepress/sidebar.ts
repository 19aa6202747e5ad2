import type { DefaultTheme } from 'vitepress'

const group = (text: string, pages: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/${page}` })),
})

export const sidebar: DefaultTheme.SidebarItem[] = [
  group('Start here', {
    'getting-started': 'Getting started',
    examples: 'Examples',
    migration: 'Moving from another library',
  }),
  group('Guides: carousels', {
    'responsive-galleries': 'Responsive galleries',
    'loops-and-thumbnails': 'Loops and thumbnails',
    autoplay: 'Autoplay',
    lightbox: 'Lightbox',
    'forms-and-tabs': 'Forms and tabs',
  }),
  group('Guides: sections', {
    'full-page': 'Full-screen sections',
    'snap-sections': 'Snap sections',
    'scroll-stories': 'Scroll stories',
    feeds: 'Feeds and virtual pages',
    'nested-paginators': 'Nested paginators',
  }),
  group('Guides: look and behaviour', {
    'styling-controls': 'Styling the controls',
    effects: 'Effects',
    'custom-animation': 'Custom animation',
    'controlled-state': 'Controlled state',
    'touch-and-drag': 'Touch and drag',
    accessibility: 'Accessibility',
    composing: 'Composing your own',
  }),
  group('Guides: in your project', {
    nextjs: 'Next.js and server rendering',
    tailwind: 'Tailwind',
    routers: 'Routers',
    'plain-html': 'Plain HTML',
    testing: 'Testing',
    recipes: 'Recipes',
  }),
  group('Reference', {
    'reference/carousel': 'Carousel',
    'reference/full-page': 'FullPage',
    'reference/snap-sections': 'SnapSections',
    'reference/snappy-scroll-paginator': 'SnappyScrollPaginator',
    'reference/paginator-provider': 'PaginatorProvider',
    'reference/thumbs': 'Thumbs',
    'reference/dots': 'Dots',
    'reference/scrollbar': 'Scrollbar',
    'reference/prev-button': 'PrevButton',
    'reference/next-button': 'NextButton',
    'reference/autoplay-button': 'AutoplayButton',
    'reference/hooks': 'Hooks',
    'reference/hocs': 'Higher-order components',
    'reference/paginator-api': 'Paginator API',
    'reference/animations': 'Animations',
    'reference/element': 'Custom element',
    'reference/create-paginator': 'createPaginator',
  }),
  group('Help', { troubleshooting: 'Troubleshooting', limits: 'Limits' }),
  group('Background', {
    wheel: 'How the wheel is read',
    performance: 'Performance',
    architecture: 'Architecture',
    'project/changelog': 'Changelog',
    'project/contributing': 'Contributing',
  }),
]
