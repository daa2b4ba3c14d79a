import { expect, test } from 'vitest';
import { sampleFault } from '../diagnostics/sampleFault.test-data';
import type { Offer } from '../model/capabilities';
import { createSecrets } from '../secrets/secrets';
import { createInsights, knownInsight } from './insights';

test('a row keeps its explanation while its repeat is being looked into', async () => {
  const host: Offer = { diagnosis: { explain: async (fault) => ({ ...fault, rule: 'effect-loop' }) } };
  const insights = createInsights(host, fetch, createSecrets());
  await insights(sampleFault('loop'));
  expect(knownInsight(insights, sampleFault('loop')).rule).toBe('effect-loop');
  expect(knownInsight(insights, sampleFault('other')).rule).toBeUndefined();
});
