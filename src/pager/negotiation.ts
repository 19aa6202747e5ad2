// The pager holds no page state. It reports a wish, and takes the owner's next `page` as the answer.
import { supports } from '../util/dom'
import { after, all, createSlot } from '../util/events'
import { asFunction } from '../util/range'
import type { PageName, Source } from './options'
import { allows, isByVisitor, toPage } from './pages'
import type { Move, Pager } from './types'

/** An owner may answer 500 ms late, as through a transition or a store. Silence beyond this is a refusal. */
const PATIENCE_MS = 600

const BY_LAYOUT: Move = { source: 'layout', immediate: true }

/** A page that was reported, and has not come back as `page` yet. */
interface Wish {
  page: number
  move: Move
  expiresAt: number
}

interface Verdict {
  page: number
  move?: Move
  /** The owner has yet to hear of this change. */
  isNews?: boolean
}

export interface Negotiation {
  request: (page: number, move: Move) => void
  /** Says which number the content in view has after a change of layout. Returns the start page, if that is to show instead. */
  renumber(page: number, isVisitors: boolean): number | undefined
  /** Works the page out from the current settings. Returns the move, and what is left to do after it. */
  settle(): { move: Move | undefined; finish: () => void }
  stopWaiting: () => void
}

export function createNegotiation(pager: Pager, askOwner: () => void): Negotiation {
  let wishes: Wish[] = []
  // The request that the next update answers.
  let pending: Move | undefined
  // The owner's last `page`, and the number that the same content has got since.
  let word = pager.settings.page
  let renumbered: number | undefined
  // The start page, for as long as nobody has moved from it and changing content may move it.
  let start: number | PageName | undefined = word
  let hadPages = false
  let isOverdue = false
  const patience = createSlot()

  function report(page: number, previousPage: number, source: Source): void {
    const triggeredFromScroll = source === 'wheel' || source === 'scroll'
    asFunction(pager.options.onPaginate)?.(page, pager.el, {
      triggeredFromScroll,
      source,
      previousPage,
    })
  }

  function wish(page: number, previous: number, move: Move): void {
    wishes = wishes.filter((other) => other.page !== page)
    wishes.push({ page, move, expiresAt: Date.now() + PATIENCE_MS })
    report(page, previous, move.source)
  }

  function request(asked: number, move: Move): void {
    const previous = pager.target
    const page = toPage(asked, pager.numPages)
    if (isByVisitor(move.source) && !move.isArrival && !allows(pager, page)) {
      if (!move.stay) request(previous, { source: move.source })
      return
    }
    pager.target = page
    pending = move
    if (page !== previous) wish(page, previous, move)
    askOwner()
  }

  /** Leaves the root where it is until the owner has had its time, and then follows the owner. */
  function wait(): void {
    const giveUp = (): void => {
      patience.clear()
      isOverdue = true
      pager.update()
    }
    // An empty animation tells tests and tools that wait for stillness that the root may yet move.
    const notice = supports(pager.el, 'animate') ? pager.el.animate(null, PATIENCE_MS) : undefined
    patience.put(all(after(PATIENCE_MS, giveUp), () => notice?.cancel()))
  }

  function judge(): Verdict {
    const { page: previous, target, numPages, settings } = pager
    const owners = toPage(settings.page, numPages)
    const isNewWord = settings.page !== word
    word = settings.page

    const isGranted = pending !== undefined && target === owners
    const ownerMoves = owners !== previous && (isNewWord || isGranted)
    const isConfirmed = renumbered === previous && owners === previous
    const isAgreed = renumbered === owners
    if (isConfirmed) patience.clear()
    if (ownerMoves || isConfirmed || isOverdue) renumbered = undefined
    const page = renumbered === undefined ? owners : toPage(renumbered, numPages)

    if (!hadPages) return { page, move: BY_LAYOUT, isNews: page !== owners }
    if (pending && page === target) return { page, move: pending }
    if (page === previous) return { page, move: isOverdue ? { source: 'prop' } : undefined }
    if (isAgreed || renumbered !== undefined) return { page, move: BY_LAYOUT, isNews: true }

    const echoed = wishes.find((each) => each.page === page)
    const isInTime = echoed && Date.now() < echoed.expiresAt
    return { page, move: isInTime ? echoed.move : { source: 'prop' }, isNews: !echoed }
  }

  function settle(): ReturnType<Negotiation['settle']> {
    const previous = pager.page
    const isUnanswered = pending !== undefined
    const { page, move, isNews } = judge()
    const isByLayout = move === BY_LAYOUT
    if (page !== previous) {
      // An answer settles the wishes before it too. Any other change makes them all stale.
      const answered = wishes.findIndex((each) => each.page === page)
      wishes = answered < 0 ? [] : wishes.slice(answered + 1)
      if (!isByLayout) start = undefined
    }
    // A numbered start page is kept by its content, once the list has reached it.
    if (typeof start === 'number' && start > 0 && start === page) start = undefined

    if (move) patience.clear()
    else if (isUnanswered && pager.isScrolling) wait()
    pending = undefined
    isOverdue = false
    hadPages = pager.numPages > 0
    pager.page = pager.target = page

    const finish = (): void => {
      if (!isNews || !pager.numPages) return
      if (!isByLayout) return report(page, previous, 'prop')
      if (page === toPage(word, pager.numPages)) return report(page, previous, 'layout')
      wait()
      wish(page, previous, BY_LAYOUT)
      askOwner()
    }
    return { move, finish }
  }

  function renumber(page: number, isVisitors: boolean): number | undefined {
    if (isVisitors) start = undefined
    const kept = start === undefined ? page : toPage(start, pager.numPages)
    const isOwners = kept === toPage(word, pager.numPages) && (kept === pager.page || !hadPages)
    renumbered = isOwners || !pager.numPages ? undefined : kept
    return start === undefined ? undefined : kept
  }

  return { request, renumber, settle, stopWaiting: patience.clear }
}
