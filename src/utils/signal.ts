/** A value that changes over time. `get` returns the same value until listeners have been told. */
export interface Source<T> {
  get(): T;
  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
}

export interface Signal<T> extends Source<T> {
  set(value: T): void;
}

export function createSignal<T>(initial: T): Signal<T> {
  let value = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next) {
      if (Object.is(next, value)) return;
      value = next;
      for (const listener of [...listeners]) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function update<T extends object>(signal: Signal<T>, changes: Partial<T>): void {
  signal.set({ ...signal.get(), ...changes });
}

export interface Batched<T> extends Source<T> {
  changed(): void;
}

/** Creates a source for data that changes in bursts. The first change is announced at once, and the rest in batches. */
export function createBatched<T>(snapshot: () => T, intervalMs: number): Batched<T> {
  const signal = createSignal(snapshot());
  let waiting = false;
  let lastTold = 0;
  return {
    get: signal.get,
    subscribe: signal.subscribe,
    changed() {
      if (waiting) return;
      waiting = true;
      const tell = () => {
        waiting = false;
        lastTold = Date.now();
        signal.set(snapshot());
      };
      setTimeout(tell, Math.max(0, lastTold + intervalMs - Date.now()));
    },
  };
}
