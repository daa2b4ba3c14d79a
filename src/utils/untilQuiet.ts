const QUIET_MS = 250;
const MAX_WAIT_MS = 30_000;

/** The app must be quiet twice in a row, because the layout shows a callback's result only some time after its end. */
export async function untilQuiet(isBusy: () => boolean): Promise<void> {
  let wasQuiet = false;
  for (let waited = 0; waited < MAX_WAIT_MS; waited += QUIET_MS) {
    await new Promise((resume) => setTimeout(resume, QUIET_MS));
    const isQuiet = !isBusy();
    if (isQuiet && wasQuiet) return;
    wasQuiet = isQuiet;
  }
}
