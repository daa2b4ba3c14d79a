import type { ColumnProfile } from '../../../protocol/data';
import { plural } from '../../utils/plural';

function percent(part: number, whole: number): string {
  const share = (100 * part) / whole;
  return share < 1 ? '<1%' : share > 99 && share < 100 ? '>99%' : `${Math.round(share)}%`;
}

/** A histogram for numbers and dates, and the most common values for anything else. */
export function Distribution({ profile, rowCount }: { profile: ColumnProfile; rowCount: number }) {
  const { low, high, histogram, distinct, common, sampleSize } = profile;
  if (histogram) {
    const tallest = Math.max(...histogram, 1);
    const bars = histogram.map((count, step) => count && `M${step} 20v-${Math.max((20 * count) / tallest, 1)}h.9V20z`);
    return (
      <>
        <svg viewBox={`0 0 ${histogram.length} 20`} preserveAspectRatio="none" role="img">
          <title>{`Rows in equal steps: ${histogram.join(', ')}`}</title>
          <path d={bars.filter(Boolean).join('')} />
        </svg>
        <div title={`${low} to ${high}`}>{low === high ? `all ${low}` : `${low} to ${high}`}</div>
      </>
    );
  }
  if (!distinct || !common) return null;
  const shares = common.map(({ value, count }) => `${value || '""'} ${percent(count, sampleSize ?? rowCount)}`);
  return (
    <>
      <div className="common-values" title={shares.join('\n')}>
        {shares.join(', ')}
      </div>
      <div>{`${sampleSize ? 'at least ' : ''}${plural(distinct, 'different value')}`}</div>
    </>
  );
}
