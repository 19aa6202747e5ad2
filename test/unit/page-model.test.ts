// Runs random commands against the pure page state and a simulated parent, list and clock.
import fc from 'fast-check'
import {
  createPageState,
  reducePage,
  startPageOf,
  targetOf,
} from '../../src/pager/page-state/reduce'

const clamp = (page, list) => Math.max(0, Math.min(page, list.length - 1))

/** How each kind of parent answers the nth report: after some ms, or not at all. */
const PARENTS = {
  immediate: () => 0,
  slow: () => 400,
  'very slow': () => 2500,
  'out of order': (n) => [500, 30, 250, 900, 120][n % 5],
  refusing: (n) => (n % 2 ? undefined : 0),
  absent: () => undefined,
}

function createWorld(parent) {
  let fresh = 8
  const world = {
    now: 0,
    list: Array.from({ length: fresh }, (_, i) => i),
    parentPage: 3,
    state: createPageState(3, fresh),
    reports: [],
    answers: [],
    shown: 3,
    isScrolling: false,
    /** A change of the list that the next `onPaginate` makes. */
    onNextReport: undefined,
    newItem: () => fresh++,
  }
  let measured = world.list
  let needsRender = false

  function send(event) {
    const { state, effects } = reducePage(world.state, { now: world.now, ...event })
    world.state = state
    for (const effect of effects) {
      if (effect.type === 'askParent') needsRender = true
      if (effect.type === 'show') world.shown = effect.page
      if (effect.move && effect.move.source !== 'layout') world.isScrolling = false
      if (effect.type !== 'report') continue
      const delay = PARENTS[parent](world.reports.push(effect) - 1)
      if (delay === 0) world.parentPage = effect.page
      else if (delay) world.answers.push({ at: world.now + delay, page: effect.page })
      world.onNextReport?.()
      world.onNextReport = undefined
      needsRender = true
    }
  }

  function update(type) {
    const { list, parentPage, isScrolling } = world
    const old = measured
    measured = list
    if (old !== list) {
      const locate = ({ page }) => {
        const next = old.slice(page).find((item) => list.includes(item))
        return next === undefined ? list.length - 1 : list.indexOf(next)
      }
      const page = clamp(startPageOf(world.state, world.now) ?? locate(world.state), list)
      send({ type: 'listChanged', page, locate })
    }
    send({ type, parentPage, isScrolling, numPages: list.length })
  }

  function flush() {
    for (let renders = 0; needsRender; renders++) {
      expect(renders).toBeLessThan(5)
      needsRender = false
      update('rendered')
    }
  }

  world.update = (type) => {
    update(type)
    flush()
  }
  world.request = (page, source) => {
    send({ type: 'request', page, move: { source } })
    flush()
  }
  /** Advances the clock. Neither the parent's answer nor a timeout may cause a report. */
  world.wait = (ms) => {
    const end = world.now + ms
    for (;;) {
      const [answer] = world.answers.sort((a, b) => a.at - b.at)
      const next = Math.min(answer?.at ?? Infinity, world.state.deadline ?? Infinity)
      if (next > end) break
      world.now = next
      const before = world.reports.length
      const isAnswer = next === answer?.at
      if (isAnswer) world.parentPage = world.answers.shift().page
      world.update(isAnswer ? 'rendered' : 'timeout')
      expect(world.reports.slice(before)).toEqual([])
    }
    world.now = end
  }
  world.update('rendered')
  return world
}

const command = (name, run) => ({ check: () => true, run, toString: () => name })
const index = fc.nat(12)

const listChange = fc.oneof(
  fc.tuple(index, fc.integer({ min: 1, max: 5 })).map(([at, count]) => ({
    name: `insert ${count} at ${at}`,
    apply(world) {
      const added = Array.from({ length: count }, world.newItem)
      world.list = world.list.toSpliced(at, 0, ...added)
    },
  })),
  index.map((at) => ({
    name: `remove at ${at}`,
    apply(world) {
      if (world.list.length > 2) world.list = world.list.toSpliced(clamp(at, world.list), 1)
    },
  })),
)

/** The model is the item that the visitor last asked for. */
function ask(model, world, page, source) {
  const to = clamp(page, world.list)
  if (to !== targetOf(world.state) || source === 'api') model.item = world.list[to]
  world.request(to, source)
}

const steps = fc
  .tuple(fc.constantFrom(-1, 1), fc.constantFrom('wheel', 'scroll'))
  .map(([by, source]) =>
    command(`${source} ${by}`, (model, world) => {
      world.isScrolling ||= source === 'scroll'
      ask(model, world, targetOf(world.state) + by, source)
    }),
  )
const jumps = index.map((page) =>
  command(`goTo ${page}`, (model, world) => ask(model, world, page, 'api')),
)
const changes = listChange.map(({ name, apply }) =>
  command(name, (_, world) => {
    apply(world)
    world.update('measured')
  }),
)
const changesInCallback = listChange.map(({ name, apply }) =>
  command(`${name} in onPaginate`, (_, world) => (world.onNextReport = () => apply(world))),
)
const waits = fc
  .constantFrom(10, 70, 200, 450, 700, 3000)
  .map((ms) => command(`wait ${ms}`, (_, world) => world.wait(ms)))
const ownChanges = index.map((page) =>
  command(`set ${page}`, (model, world) => {
    // Skip a page that the parent is about to confirm: setting it would count as that answer.
    if (world.answers.some((answer) => answer.page === clamp(page, world.list))) return
    model.item = undefined
    world.parentPage = clamp(page, world.list)
    world.update('rendered')
  }),
)

test.each(Object.keys(PARENTS))('with a parent that is %s, the page state settles', (parent) => {
  // Only timing distinguishes the parent's own change from its answer to a report, so own changes
  // are tested only with parents that answer in time.
  const answersInTime = parent !== 'very slow' && parent !== 'out of order'
  const all = [steps, jumps, changes, changesInCallback, waits]
  const commands = fc.commands(answersInTime ? [...all, ownChanges] : all, { size: 'medium' })

  fc.assert(
    fc.property(commands, (sequence) => {
      const [model, world] = [{}, createWorld(parent)]
      fc.modelRun(() => ({ model, real: world }), sequence)
      world.wait(10_000)

      const { state, shown, list, parentPage, isScrolling, answers } = world
      expect([shown, state.deadline, isScrolling, answers]).toEqual([
        clamp(parentPage, list),
        undefined,
        false,
        [],
      ])
      const grantsAll = parent === 'immediate' || parent === 'slow'
      if (grantsAll && list.includes(model.item)) expect(list[shown]).toBe(model.item)
    }),
    { seed: 20261224, numRuns: Number(process.env.RUNS ?? 300) },
  )
})
