import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const isWindows = process.platform === 'win32';

/**
 * Options for `spawn`. The child leads a process group, which Ctrl-C does not reach and which can be ended together.
 */
export const APART = { detached: !isWindows, windowsHide: true };

export function endWithChildren(pid: number | undefined): void {
  if (!pid) return;
  try {
    const taskkill = join(process.env.SYSTEMROOT ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    if (isWindows) spawnSync(taskkill, ['/F', '/T', '/PID', String(pid)]);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // The process has already ended.
  }
}

/** Waits for `work`, and resolves to undefined if the time runs out. */
export async function within<Result>(seconds: number, work: Promise<Result>): Promise<Result | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const timeIsUp = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), seconds * 1000);
  });
  return Promise.race([work, timeIsUp]).finally(() => clearTimeout(timer));
}
