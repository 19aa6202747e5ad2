import { h, host } from './host.js'

// The pages with no library: what every contender's mount includes.
host(({ pages }) => h('div', { style: { height: '100vh', overflow: 'hidden' } }, pages), {
  style: { height: '100%' },
})
