import type { Rendering } from '../../../model/callbacks';

/** A frame that takes longer than this was delayed by work. */
const FRAME_MS = 25;
const LONGEST_MS = 10_000;

/** The component boundaries call these. They do nothing unless a result is being drawn. */
interface RenderMarks {
  /** Called when React is about to render this component, which means that it has finished the previous one. */
  onRender(type: string, id?: string): void;
  onCommit(): void;
}

export interface RenderTimer extends RenderMarks {
  follow(report: (rendering: Rendering) => void): void;
}

export function timeRenders(): RenderTimer {
  let drawing: (RenderMarks & { end(): void }) | undefined;

  /** Follows the main thread from now until it is idle again, or the next result comes. */
  function follow(report: (rendering: Rendering) => void): void {
    drawing?.end();
    const rendering: Rendering = { ms: 0, components: 0 };
    const graphs: NonNullable<Rendering['slowest']>[] = [];
    let last: Rendering['slowest'];
    let [since, markedAt, renderingMs] = [performance.now(), 0, 0];

    function onCommit() {
      if (!last || !markedAt) return;
      last.ms = performance.now() - markedAt;
      [renderingMs, markedAt] = [renderingMs + last.ms, 0];
      if (last.ms > (rendering.slowest?.ms ?? 0)) rendering.slowest = last;
    }

    /** Counts the time since the last step, if it is longer than `least`. */
    function step(least = 0): number {
      const busy = performance.now() - since;
      since += busy;
      if (busy > least) rendering.ms += busy;
      // A graph draws after React has finished, and so does a lone component's effect.
      const late = graphs.length === 1 ? graphs[0] : rendering.components === 1 ? last : undefined;
      const lateMs = rendering.ms - renderingMs + (late?.ms ?? 0);
      const slowest = late && lateMs > (rendering.slowest?.ms ?? 0) ? { ...late, ms: lateMs } : rendering.slowest;
      report({ ...rendering, slowest });
      return busy;
    }

    const own = {
      onCommit,
      onRender(type: string, id?: string) {
        onCommit();
        [last, markedAt] = [{ type, id, ms: 0 }, performance.now()];
        rendering.components++;
        if (type === 'Graph') graphs.push(last);
      },
      end() {
        step(rendering.ms && FRAME_MS);
        drawing = undefined;
      },
    };
    drawing = own;
    const nextFrame = (calm: number) =>
      requestAnimationFrame(() => {
        if (drawing !== own) return;
        // plotly draws in several steps, with idle frames between them.
        const quiet = step(FRAME_MS) > FRAME_MS ? 0 : calm + 1;
        if (quiet > (graphs.length ? 5 : 1) || rendering.ms > LONGEST_MS) drawing = undefined;
        else nextFrame(quiet);
      });
    setTimeout(() => {
      if (drawing !== own) return;
      step();
      // A hidden page gets no frames.
      if (document.hidden) drawing = undefined;
      else nextFrame(0);
    });
  }

  return {
    follow,
    onRender: (type, id) => drawing?.onRender(type, id),
    onCommit: () => drawing?.onCommit(),
  };
}
