import { Component, type ReactNode } from "react";
import { downloadModel } from "../files/download";
import { settledModel } from "../state/document";
import { Button } from "../ui/controls";

/** If the interface itself fails, the model can still be taken away. */
export class Guard extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <div className="failure stack" role="alert">
        <h1>Gusset has hit a fault</h1>
        <p>Your model is unharmed. Download it to be sure, then reload the page.</p>
        <p className="muted">{this.state.error.message}</p>
        <div className="buttons">
          <Button look="primary" onClick={() => downloadModel(settledModel())}>
            Download the model
          </Button>
          <Button onClick={() => location.reload()}>Reload</Button>
        </div>
      </div>
    );
  }
}
