import { type ExtensionContext, commands, window, workspace } from "vscode";
import { LanguageClient, NotificationType0 } from "vscode-languageclient/node";
import { newestJava, usualHomes } from "./jdk.ts";
import { javaExtension, pathsOf } from "./redHat.ts";
import { Renames } from "./renames.ts";
import { SingleFindings } from "./singleFindings.ts";
import { type Status, StatusBar } from "./status.ts";

const RESTART = "clause.restartServer";

let client: LanguageClient | undefined;

function settings(): object {
  const clause = workspace.getConfiguration("clause");
  return {
    classPath: clause.get("classPath"),
    sourcePath: clause.get("sourcePath"),
    options: clause.get("options"),
    trusted: workspace.isTrusted,
    askClient: true,
    status: true,
    // VS Code takes a file's semantic tokens from one server alone, which must be Java's. The grammar colours clauses.
    semanticTokens: false,
  };
}

export async function activate(context: ExtensionContext): Promise<void> {
  const chosen = workspace.getConfiguration("clause").get("javaHome", "");
  const java = newestJava(chosen === "" ? usualHomes() : [chosen]);
  if (java === undefined) {
    void window.showWarningMessage("Clause needs a JDK 17 or newer. Set clause.javaHome to one, and reload.");
    return;
  }
  const findings = new SingleFindings();
  const started = new LanguageClient(
    "clause",
    "Clause",
    {
      command: java,
      args: ["-Xmx512m", "-XX:+UseSerialGC", "-jar", context.asAbsolutePath("dist/clause-server.jar")],
    },
    {
      documentSelector: [{ scheme: "file", language: "java" }],
      initializationOptions: settings,
      middleware: { handleDiagnostics: (uri, diagnostics) => findings.set(uri, diagnostics) },
    },
  );
  client = started;
  started.onRequest("clause/classPath", (file: { uri: string }) => pathsOf(file.uri));
  const configure = () =>
    started.sendNotification("workspace/didChangeConfiguration", { settings: { clause: settings() } });
  const status = new StatusBar(RESTART);
  started.onNotification("clause/status", (news: Status) => status.set(news));
  const renames = new Renames(started);
  const restart = () => {
    status.clear();
    return started.isRunning() ? started.restart() : started.start();
  };
  const followJavaExtension = async () => {
    const api = await javaExtension();
    const changed = () => started.sendNotification(new NotificationType0("clause/classPathChanged"));
    api?.onDidClasspathUpdate?.(changed, null, context.subscriptions);
    await api?.serverReady();
    renames.goFirst();
    api?.onDidServerModeChange?.(() => renames.goFirst(), null, context.subscriptions);
    // The server may have given up waiting.
    await (api && changed());
  };
  context.subscriptions.push(
    findings,
    status,
    renames,
    commands.registerCommand(RESTART, restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("clause") && configure()),
    workspace.onDidGrantWorkspaceTrust(() => Promise.all([configure(), followJavaExtension()])),
    workspace.onDidChangeWorkspaceFolders(restart),
  );
  await started.start();
  void followJavaExtension();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
