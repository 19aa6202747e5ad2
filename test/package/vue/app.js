import 'snappy-scroll-paginator/element'
import { createApp } from 'vue/dist/vue.esm-bundler.js'

const app = createApp({
  data: () => ({ perPage: 2, width: 600, page: 0 }),
  template: `
    <snappy-paginator id="c" loop :itemsPerPage="perPage" :drag="false" :style="'width:' + width + 'px'" @paginate="page = $event.detail.page">
      <div v-for="i in 6" :id="'i' + i">{{ i }}</div>
    </snappy-paginator>
    <button @click="perPage = 3; width = 450">Change</button>
    <output>{{ page }}</output>`,
})
app.config.compilerOptions.isCustomElement = (tag) => tag === 'snappy-paginator'
app.mount('#app')
