import type { DiagnosticDraft } from '../src/diagnostics/diagnostic';
import type { Callback, DetailedRun } from '../src/model/callbacks';
import type { LayoutNode } from '../src/model/layout';
import { addDiagnostic, addLogLine, type Session } from '../src/store/session';

const NOON = new Date(2026, 0, 5, 12).getTime();

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const serverError: DiagnosticDraft = {
  kind: 'callback',
  origin: 'server',
  severity: 'error',
  callback: { id: 'read_tank', name: 'read_tank' },
  outputs: ['tank-gauge.children'],
  call: {
    trigger: ['timer.n_intervals'],
    arguments: [{ name: 'ticks', value: '3', role: 'Input', source: 'timer.n_intervals' }],
  },
  explanation: { cause: "`SENSORS` has no key `'liters'`.", fix: { message: "Did you mean `'litres'`?" } },
  trace: {
    type: 'KeyError',
    message: "'liters'",
    frames: [
      {
        file: 'app.py',
        line: 15,
        column: 12,
        endColumn: 29,
        function: 'read_tank',
        id: 'frame',
        locals: [{ name: 'ticks', value: '3' }],
        source: { start: 14, lines: ['def read_tank(ticks):', '    return SENSORS["liters"]  # in the cellar'] },
      },
      { file: '_callback.py', line: 65, function: '_invoke_callback', library: 'dash' },
    ],
  },
};

export const warning: DiagnosticDraft = {
  kind: 'report',
  origin: 'browser',
  severity: 'warning',
  trace: { type: '', message: 'The gauge is drawn smaller than its labels.', frames: [] },
};

export function addErrors(session: Session): void {
  addDiagnostic(session, warning);
  times(16, () => addDiagnostic(session, serverError));
}

export function addLogLines(session: Session, count: number): void {
  const lines = [
    { level: 'info', source: 'stdout', callback: 'read_tank', text: 'Pump \x1b[32mrunning\x1b[0m' },
    { level: 'debug', source: 'sensors', text: 'Polled 4 sensors' },
    { level: 'warning', source: 'sensors', text: 'The cellar sensor is slow' },
    { level: 'error', source: 'traceback', callback: 'read_tank', text: "KeyError: 'liters'" },
  ] as const;
  times(count, (index) => addLogLine(session, { time: NOON + index * 900, ...(lines[index % 4] ?? lines[0]) }));
}

export function callback(name: string, inputs: string[], outputs: string[], state: string[] = []): Callback {
  const refs = (names: string[]) =>
    names.map((text) => ({ id: text.split('.')[0] ?? '', prop: text.split('.')[1] ?? '' }));
  return { id: name, name, inputs: refs(inputs), outputs: refs(outputs), state: refs(state) };
}

export const callbacks = [
  callback('choose_tank', ['site.value'], ['tank.options', 'tank.value']),
  callback('read_tank', ['tank.value', 'timer.n_intervals'], ['tank-gauge.children'], ['unit.value']),
  callback('warn_if_low', ['tank-gauge.children'], ['alert.hidden']),
];

export const runs: DetailedRun[] = [
  {
    id: 1,
    action: 1,
    callback: 'choose_tank',
    status: 'done',
    start: NOON,
    end: NOON + 40,
    serverMs: 31,
    trigger: ['site.value'],
    inputs: { 'site.value': 'Cellar' },
    outputs: { 'tank.options': ['North', 'South'], 'tank.value': 'North' },
  },
  {
    id: 2,
    action: 1,
    callback: 'read_tank',
    status: 'failed',
    start: NOON + 50,
    waitMs: 10,
    end: NOON + 180,
    error: "KeyError: 'liters'",
  },
];

export function node(key: string, type: string, props: LayoutNode['props'], children?: LayoutNode[]): LayoutNode {
  return { key, id: key, type, props: { id: key, ...props }, children };
}

export const layout = [
  node('page', 'Div', { style: { padding: 12 } }, [
    node('tank', 'Dropdown', { options: ['North', 'South'], value: 'North', clearable: false }),
    node('tank-gauge', 'Div', { children: '310 litres' }),
  ]),
];
