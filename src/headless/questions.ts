/** Answers a coding agent, whose question has come through the server's log. Nothing here changes the page. */
import type { PageAnswer } from '../../protocol/routes';
import { call } from '../protocol/client';
import type { Question } from '../protocol/protocol';
import { asText } from '../utils/json';
import { namingFrom } from './findings';
import type { Reading } from './reading';
import { callback } from './tools/callback';
import { component } from './tools/component';
import { errors } from './tools/errors';
import { inspect, selection } from './tools/inspect';
import { logs } from './tools/logs';
import { runs } from './tools/runs';

const TOOLS = new Map(Object.entries({ errors, logs, runs, callback, component, inspect, selection }));
const WAIT_MS = 3000;

const page = Math.random().toString(16).slice(2);
const answered = new Set<string>();
let isListening = false;

const sleep = (ms: number) => new Promise((resume) => setTimeout(resume, ms));

/** Waits for the page to be idle, since a coding agent asks right after a save and wants answers about the new code. */
async function untilIdle({ host }: Reading) {
  const { activity, reload, layout, survey } = host();
  if (!isListening) {
    isListening = true;
    // A host may collect its tree and its runs only once it has a subscriber.
    layout?.subscribe(() => {});
    await sleep(600);
  }
  const isBusy = () => activity?.isBusy() || reload?.status.get().state === 'updating';
  const deadline = Date.now() + WAIT_MS;
  do await sleep(200);
  while (isBusy() && Date.now() < deadline);
  await Promise.race([survey?.load().then(({ check }) => check?.()), sleep(WAIT_MS)]);
}

export async function answerQuestion(reading: Reading, { id, tool, given }: Question): Promise<void> {
  if (answered.has(id)) return;
  answered.add(id);
  const send = (answer?: PageAnswer['answer']) => call(reading.endpoint, 'POST answer', { id, page, answer });
  await send(); // This tells the server that a page is open. It refuses a page on another machine.
  await untilIdle(reading);
  const { state, note } = reading.host().reload?.status.get() ?? {};
  const about = {
    address: reading.session.secrets.mask(location.pathname),
    hotReload: state === 'on' ? undefined : state,
    lastSave: note,
    stillRunning: reading.host().activity?.isBusy() || undefined,
  };
  const naming = namingFrom(asText(given.folder) ?? '', reading.sourceRoots);
  try {
    const found = (await TOOLS.get(tool)?.({ ...reading, naming }, given)) ?? {
      problem: 'This page has an older dev bar. Reload it.',
    };
    await send({ ...about, ...found });
  } catch (error) {
    await send({ ...about, problem: `The dev bar could not answer: ${error}` });
  }
}
