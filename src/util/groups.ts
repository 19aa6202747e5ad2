import type { Cleanup } from './events'
import { getOrCreate } from './shared'

/** Sets of members by key. A key is present only while it has members. */
export type Groups<Key, Member> = Map<Key, Set<Member>>

/** Adds a member under each key, and returns the function that takes it out. */
export function addToGroups<Key, Member>(
  groups: Groups<Key, Member>,
  keys: Key[],
  member: Member,
): Cleanup {
  for (const key of keys) getOrCreate(groups, key, () => new Set<Member>()).add(member)
  return () => {
    for (const key of keys) {
      groups.get(key)?.delete(member)
      if (!groups.get(key)?.size) groups.delete(key)
    }
  }
}

/** The members under any of the keys, each once. */
export const membersOf = <Key, Member>(groups: Groups<Key, Member>, keys: Key[]): Member[] => [
  ...new Set(keys.flatMap((key) => [...(groups.get(key) ?? [])])),
]
