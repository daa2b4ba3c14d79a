import fc from 'fast-check';
import { afterAll, vi } from 'vitest';

fc.configureGlobal({ seed: 20_26, numRuns: 200 });

// Test files share a process, so none may leave a fake behind for the next.
afterAll(() => void vi.useRealTimers().unstubAllGlobals().restoreAllMocks());
