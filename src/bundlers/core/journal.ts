import { randomBytes } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Envelope, JournalEvent } from '../../../protocol/events';
import { PROTOCOL_VERSION } from '../../protocol/protocol';
import { maskPatterns } from '../../secrets/secretPatterns';
import type { LogLevel } from '../../store/logBuffer';
import { truncate } from '../../utils/preview';
import { maskServerFault } from './maskServerFault';

const RETAINED_EVENTS = 50_000;
const RETAINED_CHARACTERS = 32_000_000;
const LINE_CHARACTERS = 10_000;

export function encodeEvent({ type, ...fields }: Envelope & JournalEvent): string {
  return `${JSON.stringify({ v: PROTOCOL_VERSION, type, ...fields })}\n`;
}

/** The newest events of this process, numbered from 1. Emits `event` for each. */
export class Journal extends EventEmitter {
  readonly id = randomBytes(8).toString('hex');
  head = 0;
  private events: string[] = [];
  private characters = 0;

  write(given: Envelope & JournalEvent): void {
    const masked = given.type === 'error' ? { ...given, fault: maskServerFault(given.fault) } : given;
    const event = encodeEvent({ seq: ++this.head, time: Date.now(), ...masked });
    this.events.push(event);
    this.characters += event.length;
    if (this.events.length > RETAINED_EVENTS || this.characters > RETAINED_CHARACTERS) {
      for (const old of this.events.splice(0, Math.ceil(this.events.length / 10))) this.characters -= old.length;
    }
    this.emit('event');
  }

  writeLines(text: string, level: LogLevel, source: string): void {
    for (const line of text.split(/\r?\n/)) {
      // A progress bar redraws itself after a carriage return; a terminal keeps the last drawing.
      const drawn = line.replace(/\r$/, '').split('\r').at(-1) ?? '';
      this.write({ type: 'log', level, source, text: truncate(maskPatterns(drawn), LINE_CHARACTERS) });
    }
  }

  /** Everything after a cursor, as lines of JSON. */
  read(after: number): string {
    const forgotten = this.head - this.events.length;
    const gap = forgotten > after ? encodeEvent({ type: 'dropped', seq: forgotten, count: forgotten - after }) : '';
    return gap + this.events.slice(Math.max(0, after - forgotten)).join('');
  }
}
