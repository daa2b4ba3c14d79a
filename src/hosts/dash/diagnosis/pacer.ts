const SLICE_MS = 6;

export type Pacer = ReturnType<typeof createPacer>;

/** Pauses the checks after each slice of time so that the page stays responsive, and measures the time that they use. */
export function createPacer() {
  let sliceStart = performance.now();
  const pacer = {
    usedMs: 0,
    isDue: () => performance.now() - sliceStart > SLICE_MS,
    async pause() {
      if (!pacer.isDue()) return;
      pacer.usedMs += Math.min(performance.now() - sliceStart, 8 * SLICE_MS);
      await new Promise((resume) => setTimeout(resume));
      sliceStart = performance.now();
    },
    /** Maps a long list, with pauses. */
    async flatMap<Item, Result>(items: readonly Item[], map: (item: Item) => Result[]): Promise<Result[]> {
      const results: Result[] = [];
      for (const item of items) {
        results.push(...map(item));
        if (pacer.isDue()) await pacer.pause();
      }
      return results;
    },
  };
  return pacer;
}
