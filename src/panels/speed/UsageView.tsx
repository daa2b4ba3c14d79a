import { useEffect, useState } from 'react';
import type { Callback, DetailedRun } from '../../model/callbacks';
import type { Speed } from '../../model/capabilities';
import type { Usage } from '../../timing/timing';
import { useIsShown } from '../../ui/visibility';
import { formatBytes, formatClock, formatDuration } from '../../utils/format';

const POLL_MS = 2000;
const LISTED_RUNS = 5;

export function useUsage(speed: Speed): readonly Usage[] {
  const [samples, setSamples] = useState<readonly Usage[]>([]);
  const isShown = useIsShown();
  useEffect(() => {
    if (!isShown) return;
    const read = () => speed.usage?.().then(setSamples);
    void read();
    const timer = setInterval(read, POLL_MS);
    return () => clearInterval(timer);
  }, [speed, isShown]);
  return samples;
}

/** Draws a step chart, in which each value applies from the previous sample to its own. */
function Chart({ title, samples, values }: { title: string; samples: readonly Usage[]; values: number[] }) {
  const [first = 0, last = 0] = [samples[0]?.time, samples.at(-1)?.time];
  const top = Math.max(...values, 1e-9);
  const xs = samples.map(({ time }) => (100 * (time - first)) / Math.max(last - first, 1));
  const steps = values.map((value, index) => `V${100 - (95 * value) / top}H${xs[index]}`);
  return (
    <figure className="usage-chart">
      <figcaption>{title}</figcaption>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={title}>
        <path d={`M0 100${steps.join('')}V100z`} />
      </svg>
    </figure>
  );
}

interface UsageViewProps {
  samples: readonly Usage[];
  runs: readonly DetailedRun[];
  callbacks: readonly Callback[];
  onSelect(run: DetailedRun): void;
}

export function UsageView({ samples, runs, callbacks, onSelect }: UsageViewProps) {
  // A restart resets the CPU time to zero.
  const spent = samples.map(({ cpuMs }, index) => Math.max(0, cpuMs - (samples[index - 1]?.cpuMs ?? cpuMs)));
  const rates = spent.map((ms, index) =>
    Math.min(1, ms / Math.max(1, (samples[index]?.time ?? 0) - (samples[index - 1]?.time ?? 0))),
  );
  const held = samples.map(({ bytes = 0 }) => bytes);

  function listRuns(
    heading: string,
    amountOf: (run: DetailedRun) => number | undefined,
    format: (amount?: number) => string,
  ) {
    const top = runs.filter(amountOf).sort((a, b) => (amountOf(b) ?? 0) - (amountOf(a) ?? 0));
    return (
      <div>
        {top.length > 0 && <h3>{heading}</h3>}
        {top.slice(0, LISTED_RUNS).map((run) => (
          <p key={run.id}>
            <button type="button" className="link" onClick={() => onSelect(run)}>
              {callbacks.find(({ id }) => id === run.callback)?.name}
            </button>{' '}
            {format(amountOf(run))} <span className="muted">at {formatClock(run.start)}</span>
          </p>
        ))}
      </div>
    );
  }

  return (
    <>
      <h2>The server, since this page opened</h2>
      <div className="usage">
        <Chart
          title={`Memory: ${formatBytes(held.at(-1))} now, ${formatBytes(Math.max(0, ...held))} at most`}
          samples={samples}
          values={held}
        />
        {listRuns(
          'Runs that increased it',
          ({ timing }) => timing?.raisedBytes,
          (bytes) => `+${formatBytes(bytes)}`,
        )}
        <Chart
          title={`Processor time: ${formatDuration(spent.reduce((a, b) => a + b, 0))}`}
          samples={samples}
          values={rates}
        />
        {listRuns('Runs that used the most', ({ timing }) => timing?.cpuMs, formatDuration)}
      </div>
    </>
  );
}
