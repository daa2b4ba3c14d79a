import type { Asset } from '../../model/assets';
import { PlaceLink } from '../../ui/widgets/PlaceLink';
import { Prose } from '../../ui/widgets/Prose';
import { formatBytes, formatDuration } from '../../utils/format';

const TONES: Partial<Record<Asset['status'], string>> = {
  failed: 'error',
  crashed: 'error',
  deleted: 'warning',
  'left out': 'warning',
};

export function AssetRow({ asset, position }: { asset: Asset; position: number }) {
  const { name, url, kind, origin, status, httpStatus, bytes, ms, stamp, explanation, place, isLibrary } = asset;
  return (
    <tr data-devbar="asset" data-status={status}>
      <td className="muted">{status === 'left out' ? '–' : position}</td>
      <th scope="row">
        <code className={isLibrary ? 'muted' : 'asset-own'} title={url}>
          {name}
        </code>{' '}
        {place && <PlaceLink place={place} />}
        {explanation && (
          <p className={TONES[status] ?? 'muted'}>
            <Prose text={[explanation.cause, explanation.fix?.message].join(' ')} />
          </p>
        )}
      </th>
      <td className="asset-extra muted">{kind}</td>
      <td>{origin}</td>
      <td className={TONES[status] ?? 'muted'}>
        {httpStatus && httpStatus >= 400 ? `${status}, ${httpStatus}` : status}
      </td>
      <td className="asset-figure">{formatBytes(bytes)}</td>
      <td className="asset-figure asset-extra">{formatDuration(ms)}</td>
      <td className="asset-extra muted">{stamp}</td>
    </tr>
  );
}
