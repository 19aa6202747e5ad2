import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import judge from '../judge.cjs'
import { median, printTable } from '../lab.js'

/** Reads the traces in a folder and below it. Files that people saved may have a byte-order mark. */
export function readTraces(folder) {
  if (!existsSync(folder))
    throw new Error(`There is no folder ${folder}. Pass one that holds wheel traces.`)
  const paths = readdirSync(folder, { recursive: true })
    .filter((name) => /\.json$/i.test(name))
    .sort()
    .map((name) => join(folder, name))
  if (!paths.length)
    throw new Error(`${folder} holds no .json files. docs/wheel.md describes the trace format.`)

  return paths.map((path) => {
    const bytes = readFileSync(path)
    const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8'
    try {
      const trace = JSON.parse(new TextDecoder(encoding).decode(bytes))
      const isEvent = ([time, x, y, flag]) =>
        [time, x, y].every(Number.isFinite) && [undefined, null, true, false, 0, 1].includes(flag)
      if (!trace.events?.length || !trace.events.every(isEvent))
        throw new Error(
          '"events" must be a list of [time, deltaX, deltaY], each with true or false as an optional fourth',
        )
      if (!/^[XY]$/.test(trace.expect?.axis)) throw new Error('"expect.axis" must be "X" or "Y"')
      return { ...trace, name: basename(path, '.json'), group: basename(dirname(path)) }
    } catch (error) {
      throw new Error(
        `${path} is not a wheel trace: ${error.message}. docs/wheel.md describes the format.`,
        { cause: error },
      )
    }
  })
}

/** In the page: plays a trace in real time to each entry on each axis, each in a frame of its own. */
async function replay([trace, entries]) {
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  const axes = trace.expect.axis === 'X' ? ['X', 'Y'] : ['Y', 'X']
  const players = await Promise.all(
    entries.flatMap(({ name, settings }) =>
      axes.map(async (axis) => {
        const frame = Object.assign(document.createElement('iframe'), {
          src: `/${name}`,
          width: 800,
          height: 600,
        })
        frame.style.position = 'fixed'
        await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve))
        // fullPage.js pages sideways only with a paid extension, so it gets the deltas swapped.
        const isSwapped = name === 'fullpage' && axis === 'X'
        frame.contentWindow.mount({ count: 41, page: 20, axis, ...settings })
        return { view: frame.contentWindow, isSwapped }
      }),
    ),
  )
  await sleep(300)

  const start = performance.now() - trace.events[0][0]
  for (const [time, x, y, flag] of trace.events) {
    if (start + time > performance.now()) await sleep(start + time - performance.now())
    for (const { view, isSwapped } of players) {
      const [deltaX, deltaY] = isSwapped ? [y, x] : [x, y]
      const event = new view.WheelEvent('wheel', {
        deltaX,
        deltaY,
        deltaMode: trace.deltaMode,
        ctrlKey: trace.ctrlKey,
        bubbles: true,
        cancelable: true,
      })
      // A made event has no legacy deltas to speak of, and the time of its making.
      Object.defineProperties(event, {
        timeStamp: { value: start + time },
        momentum: { value: Boolean(flag) },
        wheelDelta: { value: -deltaY * 3 },
        wheelDeltaX: { value: -deltaX * 3 },
        wheelDeltaY: { value: -deltaY * 3 },
      })
      view.eventTime = time - trace.events[0][0]
      view.document.getElementById('page20').dispatchEvent(event)
    }
  }
  await sleep(600)
  return entries.map((_, i) => [players[2 * i].view.turns, players[2 * i + 1].view.turns])
}

/** A swipe that the recording begins with: no silence comes before its decision. */
const isOpeningSwipe = ({ action = '', events }, decidedAt) =>
  /swipe/.test(action) &&
  !events.some(([time], i) => i && time <= decidedAt && time - events[i - 1][0] > 200)

export async function accuracy(lab, entries, traces) {
  const results = []
  for (const trace of traces)
    results.push(await lab.visit('', ({ page }) => page.evaluate(replay, [trace, entries])))

  const groups = [...new Set(traces.map(({ group }) => group))]
  const steps = (turns) => turns.map(([step]) => step)
  const missesOf = (i) =>
    traces.filter((trace, t) => !judge.isPagedRight(trace, ...results[t][i].map(steps)))
  const inGroup = (list, group) => list.filter((trace) => trace.group === group).length
  printTable('Wheel traces paged right', [
    ['', ...groups, 'errors'],
    ...entries.map(({ label }, i) => [
      label,
      ...groups.map(
        (group) =>
          `${inGroup(traces, group) - inGroup(missesOf(i), group)}/${inGroup(traces, group)}`,
      ),
      missesOf(i).length,
    ]),
  ])

  console.log(
    `\nOur misses: ${
      missesOf(0)
        .map(({ name }) => name)
        .join(', ') || 'none'
    }`,
  )
  for (const group of groups) {
    const delays = traces.flatMap((trace, t) => {
      const decidedAt = results[t][0][0][0]?.[1]
      return trace.group === group && decidedAt !== undefined && isOpeningSwipe(trace, decidedAt)
        ? Math.round(decidedAt)
        : []
    })
    if (delays.length)
      console.log(
        `First event to decision, ${delays.length} swipes in ${group}: median ${median(delays)} ms, worst ${Math.max(...delays)} ms`,
      )
  }
}
