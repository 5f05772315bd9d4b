package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CompletionItem;
import org.junit.jupiter.api.Test;

/** Tables, and Java's expressions in them. */
class TableTest extends EditorTest {
  private static String table(String... rows) {
    return "static int scale = 2;\n@Clauses(\"\"\"\n"
        + String.join("\n", rows).indent(4)
        + "    \"\"\")\nstatic double area(Shape shape) { return AreasDispatcher.area(shape); }";
  }

  private List<String> offered(String... rows) throws Exception {
    type(table(rows));
    return editor.completions().stream().map(CompletionItem::getLabel).toList();
  }

  private void fix(String title, List<String> before, List<String> after) throws Exception {
    type(table(before.toArray(String[]::new)));
    String fixed = editor.fixes().get(title);
    assertThat(fixed).isEqualTo(inClass(table(after.toArray(String[]::new))));
    assertThat(build(fixed)).isEmpty();
  }

  @Test
  void underlinesWithinItsRow() throws Exception {
    type(
        table(
            "Dot() -> 0",
            "# Round.",
            "Circle(r, _) ->",
            "    Math.PI * r * radius",
            "_ -> (int) 'wide'"));
    assertThat(editor.underlined()).containsExactly("unbound radius", "type (int) 'wide'");
    type(table("_ -> 0", "", "Dot() -> 1"));
    assertThat(editor.underlined()).containsExactly("unreachable Dot() -> 1");
  }

  @Test
  void completesInAnyRow() throws Exception {
    assertThat(offered("Dot() -> 0", "¦", "_ -> 1")).containsAtLeast("Circle", "Label");
    assertThat(offered("Dot() -> 0", "Circle(r, _) -> r * ¦", "_ -> 1"))
        .containsAtLeast("r", "scale");
    assertThat(offered("Circle(r, _) -> r > 1 ? Math.¦")).contains("PI");
    assertThat(offered("Circle(r, _) w¦")).contains("when");
    assertThat(offered("_ -> throw new I¦").get(0)).isEqualTo("IllegalArgumentException");
    assertThat(offered("s when s instanceof ¦")).containsAtLeast("Circle", "Dot");
    assertThat(offered("# A remark ¦", "_ -> 1")).isEmpty();
  }

  @Test
  void completesInABlockThatIsNotClosed() throws Exception {
    type(
        "@Clauses(\"\"\"\n  Dot() -> 0\n  Circle(_, :¦\nstatic double area(Shape shape) { return 0; }");
    assertThat(editor.completions().stream().map(CompletionItem::getLabel)).contains(":red");
  }

  @Test
  void hoversAndRenames() throws Exception {
    type(table("Dot() -> 0", "Circle(r, _) -> r * ¦scale", "_ -> 1"));
    assertThat(editor.hover()).isEqualTo("int Areas.scale");
    type(table("Label(r, _) -> r.length()", "Circle(¦r, _) -> r * r * scale", "_ -> 1"));
    assertThat(editor.renamed("size"))
        .contains("Label(r, _) -> r.length()\n      Circle(size, _) -> size * size * scale");
    assertThat(assertThrows(ExecutionException.class, () -> editor.renamed("scale")))
        .hasMessageThat()
        .contains("already has `scale`");
  }

  @Test
  void addsMovesAndRemovesRows() throws Exception {
    List<String> dead = List.of("# The rest.", "_ -> 0", "# A point.", "¦Dot() ->", "    1");
    fix(
        "Move this clause above `_`",
        dead,
        List.of("# A point.", "Dot() ->", "    1", "# The rest.", "_ -> 0"));
    fix("Remove this clause", dead, List.of("# The rest.", "_ -> 0"));
    type(table("Dot() or Label _ -> 0").replace("@Clauses", "@¦Clauses"));
    assertThat(editor.fixes().get("Add the missing clause"))
        .isEqualTo(
            inClass(
                table(
                    "Dot() or Label _ -> 0",
                    "Circle(_, _) -> throw new UnsupportedOperationException()")));
  }

  @Test
  void mendsAHeadThatLeavesOutItsReceiver() throws Exception {
    String head =
        "int n; @¦Head @Clause(\"_ -> n\") int of(Shape shape) { return AreasDispatcher.of(shape); }";
    type(head);
    assertThat(build(editor.fixes().get("Write `return AreasDispatcher.of(this, shape);`")))
        .isEmpty();
  }
}
