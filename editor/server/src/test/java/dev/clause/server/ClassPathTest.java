package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ClassPathTest {
  private static final String AREAS =
      EditorTest.inClass(
          "@Head(otherwise = \"0\") @Clause(\"Dot() -> 1\") @Clause(\"Dot() -> 2\") static int of(Shape shape) { return 0; }");
  private static final String FILE = "app/src/main/java/shop/Areas.java";

  @TempDir Path folder;

  private static String pom(String name, String rest) {
    return "<project><modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>"
        + name
        + "</artifactId><version>1</version>"
        + rest
        + "</project>";
  }

  private static String appPom(String severity) {
    return pom(
        "app",
        "<dependencies><dependency><groupId>shop</groupId><artifactId>model</artifactId><version>1</version></dependency></dependencies>"
            + "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version><configuration><compilerArgs><arg>-Aclause.unreachable="
            + severity
            + "</arg></compilerArgs></configuration></plugin></plugins></build>");
  }

  /** The annotations are among the sources of a module that has never been built. */
  private static void writeModel(Editor editor) throws IOException {
    editor.write("model/src/main/java/shop/Shape.java", EditorTest.SHAPE);
    for (String name : List.of("Clause", "Head")) {
      editor.write(
          "model/src/main/java/dev/clause/" + name + ".java",
          Files.readString(Path.of("../../annotations/src/main/java/dev/clause", name + ".java")));
    }
    editor.write(FILE, AREAS);
  }

  @Test
  void asksMavenAndAgainWhenThePomChanges() throws Exception {
    try (Editor editor = new Editor(folder, Map.of("trusted", true))) {
      writeModel(editor);
      editor.write(
          "pom.xml",
          pom(
              "root",
              "<packaging>pom</packaging><modules><module>model</module><module>app</module></modules>"));
      editor.write("model/pom.xml", pom("model", ""));
      editor.write("app/pom.xml", appPom("error"));
      editor.type(FILE, AREAS);
      assertThat(editor.diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Error);
      editor.write("app/pom.xml", appPom("warning"));
      editor.server.getTextDocumentService().didSave(new DidSaveTextDocumentParams(editor.id()));
      assertThat(editor.diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
      assertThat(editor.notices).isEmpty();
    }
  }

  /** The wrapper stands in for Gradle, and answers as the init script does. */
  private static void writeGradle(Editor editor) throws IOException {
    writeModel(editor);
    editor.write("build.gradle", "");
    Path wrapper =
        editor.write(
            "gradlew",
            """
        #!/bin/sh
        touch ran
        if [ -f broken ]; then cat broken; exit 1; fi
        printf '%s\\t%s\\t%s\\t\\t17\\n' "$PWD/app/src/main/java" "$PWD/classes" "$PWD/model/src/main/java" > "${5#*=}"
        """);
    assertThat(wrapper.toFile().setExecutable(true)).isTrue();
  }

  private static void restart(Editor editor) throws Exception {
    Editor.await(
        editor
            .server
            .getWorkspaceService()
            .executeCommand(new ExecuteCommandParams("clause.restart", List.of())));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void asksOnceWhetherAFolderIsTrustedAndRemembers() throws Exception {
    try (Editor editor = new Editor(folder, Map.of("status", true))) {
      writeGradle(editor);
      editor.choice = 1;
      editor.type(FILE, AREAS);
      assertThat(editor.awaitState("failed")).contains("would run the project's code");
      editor.type(FILE, AREAS);
      assertThat(editor.completions()).isEmpty();
      assertThat(editor.questions).hasSize(1);
    }
    try (Editor editor = new Editor(folder, Map.of("status", true))) {
      editor.choice = 0;
      editor.type(FILE, AREAS);
      editor.awaitState("failed");
      assertThat(editor.questions).isEmpty();
      assertThat(Files.exists(folder.resolve("ran"))).isFalse();
      restart(editor);
      assertThat(editor.underlined()).containsExactly("unreachable Dot() -> 2");
    }
    try (Editor editor = new Editor(folder, Map.of())) {
      editor.type(FILE, AREAS);
      assertThat(editor.underlined()).containsExactly("unreachable Dot() -> 2");
      assertThat(editor.questions).isEmpty();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readsAnswersStoredInFormatOne() throws Exception {
    try (Editor editor = new Editor(folder, Map.of())) {
      writeGradle(editor);
      editor.write(Editor.TRUST_FILE, "format=1\n" + folder + "=trusted\n");
      editor.type(FILE, AREAS);
      assertThat(editor.underlined()).containsExactly("unreachable Dot() -> 2");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void showsGradlesReasonAndAsksAgainOnRestart() throws Exception {
    try (Editor editor = new Editor(folder, Map.of("trusted", true, "status", true))) {
      writeGradle(editor);
      Path broken =
          editor.write(
              "broken",
              "FAILURE: Build failed with an exception.\n\n* What went wrong:\nA problem occurred.\n> \u001b[31mNo method frob()\u001b[0m\n\n* Try:\nRun with --info\n");
      editor.type(FILE, AREAS);
      assertThat(editor.awaitState("failed"))
          .isEqualTo("Gradle failed: A problem occurred. No method frob()");
      Files.delete(broken);
      restart(editor);
      editor.awaitState("ready");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void asksTheBuildIfTheClientNeverAnswers() throws Exception {
    try (Editor editor =
        new Editor(folder, Map.of("trusted", true, "askClient", true, "clientTimeout", 1))) {
      writeGradle(editor);
      editor.type(FILE, AREAS);
      assertThat(editor.underlined()).containsExactly("unreachable Dot() -> 2");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runsNoBuildUntilThatIsAllowed() throws Exception {
    try (Editor editor = new Editor(folder, Map.of("trusted", false))) {
      writeGradle(editor);
      for (int i = 0; i < 2; i++) {
        editor.type(FILE, AREAS);
        assertThat(editor.completions()).isEmpty();
      }
      assertThat(editor.notices).hasSize(1);
      assertThat(editor.published).isEmpty();
      assertThat(Files.exists(folder.resolve("ran"))).isFalse();
      editor
          .server
          .getWorkspaceService()
          .didChangeConfiguration(
              new DidChangeConfigurationParams(Map.of("clause", Map.of("runBuild", true))));
      assertThat(editor.underlined()).containsExactly("unreachable Dot() -> 2");
    }
  }

  @Test
  void asksAClientThatKnows() throws Exception {
    try (Editor editor = new Editor(folder, Map.of("askClient", true))) {
      writeModel(editor);
      editor.classPathAnswer.complete(
          new Gson()
              .toJsonTree(
                  Map.of(
                      "classPath",
                      List.of(Editor.ANNOTATIONS.toString()),
                      "sourcePath",
                      List.of(folder.resolve("model/src/main/java").toString()))));
      editor.type(FILE, AREAS);
      assertThat(editor.underlined()).containsExactly("unreachable Dot() -> 2");
    }
  }
}
