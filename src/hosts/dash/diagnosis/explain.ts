import { inChromiumWords } from '../../../diagnostics/browserWording';
import { type DiagnosticDraft, mainPlace } from '../../../diagnostics/diagnostic';
import type { LabelledPlace } from '../../../diagnostics/places';
import type { OnRuleFailure } from '../../../diagnostics/rule';
import { explainWith } from '../../../diagnostics/runner';
import { userFrame } from '../../../diagnostics/trace';
import { formatProp } from '../../../model/callbacks';
import { parsePythonTraceback } from '../../../traces/python';
import type { CallbackPart } from '../callbacks/serverQuestions';
import type { LayoutPath } from '../renderer/state';
import { RULES } from './allRules';
import type { DashContext } from './context';
import { withInlineFrames } from './locations/inlineFrames';
import { trailsOf } from './locations/trails';
import { withMissingImports } from './python/imports';
import { appView } from './views/appView';

/** A worker on another machine reports only its traceback's text, inside Dash's own error. */
function withJobTrace(fault: DiagnosticDraft): DiagnosticDraft {
  const trace = fault.trace.type === 'BackgroundCallbackError' ? parsePythonTraceback(fault.trace.message) : undefined;
  return trace ? { ...fault, trace } : fault;
}

/** The line of a callback to show when no frame is the user's own. */
function partToBlame({ kind, facts: { result } = {} }: DiagnosticDraft): CallbackPart {
  if (result) return result.line ? { line: result.line } : 'definition';
  return kind === 'crash' ? 'result' : 'declaration';
}

/** As in `columns[2].id`, which the prop check names. */
function pathToBadValue({ trace, facts }: DiagnosticDraft): LayoutPath {
  const named = /Invalid (?:argument|component prop) `(.*?)`/.exec(trace.message)?.[1] ?? facts?.crash?.prop ?? '';
  const keys = named.split(/[.[\]]+/).filter(Boolean);
  return keys[0] === 'children' ? [] : keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key));
}

function withoutRepeats(places: LabelledPlace[]): LabelledPlace[] {
  return places.filter(
    ({ place }, index) =>
      index === places.findIndex((first) => first.place.path === place.path && first.place.line === place.line),
  );
}

/** A cause and a fix where a rule is sure, and always a place in the user's code where one is known. */
export async function explainFault(
  given: DiagnosticDraft,
  context: DashContext,
  onFailure: OnRuleFailure,
): Promise<DiagnosticDraft> {
  const { server, config } = context;
  const fault = withJobTrace(given);
  const { facts = {} } = fault;
  // An inline script runs before the renderer starts, and may belong to a callback.
  const callbacks = await (facts.inlineScript ? context.callbacks.first() : context.callbacks.current());
  const app = appView(context, callbacks);
  const own = callbacks.find(({ id }) => id === fault.callback?.id);
  const name = own?.hidden ? own.name : (fault.callback?.name ?? own?.name);
  const subject = name ? `\`${name}\`` : 'the callback';
  const known = { fault, facts, callback: own, subject, app };
  const [found, trails, ...located] = await Promise.all([
    fault.rule ? undefined : explainWith(RULES, { ...known, fault: inChromiumWords(fault) }, onFailure),
    trailsOf(known),
    ...(facts.crash?.lineages ?? []).map((lineage, index) =>
      server.locate(lineage, index ? [] : pathToBadValue(fault)),
    ),
  ]);

  const callback = own ?? callbacks.find(({ id }) => id === found?.callback?.id);
  const ofRule = found?.places ?? fault.places ?? [];
  const needsPlace = callback && !ofRule.length && (!userFrame(fault.trace) || callback.script);
  const ofCallback = needsPlace ? await server.placeOfCallback(callback, partToBlame(fault)) : undefined;
  const others = [...ofRule, ...(ofCallback ? [ofCallback] : []), ...(facts.unencodable?.places ?? [])];
  const built = located.flat();
  // A callback that set the bad prop is more to blame than the line that built the component.
  const isBuiltToBlame = facts.crash?.isAsBuilt && !(callback && built[0]?.label.startsWith('somewhere'));
  const builtLeads = isBuiltToBlame && !found?.placesLead;
  const insight: DiagnosticDraft = {
    ...fault,
    ...found,
    trails,
    placesLead: found?.placesLead && others.length > 0,
    callback: callback ? { id: callback.id, name: name ?? callback.name } : fault.callback,
    outputs: callback?.outputs.map(formatProp),
    places: withoutRepeats(builtLeads ? [...built, ...others] : [...others, ...built]),
  };
  const { explanation } = insight;
  if (explanation?.fix) {
    insight.explanation = {
      ...explanation,
      fix: await withMissingImports(explanation.fix, mainPlace(insight)?.path, app),
    };
  }
  return withInlineFrames(insight, callbacks, server, config);
}
