import { Component, type ReactNode } from 'react';
import { EmptyState } from '../widgets/EmptyState';

interface PanelGuardProps {
  children: ReactNode;
  /** True if this guards the whole bar, so that the message needs its own position. */
  isOutermost?: boolean;
}

/** An error boundary that keeps a failing part from breaking the rest of the bar or the app. */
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
