import { useEffect, useState } from 'react';
import { IconButton } from './Icon';

/** Copies without the clipboard API, which exists only on localhost and HTTPS. */
function copyThroughSelection(text: string): boolean {
  const onCopy = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', onCopy);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', onCopy);
  return copied;
}

interface CopyButtonProps {
  label: string;
  text?: string;
  icon?: 'copy' | 'test';
  content(): string | Promise<string>;
}

export function CopyButton({ label, text, icon = 'copy', content }: CopyButtonProps) {
  const [outcome, setOutcome] = useState<'Copied' | 'Not copied'>();

  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(setOutcome, 1500, undefined);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy() {
    const copied = await content();
    try {
      await navigator.clipboard.writeText(copied);
      setOutcome('Copied');
    } catch {
      setOutcome(copyThroughSelection(copied) ? 'Copied' : 'Not copied');
    }
  }

  return (
    <IconButton icon={outcome === 'Copied' ? 'check' : icon} label={label} text={outcome ?? text} onClick={copy} />
  );
}
