import { type Disposable, StatusBarAlignment, ThemeColor, Uri, window } from "vscode";

export interface Status {
  uri: string;
  state: "asking" | "ready" | "failed";
  message: string;
}

const ICONS = { asking: "sync~spin", ready: "check", failed: "warning" };

/** Shows whether the active file is being checked. A click restarts the server. */
export class StatusBar implements Disposable {
  private readonly item = window.createStatusBarItem("state", StatusBarAlignment.Right);
  private readonly byFile = new Map<string, Status>();
  private readonly listener = window.onDidChangeActiveTextEditor(() => this.show());

  constructor(restartCommand: string) {
    this.item.name = "Clause";
    this.item.command = restartCommand;
  }

  set(status: Status): void {
    this.byFile.set(Uri.parse(status.uri).toString(), status);
    this.show();
  }

  clear(): void {
    this.byFile.clear();
    this.show();
  }

  private show(): void {
    const status = this.byFile.get(window.activeTextEditor?.document.uri.toString() ?? "");
    if (status === undefined) {
      this.item.hide();
      return;
    }
    const failed = status.state === "failed";
    this.item.text = `$(${ICONS[status.state]}) Clause: ${failed ? "failed" : status.message}`;
    this.item.tooltip = `${status.message}\nClick to restart.`;
    this.item.backgroundColor = failed ? new ThemeColor("statusBarItem.warningBackground") : undefined;
    this.item.show();
  }

  dispose(): void {
    this.listener.dispose();
    this.item.dispose();
  }
}
