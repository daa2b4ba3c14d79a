import { formatProp, readsOf } from '../../../../model/callbacks';
import { roughSize } from '../../../../store/runs';
import { sumOf } from '../../../../timing/phases';
import { formatBytes } from '../../../../utils/format';
import type { AdviceRule } from '../../speed/adviceRule';

const LARGE_BYTES = 500_000;

const advise: AdviceRule['advise'] = ({ callback, last }, { all, componentOf }) => {
  const reads = readsOf(callback).map(formatProp);
  const stores = reads.filter((read) => componentOf(read)?.type === 'Store');
  const store = stores.find((read) => roughSize(componentOf(read)?.props.data) > LARGE_BYTES / 2);
  const filler = all.find(
    (other) => !other.callback.script && other.callback.outputs.some((output) => formatProp(output) === store),
  );
  if (!store || (last.sentBytes ?? 0) < LARGE_BYTES) return undefined;
  const from = filler ? `\`${filler.callback.name}\`` : 'The layout';
  return {
    message: `${store} is sent to the browser and back`,
    savingMs: sumOf(last.phases, 'upload', 'decode') + sumOf(filler?.last.phases ?? {}, 'encode', 'download'),
    explanation: {
      cause: `${from} sends \`${store}\` to the browser, which sends ${formatBytes(last.sentBytes)} back for each call of \`${callback.name}\`.`,
      fix: {
        message:
          'Keep the data on the server, in a variable or a cached function, and put only a key or the filter values into the Store.',
      },
    },
  };
};

export default {
  id: 'large-store',
  title: 'A large Store that is sent to the browser and back',
  advise,
} satisfies AdviceRule;
