import { posix } from "node:path";
import {
  type Disposable,
  type Position,
  type RenameProvider,
  type TextDocument,
  Uri,
  WorkspaceEdit,
  commands,
  languages,
  window,
} from "vscode";
import type { LanguageClient, WorkspaceEdit as ProtocolEdit } from "vscode-languageclient/node";

const KEPT_REGISTRATIONS = 3;

interface PatternRename {
  edit: ProtocolEdit;
  renamedFile?: string;
}

/** Adds the edits of patterns to a rename in Java. */
export class Renames implements RenameProvider, Disposable {
  private readonly client: LanguageClient;
  private readonly registrations: Disposable[] = [];
  private isDelegating = false;

  // VS Code asks the provider that was registered last, and the Java extension registers late.
  private readonly listener = window.onDidChangeActiveTextEditor(
    (editor) => editor?.document.languageId === "java" && this.goFirst(),
  );

  constructor(client: LanguageClient) {
    this.client = client;
    this.goFirst();
  }

  /** A rename that has begun holds on to an earlier registration, which must stay. */
  goFirst(): void {
    this.registrations.unshift(languages.registerRenameProvider({ scheme: "file", language: "java" }, this));
    this.registrations.splice(KEPT_REGISTRATIONS).forEach((old) => old.dispose());
  }

  async provideRenameEdits(document: TextDocument, position: Position, name: string): Promise<WorkspaceEdit | undefined> {
    if (this.isDelegating || !this.client.isRunning()) {
      return undefined;
    }
    try {
      const answer = await this.client.sendRequest<PatternRename | null>("clause/renameInPatterns", {
        ...this.client.code2ProtocolConverter.asTextDocumentPositionParams(document, position),
        newName: name,
      });
      const inPatterns = await this.client.protocol2CodeConverter.asWorkspaceEdit(answer?.edit);
      const inJava = await this.askTheOthers(document, position, name);
      return inJava?.size && inPatterns?.size ? joined(inJava, inPatterns, answer?.renamedFile, name) : inJava;
    } catch (refusal) {
      // After an error VS Code would go on to the next provider, and rename the Java alone.
      void window.showErrorMessage(`Nothing was renamed. ${refusal instanceof Error ? refusal.message : ""}`);
      return new WorkspaceEdit();
    }
  }

  private async askTheOthers(document: TextDocument, position: Position, name: string): Promise<WorkspaceEdit | undefined> {
    this.isDelegating = true;
    try {
      return await commands.executeCommand("vscode.executeDocumentRenameProvider", document.uri, position, name);
    } finally {
      this.isDelegating = false;
    }
  }

  dispose(): void {
    this.listener.dispose();
    this.registrations.forEach((each) => each.dispose());
  }
}

/** All text must change before a file moves. An edit does not list its moves, so the class's is made anew. */
function joined(inJava: WorkspaceEdit, inPatterns: WorkspaceEdit, renamedFile: string | undefined, name: string): WorkspaceEdit {
  const whole = new WorkspaceEdit();
  for (const [uri, edits] of [...inJava.entries(), ...inPatterns.entries()]) {
    edits.forEach((edit) => whole.replace(uri, edit.range, edit.newText));
  }
  if (renamedFile !== undefined) {
    const file = Uri.parse(renamedFile);
    whole.renameFile(file, file.with({ path: posix.join(posix.dirname(file.path), `${name}.java`) }));
  }
  return whole;
}
