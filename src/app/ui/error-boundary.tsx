import { Component, type ReactNode } from "react";
import { messageOf } from "../../core/errors.ts";
import { Failure } from "./notice.tsx";

interface Props {
  children: ReactNode;
  /** What "Try again" does, where drawing the children afresh would not help. */
  onRetry?: () => void;
}

export class ErrorBoundary extends Component<Props, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error: `This part of the page could not be shown: ${messageOf(error)}` };
  }

  override render() {
    const { error } = this.state;
    if (error === undefined) return this.props.children;
    const redraw = () => this.setState({ error: undefined });
    return <Failure error={error} retry={this.props.onRetry ?? redraw} />;
  }
}
