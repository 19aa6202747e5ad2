import type { InternalBehaviour } from '../pager/internal'
import type { SnappyScrollPaginatorProps } from './SnappyScrollPaginator'

/** Prepends behaviours to the `behaviours` prop, so that those of inner HOCs start first. */
export function addBehaviours<Props extends object>(
  props: Props,
  added: InternalBehaviour<never>[],
): Props {
  const { behaviours = [] } = props as SnappyScrollPaginatorProps
  return { ...props, behaviours: [...added, ...behaviours] }
}
