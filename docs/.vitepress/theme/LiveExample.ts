import { withBase } from 'vitepress'
import { defineComponent, h, onBeforeUnmount, onMounted, ref } from 'vue'
import { START_PARAMETER } from '../live/shared'
import { ExampleSource } from './ExampleSource'

/** No event reports a frame's `history.replaceState()`, so its state is read at this interval. */
const POLL_MS = 150

/** The storage throws if the reader has blocked it. The example then starts from its first page. */
function withStorage<Result>(run: (storage: Storage) => Result): Result | undefined {
  try {
    return run(sessionStorage)
  } catch {
    return undefined
  }
}

/** A running example in a frame, with an address bar, a hint about the keyboard, and its source. */
export const LiveExample = defineComponent({
  props: {
    name: { type: String, required: true },
    title: { type: String, required: true },
    hint: String,
    fitsContent: Boolean,
    showsSource: Boolean,
  },
  setup(props) {
    const url = withBase(`/live/${props.name}.html`)
    const frame = ref<HTMLIFrameElement>()
    const src = ref<string>()
    const hash = ref('')
    const height = ref<string>()
    const hasKeyboard = ref(false)
    let storageKey = ''
    let timer: number | undefined

    function readFrame(): void {
      hasKeyboard.value = document.activeElement === frame.value
      const inner = frame.value?.contentDocument
      if (!inner?.getElementById('root')?.hasChildNodes()) return
      if (props.fitsContent)
        height.value = `${Math.ceil(inner.body.getBoundingClientRect().height)}px`
      if (inner.location.hash === hash.value) return
      hash.value = inner.location.hash
      withStorage((storage) => storage.setItem(storageKey, hash.value))
    }

    function giveKeyboard(): void {
      const inner = frame.value?.contentDocument
      frame.value?.focus()
      const target = [...(inner?.querySelectorAll<HTMLElement>('[tabindex="0"]') ?? [])].find(
        (element) => element.getClientRects().length > 0,
      )
      target?.focus({ preventScroll: true })
      readFrame()
    }

    onMounted(() => {
      storageKey = `example:${location.pathname}:${props.name}`
      hash.value = withStorage((storage) => storage.getItem(storageKey)) ?? ''
      const query = new URLSearchParams({ [START_PARAMETER]: hash.value.slice(1) })
      src.value = hash.value ? `${url}?${query}` : url
      timer = window.setInterval(readFrame, POLL_MS)
      addEventListener('pagehide', readFrame)
    })
    onBeforeUnmount(() => {
      clearInterval(timer)
      removeEventListener('pagehide', readFrame)
    })

    return () =>
      h('div', { class: 'live-example', role: 'group', 'aria-label': `Example: ${props.title}` }, [
        h('p', { class: 'live-caption' }, [h('strong', `${props.title}.`), ` ${props.hint}`]),
        h('div', { class: 'live-bar' }, [
          h('span', { class: 'live-address' }, [
            h('span', `/${props.name}.html`),
            h('strong', hash.value),
          ]),
          h('a', { href: url + hash.value, target: '_self' }, 'Open as a page'),
        ]),
        h('div', { class: 'live-keys' }, [
          h(
            'span',
            hasKeyboard.value
              ? 'Keys now go to the example. Click outside it to leave.'
              : 'Keys work after you click the example or Tab into it.',
          ),
          h('button', { type: 'button', onClick: giveKeyboard }, 'Use the keyboard'),
        ]),
        h(
          'div',
          { class: 'live-frame', style: { height: height.value } },
          src.value &&
            h('iframe', {
              ref: frame,
              // This comes first, because a browser starts loading when it gets `src`.
              loading: 'lazy',
              src: src.value,
              title: `Example: ${props.title}`,
            }),
        ),
        h(ExampleSource, { name: props.name, open: props.showsSource }),
      ])
  },
})
