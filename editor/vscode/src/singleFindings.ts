import { type Diagnostic, type Disposable, type Uri, languages } from "vscode";

const SOURCE = "clause";

/** Whether the build has reported this finding too: with the same first line, on the same text. */
function isRepeated(own: Diagnostic, others: Diagnostic[]): boolean {
  const [headline = ""] = own.message.split("\n");
  return others.some(
    (other) => other.message.includes(headline) && other.range.intersection(own.range) !== undefined,
  );
}

/** Holds a finding back for as long as the Java extension shows the build's copy of it. */
export class SingleFindings implements Disposable {
  private readonly collection = languages.createDiagnosticCollection(SOURCE);
  private readonly all = new Map<string, Diagnostic[]>();
  private readonly listener = languages.onDidChangeDiagnostics((change) => {
    change.uris.forEach((uri) => this.show(uri, false));
  });

  set(uri: Uri, diagnostics: Diagnostic[]): void {
    this.all.set(uri.toString(), diagnostics);
    this.show(uri, true);
    if (diagnostics.length === 0) {
      this.all.delete(uri.toString());
    }
  }

  private show(uri: Uri, isNew: boolean): void {
    const others = languages.getDiagnostics(uri).filter((each) => each.source !== SOURCE);
    const wanted = (this.all.get(uri.toString()) ?? []).filter((each) => !isRepeated(each, others));
    const shown = this.collection.get(uri) ?? [];
    // Setting them is itself a change, which must not go round for ever.
    if (isNew || wanted.length !== shown.length || wanted.some((each) => !shown.includes(each))) {
      this.collection.set(uri, wanted);
    }
  }

  dispose(): void {
    this.listener.dispose();
    this.collection.dispose();
  }
}
