export function truncate(text: string, limit: number): string {
  const extra = text.length - limit;
  return extra > 0 ? `${text.slice(0, limit)} … (${extra.toLocaleString('en')} more characters)` : text;
}

/**
 * Any value as about `limit` characters of JSON-like text. Huge and circular values cost no more.
 * `shownAs` may replace each part before it is written.
 */
export function preview(value: unknown, limit = 200, shownAs = (part: unknown) => part): string {
  let text = '';
  const isFull = () => text.length > limit;

  function write(part: unknown): void {
    const item = shownAs(part);
    if (typeof item === 'string') {
      text += JSON.stringify(item.slice(0, limit + 1));
    } else if (typeof item === 'function') {
      text += `function ${item.name}`;
    } else if (typeof item !== 'object' || item === null) {
      text += String(item);
    } else if (Array.isArray(item)) {
      writeItems(item);
    } else if (item instanceof Error || item instanceof Date || item instanceof RegExp) {
      text += String(item);
    } else {
      writeFields(item as Record<string, unknown>);
    }
  }

  function writeItems(items: unknown[]) {
    text += '[';
    for (let index = 0; index < items.length && !isFull(); index++) {
      if (index) text += ', ';
      write(items[index]);
    }
    text += ']';
  }

  function writeFields(fields: Record<string, unknown>) {
    const kind = Object.prototype.toString.call(fields).slice(8, -1);
    if (kind !== 'Object') {
      text += `[${kind}]`;
      return;
    }
    let separator = '';
    text += '{';
    for (const key in fields) {
      if (isFull()) break;
      text += `${separator}${JSON.stringify(key)}: `;
      write(fields[key]);
      separator = ', ';
    }
    text += '}';
  }

  try {
    write(value);
  } catch {
    text += '(unreadable)';
  }
  return isFull() ? `${text.slice(0, limit)}…` : text;
}
