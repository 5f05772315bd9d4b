import { Diagnostic, languages, workspace } from "vscode";

/** Gives a class path, and after a save reports a misspelt key on its whole line, as a build does. */
export function activate() {
  const reported = languages.createDiagnosticCollection("Java");
  workspace.onDidSaveTextDocument((document) => {
    const at = document.getText().indexOf("radus");
    const message = "[clause:unknown] `Circle` has no key `radus`\n  from the build";
    reported.set(document.uri, at < 0 ? [] : [new Diagnostic(document.lineAt(document.positionAt(at)).range, message)]);
  });
  return {
    serverReady: async () => true,
    getClasspaths: async () => ({ classpaths: [process.env.CLAUSE_ANNOTATIONS], modulepaths: [] }),
    getProjectSettings: async () => ({}),
  };
}
