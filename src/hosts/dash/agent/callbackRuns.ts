import type { Diagnostic } from '../../../diagnostics/diagnostic';
import { titleOf } from '../../../diagnostics/trace';
import { type DetailedRun, formatProp, type Rendering, type RunCause } from '../../../model/callbacks';
import { MASK } from '../../../secrets/secrets';
import { contained, type Session } from '../../../store/session';
import { traceOfThrown } from '../../../traces/javascript';
import type { Source } from '../../../utils/signal';
import { type Call, watchCallQueues } from '../renderer/callQueues';
import { propRef } from '../renderer/ids';
import type { PropChanges } from '../renderer/propChanges';
import type { RendererState, RunResult } from '../renderer/state';
import type { CallbackRequest, RequestWatcher } from './dashRequests';
import type { DeferredCode } from './logEntry';
import type { PasswordFields } from './passwordFields';
import { factsOfBody, flattenProps } from './responseFacts';
import type { FailureLister } from './runFailures';

interface Listeners {
  deferred: Promise<DeferredCode>;
  changes: PropChanges;
  passwords: PasswordFields;
  listFailure: FailureLister;
  /** How many saves the page has followed. */
  edits: Source<number>;
  /** Returns why the page is being rendered, which is also the cause of its initial calls. */
  causeOfDrawing(): RunCause;
  followRender(report: (render: Rendering) => void): void;
  /** Called before the renderer applies the result. */
  onResult(result: RunResult, call: Call, outputs: string[], text?: string): void;
}

function inputsOf(call: Call, state: RendererState, passwords: PasswordFields): Record<string, unknown> {
  return Object.fromEntries(
    call.read(state).map(({ dependency, value }) => {
      const ref = propRef(dependency);
      return [formatProp(ref), value && ref.prop === 'value' && passwords.has(ref.id) ? MASK : value];
    }),
  );
}

function causeOfTrigger(trigger: string[]): RunCause | undefined {
  if (!trigger.length) return undefined;
  return trigger.every((prop) => prop.endsWith('.n_intervals')) ? 'timer' : 'user';
}

/** Keeps the history of runs, from the renderer's calls and their requests. */
export function watchRuns(session: Session, listeners: Listeners) {
  const { deferred, changes, passwords, listFailure, onResult, edits, causeOfDrawing, followRender } = listeners;
  const requested = new Map<string, { time: number; action: number }>();
  const running = new Map<string, number>();
  const totals = new Map<string, { runs: number; failures: number; lastRun: number; lastAction: number }>();
  // A request goes out just before its call shows up in the renderer's state.
  let unclaimed: { request: CallbackRequest; run?: number }[] = [];
  const answers = new Map<number, string>();
  let lastRun = 0;
  let lastAction = 0;

  const findRun = (id: DetailedRun['id']) => session.state.runs.all.findLast((run) => run.id === id);
  const changeRun = (id: number, changes: Partial<DetailedRun>) =>
    session.dispatch({ type: 'runs/changed', id, changes });

  const noteError =
    (run: number) =>
    ({ id, captured }: Diagnostic) => {
      changeRun(run, { error: titleOf(captured.trace), errorId: id });
      if (run) session.dispatch({ type: 'diagnostics/linkedToRun', id, run });
    };

  function noteRequested(calls: Call[], waiting: Set<string>) {
    let newAction: number | undefined;
    for (const call of calls) {
      const inherited = totals.get(call.after ?? '')?.lastAction;
      if (inherited === undefined) newAction ??= ++lastAction;
      const { time = Date.now() } = (waiting.has(call.instance) && requested.get(call.instance)) || {};
      requested.set(call.instance, { time, action: inherited ?? newAction ?? 0 });
      const older = running.get(call.instance);
      if (older) changeRun(older, { status: 'superseded' });
    }
  }

  function fail(id: number, callback: string, error: string) {
    const [total, run] = [totals.get(callback), findRun(id)];
    if (!total) return;
    total.failures++;
    for (const [call, runId] of running) if (runId === id) running.delete(call);
    changeRun(total.lastRun, { totals: { runs: total.runs, failures: total.failures } });
    const status = run?.status === 'superseded' ? 'superseded' : 'failed';
    changeRun(id, { end: Date.now(), status, error: run?.error ?? session.secrets.mask(error) });
  }

  const finish = contained(session, (id: number, call: Call, result: RunResult) => {
    const callback = call.spec.output;
    const isSuperseded = findRun(id)?.status === 'superseded';
    const text = answers.get(id);
    answers.delete(id);
    if (running.get(call.instance) === id) running.delete(call.instance);
    if ('error' in result) {
      const { error } = result;
      fail(id, callback, error instanceof Response ? `HTTP ${error.status}` : titleOf(traceOfThrown(error)));
      return listFailure({ spec: call.spec, inputs: findRun(id)?.inputs ?? {} }, error, noteError(id));
    }
    const outputs = flattenProps(result.data);
    const didSomething = Object.keys(outputs).length > 0 || call.spec.no_output;
    changeRun(id, {
      end: Date.now(),
      outputs,
      scriptMs: call.takeScriptTime(),
      status: isSuperseded ? 'superseded' : didSomething ? 'done' : 'no-update',
    });
    if (isSuperseded) return;
    for (const output of Object.keys(outputs)) changes.note(output, { callback, run: id });
    if (Object.keys(outputs).length) followRender((render) => changeRun(id, { render }));
    onResult(result, call, Object.keys(outputs), text);
  });

  function start(call: Call, state: RendererState): number {
    const id = ++lastRun;
    const callback = call.spec.output;
    const { time = Date.now(), action = ++lastAction } = requested.get(call.instance) ?? {};
    requested.delete(call.instance);
    const { runs = 0, failures = 0 } = totals.get(callback) ?? {};
    const parent = findRun(totals.get(call.after ?? '')?.lastRun ?? 0);
    totals.set(callback, { runs: runs + 1, failures, lastRun: id, lastAction: action });
    running.set(call.instance, id);
    const sent = unclaimed.find(({ request, run }) => !run && request.callback === callback);
    if (sent) sent.run = id;
    const inputs = inputsOf(call, state, passwords);
    const run: DetailedRun = {
      id,
      callback,
      action,
      cause: call.cause ?? parent?.cause ?? causeOfTrigger(call.trigger) ?? causeOfDrawing(),
      parent: parent?.id,
      edit: edits.get(),
      status: 'running',
      start: Date.now(),
      waitMs: Date.now() - time,
      trigger: call.trigger,
      inputs,
      oldInputs: Object.fromEntries(
        call.trigger.flatMap((prop) => (inputs[prop] === MASK ? [] : [[prop, changes.get(prop)?.before]])),
      ),
      totals: { runs: runs + 1, failures },
    };
    const request = sent && { request: sent.request.id, body: sent.request.body, sentBytes: sent.request.body.length };
    session.dispatch({ type: 'runs/started', run: { ...run, ...request } });
    return id;
  }

  return {
    watchState: watchCallQueues({
      onRequested: noteRequested,
      onStarted(call, result, state) {
        const id = start(call, state);
        if ('then' in result) void result.then((ended) => finish(id, call, ended));
        else finish(id, call, result);
      },
    }),
    watchRequest(request: CallbackRequest): RequestWatcher {
      const sent = { request, run: request.isPoll ? totals.get(request.callback)?.lastRun : undefined };
      unclaimed.push(sent);
      return {
        onListed: (entry) => noteError(sent.run ?? 0)(entry),
        onNoResult: contained(session, () => fail(sent.run ?? 0, request.callback, 'No result')),
        onResponse: contained(session, ({ headers }) => {
          unclaimed = unclaimed.filter((other) => other !== sent && !other.run).slice(-100);
          if (!request.isPoll) void deferred.then((code) => changeRun(sent.run ?? 0, code.factsOfHeaders(headers)));
        }),
        onBody: contained(session, (body, text) => {
          const facts = factsOfBody(body);
          if (sent.run && !Object.keys(facts.patches ?? {}).length) answers.set(sent.run, text);
          changeRun(sent.run ?? 0, facts);
          for (const prop of Object.keys(facts.sideUpdates ?? {}))
            changes.note(prop, { callback: request.callback, run: sent.run });
        }),
      };
    },
  };
}
