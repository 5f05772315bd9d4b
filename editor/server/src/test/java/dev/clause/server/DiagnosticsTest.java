package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.server.text.Document;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.junit.jupiter.api.Test;

class DiagnosticsTest extends EditorTest {
  @Test
  void underlinesExactlyTheOffendingCharacters() throws Exception {
    Map<String, String> cases = new LinkedHashMap<>();
    cases.put("\"%{radus: r} -> r\"", "unknown radus");
    cases.put("\"Label(\\\"a\\t\\101\\\\\\\\\\\", _) or %{radus: _} -> 1\"", "unknown radus");
    cases.put(
        "\"Label('\uD83D\uDE00\\u00e9', _) or %{r\\u0061dus: _} -> 1\"", "unknown r\\u0061dus");
    cases.put(
        "\"\"\"\r\n    Dot() or \\\r\n      %{radus: _}   \r\n\r\n    -> 1\r\n    \"\"\"",
        "unknown radus");
    cases.put("(\"%{ra\" + \"dus: \") + MAX + '.' + \"0} -> 1\"", "unknown ra\" + \"dus");
    cases.put("\"Dot() or \" + NAME + \"(_, _) -> 1\"", "unknown NAME");
    cases.put("\"Circle(r, _) when r > \" + MAX + \" -> q\"", "unbound q");
    cases.put("value = \"Circle(r, _) -> r\", guard = \"isBigg(r)\"", "unknown isBigg");
    cases.put("\"Circle(r\"", "syntax \"");
    for (Map.Entry<String, String> each : cases.entrySet()) {
      typeOnHead("@Clause(\"Dot() when shape != nil -> 2\") @Clause(PLACE)");
      editor.type("shop/Areas.java", editor.document.text().replace("PLACE", each.getKey()));
      assertWithMessage(each.getKey()).that(editor.underlined()).containsExactly(each.getValue());
    }
  }

  @Test
  void checksAClauseWhoseResultIsNotYetTyped() throws Exception {
    typeOnHead("@Clause(\"%{radius: r} when r > 10\")");
    assertThat(editor.underlined()).containsExactly("head 0");
    typeOnHead("@Clause(\"%{radus: r}\")");
    assertThat(editor.underlined()).containsExactly("head }", "unknown radus");
  }

  @Test
  void worksWhileTheJavaIsBroken() throws Exception {
    type(
        """
        int broken() { int x = ; return nothing( }
        @Head static double area(Shape shape) { return AreasDispatcher.area(shape) }
        @Clause("%{radus: r}") static double round(double r) { return r *; }
        """);
    assertThat(editor.underlined()).containsExactly("unknown radus");
  }

  @Test
  void leavesAMissingJavaTypeToTheJavaServer() throws Exception {
    type("@Head @Clause(\"%{size: n} -> n\") static int size(Absent value) { return 0; }");
    assertThat(editor.diagnostics()).isEmpty();
  }

  @Test
  void followsUnsavedEditsOfOtherFiles() throws Exception {
    typeOnHead("@Clause(\"%{radius: r} -> r\")");
    assertThat(editor.diagnostics()).isEmpty();
    Document areas = editor.document;
    editor.type("shop/Shape.java", SHAPE.replace("radius", "size"));
    assertThat(editor.diagnosticsOf(areas).get(0).getMessage()).contains("radius");
    editor.server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(editor.id()));
    assertThat(editor.diagnosticsOf(areas)).isEmpty();
  }

  @Test
  void findsAClassThatIsNotInTheFileOfItsName() throws Exception {
    editor.write("shop/Others.java", "package shop;\nrecord Pair(int a, int b) {}\n");
    type(
        "@Head(otherwise = \"0\") @Clause(\"Pair(a, _) -> a\") static int first(Object value) { return 0; }");
    assertThat(editor.diagnostics()).isEmpty();
  }

  @Test
  void fadesADeadClauseAndLinksToWhatCoversIt() throws Exception {
    typeOnHead(
        "@Clause(\"Circle(_, :red) -> 1\") @Clause(\"Dot() -> 0\") @Clause(\"Circle(_, :dark_blue) -> 2\") @Clause(\"Circle(1.0, :red or :dark_blue) -> 3\")");
    Diagnostic dead = editor.diagnostics().get(0);
    assertThat(dead.getTags()).containsExactly(DiagnosticTag.Unnecessary);
    assertThat(
            dead.getRelatedInformation().stream()
                .map(each -> editor.text(each.getLocation().getRange()))
                .toList())
        .containsExactly("Circle(_, :red) -> 1", "Circle(_, :dark_blue) -> 2");
  }

  @Test
  void honoursOptionsAndSuppressions() throws Exception {
    String clauses = "@Clause(\"Dot() -> 0\") @Clause(\"Dot() -> 1\")";
    typeOnHead(clauses);
    assertThat(editor.diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
    editor.write(
        "pom.xml",
        "<arg>-Aclause.unreachable=${dead}</arg><dead>error</dead><!-- -Aclause.unreachable=off -->");
    typeOnHead(clauses);
    assertThat(editor.diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    typeOnHead("@SuppressWarnings(\"clause:unreachable\")" + clauses);
    assertThat(editor.diagnostics()).isEmpty();
  }

  @Test
  void knowsLomboksGetters() throws Exception {
    try (Editor other =
        new Editor(
            folder,
            Map.of(
                "classPath",
                List.of(
                    Editor.ANNOTATIONS.toString(), Editor.jarOf(lombok.Data.class).toString())))) {
      other.write(
          "shop/Post.java",
          "package shop; @lombok.Data public class Post { private String title; }");
      String source =
          inClass(
              "@Head(otherwise = \"0\") @Clause(\"%{title: t} = p when p.getTitle() != t -> 1\") static int of(Post post) { return 0; }");
      other.type("shop/Areas.java", source);
      assertThat(other.diagnostics()).isEmpty();
      other.type("shop/Areas.java", source.replace("title:", "titel:"));
      assertThat(other.underlined()).containsExactly("unknown titel");
      other.type("shop/Areas.java", source.replace("return 0;", "return"));
      assertThat(other.underlined()).contains("held title");
    }
  }

  @Test
  void dropsChecksThatAreSuperseded() throws Exception {
    for (int i = 0; i < 200; i++) {
      typeOnHead("@Clause(\"%{radus" + i + ": _} -> 1\")");
    }
    editor.hover();
    assertThat(editor.published.size()).isLessThan(200);
    assertThat(editor.underlined()).containsExactly("unknown radus199");
  }

  @Test
  void outlivesAnyInput() throws Exception {
    for (String message :
        List.of(
            "Content-Length: 2\r\n\r\n{]",
            "Content-Length: x\r\n\r\n",
            "Content-Length: 2147483647\r\n\r\n",
            "Content-Length: 20000\r\n\r\n" + "[".repeat(20000),
            "Content-Length: 61\r\n\r\n{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{}}")) {
      editor.wire.write(message.getBytes(StandardCharsets.UTF_8));
    }
    typeOnHead("@Clause(\"Circle(r, :red) = c when isBig(r) and c.radius > MAX -> r\")");
    String whole = editor.document.text();
    Random random = new Random(12);
    for (int i = 0; i < 40; i++) {
      int at = whole.indexOf("@Head") + random.nextInt(120);
      editor.type(
          "shop/Areas.java",
          whole.substring(0, at)
              + "¦"
              + "\"\\({%<:.@".charAt(random.nextInt(9))
              + whole.substring(at + random.nextInt(12)));
      editor.completions();
      editor.hover();
      editor.fixes();
    }
    typeOnHead("@Clause(\"%{radus: _} -> 1\")");
    assertThat(editor.underlined()).containsExactly("unknown radus");
  }
}
