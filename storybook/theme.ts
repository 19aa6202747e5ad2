import { create, type ThemeVars } from 'storybook/theming'

export const theme: ThemeVars = create({
  base: 'dark',
  brandTitle: 'snappy-scroll-paginator',
  brandUrl: './',
  brandTarget: '_self',
  colorPrimary: '#ffb86b',
  colorSecondary: '#ffb86b',
  appBg: '#080b12',
  appContentBg: '#0f1420',
  appPreviewBg: '#0f1420',
  barBg: '#0f1420',
  barSelectedColor: '#ffb86b',
  textColor: '#f7f3ea',
  textMutedColor: '#b4bccd',
})
