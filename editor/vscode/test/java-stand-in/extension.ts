import { readdirSync } from "node:fs";
import { Diagnostic, commands, languages, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const WORKSPACE_COMMAND = "java.execute.workspaceCommand";

/** Gives a class path, and after a save reports a misspelt key on its whole line, as a build does. */
function withoutServer() {
  const reported = languages.createDiagnosticCollection("Java");
  workspace.onDidSaveTextDocument((document) => {
    const at = document.getText().indexOf("radus");
    const message = "[clause:unknown] `Circle` has no key `radus`\n  from the build";
    reported.set(document.uri, at < 0 ? [] : [new Diagnostic(document.lineAt(document.positionAt(at)).range, message)]);
  });
  commands.registerCommand(WORKSPACE_COMMAND, () => []);
  return {
    serverReady: async () => true,
    getClasspaths: async () => ({ classpaths: [process.env.CLAUSE_ANNOTATIONS], modulepaths: [] }),
    getProjectSettings: async () => ({}),
  };
}

/** Passes each question on to Eclipse's language server, as the real extension does. */
function withServer(home: string) {
  const launcher = readdirSync(`${home}/plugins`).find((jar) => jar.startsWith("org.eclipse.equinox.launcher_"));
  const args = [
    `-javaagent:${process.env.LOMBOK}`,
    "-Declipse.application=org.eclipse.jdt.ls.core.id1",
    "-Declipse.product=org.eclipse.jdt.ls.core.product",
    "-Dosgi.bundles.defaultStartLevel=4",
    "-XX:TieredStopAtLevel=1",
    ...["-jar", `${home}/plugins/${launcher}`],
    ...["-configuration", `${process.env.JDTLS_STATE}/config`, "-data", `${process.env.JDTLS_STATE}/data`],
  ];
  const java = { import: { gradle: { enabled: false }, maven: { offline: { enabled: true } } } };
  const client = new LanguageClient(
    "java",
    { command: `${process.env.JDK25_HOME}/bin/java`, args },
    { documentSelector: [{ scheme: "file", language: "java" }], initializationOptions: { settings: { java } } },
  );
  const ready = new Promise((isReady) =>
    client.onNotification("language/status", (status) => status.type === "ServiceReady" && isReady(true)),
  );
  void client.start();
  const execute = (command: string, ...rest: unknown[]) =>
    client.sendRequest("workspace/executeCommand", { command, arguments: rest });
  commands.registerCommand(WORKSPACE_COMMAND, execute);
  return {
    serverMode: "Standard",
    serverReady: () => ready,
    getClasspaths: (uri: string, options: object) => execute("java.project.getClasspaths", uri, JSON.stringify(options)),
    getProjectSettings: (uri: string, keys: string[]) => execute("java.project.getSettings", uri, keys),
  };
}

export function activate() {
  return process.env.JDTLS_STATE === undefined ? withoutServer() : withServer(process.env.JDTLS);
}
