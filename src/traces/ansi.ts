// biome-ignore-all lint/suspicious/noControlCharactersInRegex: terminal codes are control characters

/** Colour codes, other CSI codes, OSC codes (titles, links), and any escape that is left. */
const ESCAPES = /\x1b\[([\d;]*)m|\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|[\x1b\b]/g;

export function stripAnsi(text: string): string {
  return text.replace(ESCAPES, '');
}

/** Returns the nearest of the eight basic colours, numbered as in terminals: red 1, green 2, blue 4. */
function nearestBasic(red: number, green: number, blue: number): number {
  const threshold = Math.max(Math.max(red, green, blue) / 2, 1);
  return Number(red > threshold) + 2 * Number(green > threshold) + 4 * Number(blue > threshold);
}

function fromPalette(index: number): number {
  if (index < 16) return index % 8;
  if (index >= 232) return 7;
  const cube = index - 16;
  return nearestBasic(Math.floor(cube / 36) * 51, (Math.floor(cube / 6) % 6) * 51, (cube % 6) * 51);
}

function basicCodes(parameters: string): number[] {
  const codes = parameters.split(';').map(Number);
  const take = () => codes.shift() ?? 0;
  const basic: number[] = [];
  while (codes.length) {
    const code = take();
    if (code === 38 || code === 48) {
      basic.push(code - 8 + (take() === 5 ? fromPalette(take()) : nearestBasic(take(), take(), take())));
    } else {
      basic.push(code > 90 && code <= 107 ? code - 60 : code);
    }
  }
  return basic;
}

/** The log view knows only the basic colours, and would print any other code as text. */
export function toBasicAnsi(text: string): string {
  return text.replace(ESCAPES, (_, parameters?: string) =>
    parameters === undefined
      ? ''
      : basicCodes(parameters)
          .map((code) => `\x1b[${code}m`)
          .join(''),
  );
}
