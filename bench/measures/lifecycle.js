// What it costs to mount, to stay idle and to go.
import { interleave, printTable, spread } from '../lab.js'

/** In the page: mounts, and waits out the frames in which a library may finish its work. */
const mountFully = async (options) => {
  window.mount(options)
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame)
}

async function heapOf({ cdp, metrics }) {
  for (let i = 0; i < 3; i++) await cdp.send('HeapProfiler.collectGarbage')
  return metrics()
}

/** The main thread's time for a first mount, and the heap that it keeps. */
const timeMount = (lab, name, options) =>
  lab.visit(name, async (tools) => {
    const before = await heapOf(tools)
    await tools.page.evaluate(mountFully, options)
    const { TaskDuration } = await tools.metrics()
    return [
      (TaskDuration - before.TaskDuration) * 1000,
      ((await heapOf(tools)).JSHeapUsedSize - before.JSHeapUsedSize) / 1024,
    ]
  })

export async function mount(lab, entries, runs) {
  const counts = [10, 100, 1000]
  const columns = []
  for (const count of counts)
    columns.push(
      await interleave(
        entries,
        runs,
        async ({ name, settings }) => (await timeMount(lab, name, { ...settings, count }))[0],
      ),
    )
  printTable('Mount to ready, ms of main thread', [
    ['', ...counts.map((count) => `${count} pages`)],
    ...entries.map(({ label }, i) => [label, ...columns.map((column) => spread(column[i]))]),
  ])

  const sizes = [100, 1_000_000]
  const virtual = await interleave(sizes, runs, (virtualPages) =>
    timeMount(lab, 'snappy', { virtualPages, count: 0 }),
  )
  printTable('Virtual pages', [
    ['pages', 'mount, ms', 'heap, kB'],
    ...sizes.map((size, i) => [
      size,
      spread(virtual[i].map(([time]) => time)),
      spread(
        virtual[i].map(([, heap]) => heap),
        0,
      ),
    ]),
  ])
}

/** In the page, before any script: counts each timer and frame callback that runs. */
const countCallbacks = () => {
  window.callbacks = 0
  for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
    const original = window[name]
    window[name] = (callback, ...rest) =>
      original((...args) => (window.callbacks++, callback(...args)), ...rest)
  }
}

export async function rest(lab, entries) {
  const rows = []
  for (const { label, name, settings } of entries) {
    const idle = await lab.visit(
      name,
      async ({ page }) => {
        await page.evaluate(mountFully, { ...settings, copies: 100 })
        await page.waitForTimeout(1000)
        await page.evaluate('callbacks = 0')
        await page.waitForTimeout(2000)
        return page.evaluate('callbacks')
      },
      countCallbacks,
    )

    const growth = await lab.visit(name, async (tools) => {
      const cycle = async (times) => {
        await tools.page.evaluate(
          async ([options, count]) => {
            for (let i = 0; i < count; i++) {
              window.mount(options)
              await new Promise((resolve) => (i % 20 ? setTimeout : requestAnimationFrame)(resolve))
              window.unmount()
            }
          },
          [settings, times],
        )
        await tools.page.waitForTimeout(500)
        return heapOf(tools)
      }
      // The first thousand fill the compiler's caches.
      const [before, after] = [await cycle(1000), await cycle(1000)]
      return [
        after.JSEventListeners - before.JSEventListeners,
        after.Nodes - before.Nodes,
        Math.round((after.JSHeapUsedSize - before.JSHeapUsedSize) / 1024),
      ]
    })
    rows.push([label, idle, ...growth])
  }
  printTable('Idle with 100 paginators; growth over 1,000 mounts and unmounts', [
    ['', 'callbacks in 2 s', 'listeners', 'nodes', 'heap, kB'],
    ...rows,
  ])
}
