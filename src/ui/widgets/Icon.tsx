/** Strokes on a 16 by 16 grid. */
const PATHS = {
  logo: 'M2 3h12v10H2zM2 10h12M4.5 5.2 6 6.5 4.5 7.8M8 7.8h2.5',
  error: 'M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M8 4.8v3.7M8 11v.2',
  warning: 'M8 2.2 14.4 13.4H1.6zM8 6.5v3M8 11.4v.2',
  check: 'M3 8.5 6.5 12 13 4.5',
  close: 'M4 4l8 8M12 4l-8 8',
  test: 'M6 2h4M6.5 2v4.5L3 13.5h10L9.5 6.5V2M4.8 10h6.4',
  copy: 'M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3',
  clear: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M3.8 12.2l8.4-8.4',
  maximise: 'M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9',
  restore: 'M13 7H9V3M9 7l4.5-4.5M3 9h4v4M7 9l-4.5 4.5',
  settings: 'M2 4.5h7M12 4.5h2M10.5 2.8v3.4M2 11.5h2M7 11.5h7M5.5 9.8v3.4',
  target: 'M8 3.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M8 1.5v4M8 10.5v4M1.5 8h4M10.5 8h4',
  pointer: 'M3.5 2.5v10l3-2.7 2 4.2 1.8-.9-2-4.1 4-.4z',
  graph: 'M1.5 6.2h4v3.6h-4zM10.5 2h4v3.6h-4zM10.5 10.4h4V14h-4zM5.5 8H8M10.5 3.8H8v8.4h2.5',
  plus: 'M8 3.5v9M3.5 8h9',
  minus: 'M3.5 8h9',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  down: 'M8 2.5V11M4.5 7.5 8 11l3.5-3.5M3.5 13.5h9',
  offline: 'M2 2l12 12M4.5 12.5a3 3 0 0 1-.3-6M7 3.7a4 4 0 0 1 5 3.3 2.8 2.8 0 0 1 2 4M4.5 12.5H10',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  play: 'M5 3.2v9.6L12.5 8z',
  reload: 'M13 8a5 5 0 1 1-1.6-3.7M12 1.8v3H9',
  power: 'M8 2v5.5M5 4a5 5 0 1 0 6 0',
  values: 'M2 4h6M11 4h3M4 8h4M11 8h3M2 12h6M11 12h3',
  terminal: 'M3 4.5 6.5 8 3 11.5M8.5 12H13',
  edit: 'M3 13l.7-3 7-7L13 5.3l-7 7zM9.5 4.2l2.3 2.3',
  menu: 'M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z',
  chevron: 'M6 4l4 4-4 4',
};

/** One of the shared icons, or a path of its own. */
export type IconName = keyof typeof PATHS | { path: string };

export function Icon({ name, className = '' }: { name: IconName; className?: string }) {
  return (
    <svg className={`icon ${className}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={typeof name === 'string' ? PATHS[name] : name.path} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  /** Text to show beside the icon, where there is room. */
  text?: string;
  pressed?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, text, pressed, onClick }: IconButtonProps) {
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      onClick={onClick}
    >
      <Icon name={icon} />
      {text && <span>{text}</span>}
    </button>
  );
}
