import { Component, type ReactNode } from 'react';
import { EmptyState } from '../widgets/EmptyState';

interface PanelGuardProps {
  children: ReactNode;
  /** Guards the whole bar, so the message needs a place of its own. */
  isOutermost?: boolean;
}

/** A part that fails takes neither the rest of the bar nor the app with it. */
export class PanelGuard extends Component<PanelGuardProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: String(error) };
  }

  override render() {
    const { children, isOutermost } = this.props;
    const { failure } = this.state;
    if (failure === undefined) return children;
    const message = (
      <EmptyState
        icon="warning"
        title={`${isOutermost ? 'The dev bar' : 'This panel'} failed. Your app is not affected.`}
      >
        <p>{failure}</p>
        <button type="button" className="button" onClick={() => this.setState({ failure: undefined })}>
          Try again
        </button>
      </EmptyState>
    );
    if (!isOutermost) return message;
    return (
      <div className="root">
        <div className="dock" data-dock="bottom">
          {message}
        </div>
      </div>
    );
  }
}
