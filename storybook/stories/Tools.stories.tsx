import { storyOf } from '../parts/story'
import plotSource from '../parts/Plot?raw'
import recordingSource from '../parts/recording?raw'
import Inspector from '../parts/WheelInspector'
import source from '../parts/WheelInspector?raw'

export default { title: 'Tools' }

export const WheelInspector = storyOf(Inspector, [recordingSource, plotSource, source], {
  title: 'Wheel inspector',
  hint: 'Scroll vertically or horizontally over the picture. If a gesture goes wrong, save the recording for your bug report.',
})
