// A change to one of many plain-HTML galleries costs only that one, and mounting them is linear.
// These tests count DOM operations, not time.
import { createPaginator } from '../../core'
import { initAll } from '../../element'
import { watchAncestors } from '../../src/scrolling/watch-ancestors'

const settle = () => new Promise((resolve) => setTimeout(resolve))
const $ = (tree, selector) => tree.querySelector(selector)

let operations = 0
let paginators = []

/** Counts attribute reads, selector tests, search results, mutation records and event paths. */
function countOperations() {
  const count = (owner, name, isList = false) => {
    const real = owner[name]
    jest.spyOn(owner, name).mockImplementation(function (...args) {
      const result = real.apply(this, args)
      operations += 1 + (isList ? result.length : 0)
      return result
    })
  }
  for (const name of ['getAttribute', 'matches', 'contains']) count(Element.prototype, name)
  for (const { prototype } of [Element, Document, DocumentFragment])
    count(prototype, 'querySelectorAll', true)
  count(Event.prototype, 'composedPath')
}

async function costOf(action) {
  operations = 0
  await action()
  await settle()
  return operations
}

const ITEMS = '<p></p><p></p><p></p>'
const controls = (id) =>
  `<nav data-paginator-dots="${id}"></nav><b data-paginator-current="${id}"></b>` +
  `<button data-paginator="${id}" data-goto="next"></button>`

const STARTS = {
  'the element': ['snappy-paginator', () => []],
  createPaginator: ['div', (shelf) => [createPaginator($(shelf, '.root'))]],
  initAll: ['div', (shelf) => initAll(shelf)],
}

const PLACES = {
  'outside the roots': (tag, id) =>
    `<${tag} class="root" id="${id}" data-snappy-paginator>${ITEMS}</${tag}>${controls(id)}`,
  'inside the roots': (tag, id) =>
    `<${tag} class="root" id="${id}" data-snappy-paginator>${ITEMS}<div>${controls('')}</div></${tag}>`,
}

const inBody = () => document.body.appendChild(document.createElement('main'))
const PARENTS = {
  'the document': inBody,
  'a shadow root': () => inBody().attachShadow({ mode: 'open' }),
}

async function clear() {
  for (const paginator of paginators) paginator.destroy()
  paginators = []
  document.body.replaceChildren()
  await settle()
}

afterEach(clear)

describe.each(
  Object.keys(STARTS).flatMap((start) =>
    Object.keys(PLACES).flatMap((place) =>
      Object.keys(PARENTS).map((tree) => [start, place, tree]),
    ),
  ),
)('%s, with controls %s, in %s', (startName, place, tree) => {
  const [tag, start] = STARTS[startName]

  function addShelves(parent, ids) {
    const box = parent.appendChild(document.createElement('div'))
    box.innerHTML = ids.map((id) => `<section>${PLACES[place](tag, id)}</section>`).join('')
    for (const shelf of box.children) paginators.push(...start(shelf))
    return box
  }

  /** Mounts shelves, changes the first in each way, and returns what each step cost. */
  async function costsWith(numShelves) {
    const ids = Array.from({ length: numShelves }, (_, i) => `s${i}`)
    const together = await costOf(() => addShelves(PARENTS[tree](), ids))
    await clear()
    const parent = PARENTS[tree]()
    const oneByOne = await costOf(async () => {
      for (const id of ids) await addShelves(parent, [id])
    })

    const shelf = $(parent, 'section')
    const [root, button] = [$(shelf, '.root'), $(shelf, '[data-goto=next]')]
    const numDots = $(shelf, 'nav').children.length
    const counter = document.createElement('i')
    counter.setAttribute('data-paginator-current', 's0')
    const changes = {}
    const change = async (name, action) => (changes[name] = await costOf(action))

    await change('add an item', () => root.prepend(document.createElement('p')))
    expect($(shelf, 'nav').children).toHaveLength(numDots + 1)
    await change('remove an item', () => root.firstChild.remove())
    expect($(shelf, 'nav').children).toHaveLength(numDots)
    await change('click', () => button.click())
    expect($(shelf, 'b').textContent).toBe('2')
    await change('add a control', () => shelf.append(counter))
    expect(counter.textContent).toBe('2')
    await change('re-point a control', () => counter.setAttribute('data-paginator-current', 's1'))
    expect(counter.textContent).toBe('1')
    await change('remove a control', () => counter.remove())
    await change('add a shelf', () => addShelves(parent, ['extra']))
    await change('remove a shelf', () => {
      paginators.pop()?.destroy()
      parent.lastChild.remove()
    })
    await clear()
    return { together, oneByOne, changes }
  }

  test('each further shelf costs the same to mount, and adds nothing to a change', async () => {
    countOperations()
    const [few, more, most] = [await costsWith(2), await costsWith(5), await costsWith(8)]
    expect(most.changes).toEqual(few.changes)
    expect(most.together - more.together).toBe(more.together - few.together)
    expect(most.oneByOne - more.oneByOne).toBe(more.oneByOne - few.oneByOne)
  })
})

test('a node added beside many roots is reported to no more observers than beside a few', async () => {
  let notified = 0
  const Real = window.MutationObserver
  jest.spyOn(window, 'MutationObserver').mockImplementation(
    (listener) =>
      new Real((records, observer) => {
        notified++
        listener(records, observer)
      }),
  )
  async function countAfterAdding(numRoots) {
    for (let i = 0; i < numRoots; i++) paginators.push(createPaginator(inBody()))
    await settle()
    notified = 0
    inBody()
    await settle()
    return notified
  }
  expect([await countAfterAdding(2), await countAfterAdding(10)]).toEqual([1, 1])
})

test('only the roots inside a moved or mirrored element are told', async () => {
  const told = []
  const [a, b] = [inBody(), inBody()]
  const watch = (box, name) =>
    watchAncestors(
      box.appendChild(document.createElement('div')),
      () => told.push(`${name} direction`),
      () => told.push(`${name} move`),
    )
  const stopA = watch(a, 'a')
  document.body.append(a, b)
  // This root starts after its parent has moved.
  const stopB = watch(b, 'b')
  await settle()
  b.dir = 'rtl'
  await settle()
  expect(told).toEqual(['a move', 'b direction'])
  stopA()
  stopB()
})

describe('a control follows its owner', () => {
  function show(html, ...selectors) {
    const box = inBody()
    box.innerHTML = html
    paginators = selectors.map((selector) => createPaginator(selector, { scrollDuration: 0 }))
    return box
  }
  const COUNTER = '<b data-paginator-current></b>'

  test('when the element around it names another paginator', async () => {
    const html = `<div id="a">${ITEMS}</div><div id="b">${ITEMS}</div><nav data-paginator="a">${COUNTER}</nav>`
    const box = show(html, '#a', '#b')
    paginators[1].goTo(2)
    $(box, 'nav').setAttribute('data-paginator', 'b')
    await settle()
    expect(box.textContent).toBe('3')
  })

  test.each(['', 'id="outer"'])('when a paginator starts and stops inside <div %s>', async (id) => {
    const html = `<div class="outer" ${id}>${ITEMS}<div class="inner">${ITEMS}<p>${COUNTER}</p></div></div>`
    const box = show(html, '.outer')
    paginators[0].goTo(1)
    expect(box.textContent).toBe('2')
    const inner = createPaginator('.inner')
    paginators[0].goTo(2)
    expect(box.textContent).toBe('1')
    inner.destroy()
    await settle()
    expect(box.textContent).toBe('3')
  })

  test('when it is clicked as soon as the root has its id', () => {
    const box = show(`<div>${ITEMS}</div><a data-paginator="late" data-goto="2"></a>`, 'main div')
    $(box, 'div').id = 'late'
    $(box, 'a').click()
    expect(paginators[0].page).toBe(2)
  })
})
