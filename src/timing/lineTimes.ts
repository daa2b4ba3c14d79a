import type { Frame } from '../diagnostics/places';
import type { Profile } from './timing';

export interface LineTime {
  frame: Frame;
  /** The line's time, including the user's functions that it calls. */
  totalMs: number;
  /** The line's own time, including the libraries that it calls. */
  ownMs: number;
  /** The library function that took most of the line's own time. */
  called?: Frame;
}

export const timeOf = (stacks: Profile['stacks']) => stacks.reduce((sum, { ms }) => sum + ms, 0);

/** Returns the lines sorted by their own time, longest first. */
export function lineTimesOf({ frames, stacks }: Profile): LineTime[] {
  const lines = new Map<Frame, LineTime>();
  for (const { frames: positions, ms } of stacks.toSorted((a, b) => b.ms - a.ms)) {
    const stack = positions.flatMap((position) => frames[position] ?? []);
    const own = stack.filter(({ library }) => !library);
    for (const frame of new Set(own)) {
      const line = lines.get(frame) ?? { frame, totalMs: 0, ownMs: 0 };
      lines.set(frame, line);
      line.totalMs += ms;
      if (frame !== own.at(-1)) continue;
      if (!line.ownMs) line.called = stack.find(({ library }) => library);
      line.ownMs += ms;
    }
  }
  return [...lines.values()].sort((a, b) => b.ownMs - a.ownMs);
}
