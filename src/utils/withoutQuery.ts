export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/, '');
}
