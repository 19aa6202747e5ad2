import { withBase } from 'vitepress'
import { defineComponent, h, ref } from 'vue'
import { SITE_PLACEHOLDER } from '../live/shared'

/** An example's highlighted source. It is long, so it loads when the reader opens it. */
export const ExampleSource = defineComponent({
  props: { name: { type: String, required: true }, open: Boolean },
  setup(props) {
    const details = ref<HTMLDetailsElement>()
    const html = ref('')
    const hasFailed = ref(false)

    async function load(): Promise<void> {
      if (html.value || !details.value?.open) return
      const folder = new URL(withBase('/live/'), location.href).href
      const response = await fetch(`${folder}${props.name}.source.txt`).catch(() => undefined)
      hasFailed.value = !response?.ok
      if (response?.ok) html.value = (await response.text()).replaceAll(SITE_PLACEHOLDER, folder)
    }

    return () =>
      h('details', { ref: details, open: props.open, onToggle: load, onVnodeMounted: load }, [
        h('summary', 'Complete source, with its CSS'),
        hasFailed.value
          ? h('p', { role: 'alert' }, 'The source did not load. Close and open this to try again.')
          : h('div', { innerHTML: html.value }),
      ])
  },
})
