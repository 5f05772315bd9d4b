package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.junit.jupiter.api.Test;

class CompletionTest extends EditorTest {
  private List<String> labels() throws Exception {
    return editor.completions().stream().map(CompletionItem::getLabel).toList();
  }

  private List<String> offered(String pattern) throws Exception {
    typeOnHead("@Clause(\"" + pattern + "\")");
    return labels();
  }

  @Test
  void offersWhatFitsThePlace() throws Exception {
    assertThat(offered("¦")).containsExactly("Circle", "Dot", "Label", ":dot", "nil").inOrder();
    assertThat(offered("Ci¦")).contains("Circle");
    assertThat(offered("Label(s, _) or C¦")).contains("Circle");
    assertThat(offered("%¦")).containsExactly("Circle", "Dot", "Label", "Shape");
    assertThat(offered("%{¦")).containsExactly("colour", "firstLine", "radius", "seen");
    assertThat(offered("%<ra¦> -> 1")).contains("radius");
    assertThat(offered("%Circle{radius: _, ¦} -> 1")).containsExactly("colour", "radius");
    assertThat(offered("%{first_¦")).contains("first_line");
    assertThat(offered("Circle(_, :¦")).containsExactly(":dark_blue", ":red");
    assertThat(offered("Circle(_, ¦)")).containsAtLeast(":red", "DARK_BLUE");
    assertThat(offered("{:¦")).containsExactly(":circle", ":dot", ":label");
    assertThat(offered("Circle(_, Shape.Colour.¦")).containsAtLeast("RED", "DARK_BLUE");
    assertThat(offered("Label(¦")).containsExactly("NAME", "nil");
    assertThat(offered("Label(^¦")).containsAtLeast("NAME", "shape");
  }

  @Test
  void offersVariablesFunctionsAndMethodsInGuardsAndResults() throws Exception {
    assertThat(offered("Circle(r, c) when ¦"))
        .containsAtLeast("r", "c", "shape", "isBig", "is_nil")
        .inOrder();
    assertThat(offered("Circle(_, c) when c == :¦")).containsExactly(":dark_blue", ":red");
    assertThat(offered("Label(s, _) when s.¦")).containsAtLeast("startsWith", "isBlank");
    assertThat(offered("Label(s, _) when isBig(s.strip().le¦")).contains("length");
    assertThat(offered("Label(_, _) = l when l.¦ -> 1")).containsAtLeast("firstLine", "seen");
    assertThat(offered("Circle(r, _) -> Math.¦")).containsAtLeast("PI", "sqrt");
    assertThat(offered("Circle(r, _) -> ¦")).contains("r");
    assertThat(labels()).doesNotContain("is_nil");
    typeOnHead("@Clause(pattern = \"Circle(r, _) -> r\", guard = \"r > 0 and ¦\")");
    assertThat(labels()).containsAtLeast("r", "abs");
  }

  @Test
  void completesALineThatIsNotYetJava() throws Exception {
    for (String line : List.of("@Clause(\"_, %{¦", "@Clause(\"_, %{¦\")")) {
      type("@Head static int of(int n, Shape shape, int m) { return 0; }\n" + line);
      assertWithMessage(line).that(labels()).contains("radius");
    }
  }

  @Test
  void replacesTheWordThatWasBegun() throws Exception {
    offered("Circle(_, :d¦) -> 1");
    assertThat(editor.after(List.of(editor.completions().get(0).getTextEdit().getLeft())))
        .contains("Circle(_, :dark_blue) -> 1");
    offered("Ci¦");
    assertThat(editor.after(List.of(editor.completions().get(0).getTextEdit().getLeft())))
        .contains("\"Circle(${1:radius}, ${2:colour})\"");
  }

  @Test
  void isSilentElsewhere() throws Exception {
    assertThat(offered("Label('a ¦', _) -> 1")).isEmpty();
    type(
        "String text = \"%{¦\"; @Head @Clause(\"_ -> 1\") static int of(Shape shape) { return 0; }");
    assertThat(labels()).isEmpty();
    assertThat(editor.hover()).isNull();
    assertThat(editor.definitions()).isEmpty();
    assertThat(editor.renamed("other")).isNull();
    assertThat(editor.fixes()).isEmpty();
  }
}
