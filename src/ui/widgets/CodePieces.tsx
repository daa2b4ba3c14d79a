import { createContext, useContext } from 'react';
import type { Piece } from './sourcePieces';

/** Opens the definition that has this key. Without it, names are plain text. */
export const OpenDefinition = createContext<((key: string) => void) | undefined>(undefined);

const WORD = /([\p{L}_][\p{L}\p{N}_]*)/u;

/** One line of coloured source. Each of `names` is a button that leads to its definition. */
export function CodePieces({ pieces, names }: { pieces: Piece[]; names?: Record<string, string> }) {
  const open = useContext(OpenDefinition);

  function linked(text: string) {
    const words = text.split(WORD);
    return words.map((word, index) => {
      const key = names && Object.hasOwn(names, word) ? names[word] : undefined;
      if (!key) return word;
      return (
        <button
          key={index}
          type="button"
          className="code-name"
          title={`Show where ${word} is defined`}
          onClick={() => open?.(key)}
        >
          {word}
        </button>
      );
    });
  }

  return pieces.map(({ text, kind }, position) => {
    const isKeywordArgument = pieces[position + 1]?.text === '=' && !text.endsWith(' ');
    return (
      <span key={position} className={`token ${kind}`}>
        {open && names && !isKeywordArgument && !/string|comment|keyword/.test(kind) ? linked(text) : text}
      </span>
    );
  });
}
