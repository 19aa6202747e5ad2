import { addons } from 'storybook/manager-api'
import { theme } from './theme'

addons.setConfig({
  theme,
  selectedPanel: 'storybook/docs/panel',
  panelPosition: 'bottom',
  bottomPanelHeight: 240,
})
