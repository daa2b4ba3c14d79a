import { useEffect, useRef, useState } from 'react';
import { codeList } from '../../diagnostics/words';
import type { ElementReport } from '../../inspection/elementReport';
import { parseDeclarations } from '../../inspection/looks/cascade';
import { cssName } from '../../inspection/looks/scene';
import { onEscape } from '../../ui/escape';
import { CopyButton } from '../../ui/widgets/CopyButton';
import { Prose } from '../../ui/widgets/Prose';
import { asCssRule, asStyleProp, type TriedStyle } from './styleCode';

const readStyle = (text: string): TriedStyle[] =>
  parseDeclarations(text).flatMap(({ property, value }) => (value ? { property: cssName(property), value } : []));
const isAccepted = ({ property, value }: TriedStyle) => CSS.supports(property, value);

function selectorOf({ id, classList, localName }: Element): string {
  if (id && !id.startsWith('{')) return `#${CSS.escape(id)}`;
  return [...classList].map((name) => `.${CSS.escape(name)}`).join('') || localName;
}

/** Sets inline styles, and returns the function that puts back whatever the app has not changed meanwhile. */
function applyStyle({ style }: HTMLElement, tried: TriedStyle[]): () => void {
  const read = () =>
    new Map([...style].map((name) => [name, [style.getPropertyValue(name), style.getPropertyPriority(name)] as const]));
  const [text, before] = [style.cssText, read()];
  for (const { property, value } of tried) style.setProperty(property, value);
  const [ourText, ours] = [style.cssText, read()];
  return () => {
    if (style.cssText === ourText) {
      style.cssText = text;
      return;
    }
    for (const [name, [value]] of ours) {
      if (style.getPropertyValue(name) === value) style.setProperty(name, ...(before.get(name) ?? ['', '']));
    }
  };
}

/** The style stays on the page until the field is emptied, or until something else is selected. */
export function TryStyle({
  report,
  element,
  onChange,
}: {
  report: ElementReport;
  element: HTMLElement;
  onChange(): void;
}) {
  const [text, setText] = useState('');
  const changed = useRef(onChange);
  changed.current = onChange;
  useEffect(() => {
    if (!text) return;
    const undo = applyStyle(element, readStyle(text).filter(isAccepted));
    changed.current();
    return () => {
      undo();
      changed.current();
    };
  }, [element, text]);

  const tried = readStyle(text);
  const [accepted, refused] = [tried.filter(isAccepted), tried.filter((one) => !isAccepted(one))];
  const { language, givenStyle } = report;
  return (
    <div className="inspect-try">
      <input
        aria-label="Try a style"
        placeholder="Try a style, such as width: 300px; margin-top: 8px"
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={onEscape(text ? () => setText('') : undefined)}
      />
      {accepted.length > 0 && language && (
        <CopyButton
          label={`Copy the style as ${language}`}
          text={language}
          content={() => asStyleProp(language, givenStyle, accepted)}
        />
      )}
      {accepted.length > 0 && (
        <CopyButton label="Copy the style as CSS" text="CSS" content={() => asCssRule(selectorOf(element), accepted)} />
      )}
      <span className="muted" role="status">
        {refused.length > 0 ? (
          <Prose
            text={`The browser does not accept ${codeList(refused.map(({ property, value }) => `${property}: ${value}`))}.`}
          />
        ) : (
          accepted.length > 0 && 'Only this page shows it. Your code is unchanged.'
        )}
      </span>
    </div>
  );
}
