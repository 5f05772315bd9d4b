import { type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { newestJava, usualHomes } from "./jdk.ts";
import { javaExtension, pathsOf } from "./redHat.ts";
import { SingleFindings } from "./singleFindings.ts";

let client: LanguageClient | undefined;

function settings(): object {
  const clause = workspace.getConfiguration("clause");
  return {
    classPath: clause.get("classPath"),
    sourcePath: clause.get("sourcePath"),
    options: clause.get("options"),
    trusted: workspace.isTrusted,
    askClient: true,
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
  const followJavaExtension = async () => {
    const api = await javaExtension();
    api?.onDidClasspathUpdate?.(() => started.sendNotification("clause/classPathChanged"), null, context.subscriptions);
  };
  context.subscriptions.push(
    findings,
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("clause") && configure()),
    workspace.onDidGrantWorkspaceTrust(() => Promise.all([configure(), followJavaExtension()])),
    workspace.onDidChangeWorkspaceFolders(() => started.restart()),
  );
  await started.start();
  void followJavaExtension();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
