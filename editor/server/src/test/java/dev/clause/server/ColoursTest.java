package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.junit.jupiter.api.Test;

class ColoursTest extends EditorTest {
  /** Each token's text and type, but for operators. */
  private List<String> colours() throws Exception {
    List<Integer> data =
        Editor.await(
                editor
                    .server
                    .getTextDocumentService()
                    .semanticTokensFull(new SemanticTokensParams(editor.id())))
            .getData();
    List<String> types = editor.offered.getSemanticTokensProvider().getLegend().getTokenTypes();
    List<String> found = new ArrayList<>();
    Position at = new Position(0, 0);
    for (int i = 0; i < data.size(); i += 5) {
      at =
          new Position(
              at.getLine() + data.get(i),
              data.get(i + 1) + (data.get(i) == 0 ? at.getCharacter() : 0));
      found.add(
          editor.text(
                  new Range(at, new Position(at.getLine(), at.getCharacter() + data.get(i + 2))))
              + " "
              + types.get(data.get(i + 3)));
    }
    return found.stream().filter(each -> !each.endsWith(" operator")).toList();
  }

  @Test
  void coloursEachPieceByWhatItMeans() throws Exception {
    typeOnHead(
        "@Clause(\"Circle(r, :red) = c when isBig(c.radius) and abs(r) > MAX -> shape.hashCode()\")");
    assertThat(colours())
        .containsExactly(
            "0 number",
            "Circle type",
            "r variable",
            ":red enumMember",
            "c variable",
            "when keyword",
            "isBig method",
            "c variable",
            "radius property",
            "and keyword",
            "abs function",
            "r variable",
            "MAX enumMember",
            "shape parameter",
            "hashCode method")
        .inOrder();
  }

  @Test
  void coloursTablesAndUnfinishedTextButNoConstant() throws Exception {
    type(
        "static final String DOT = \"Dot()\";\n@Clauses(\"\"\"\n  # why\n  Label(~r/a#b/, _) -> '# x' # so\n  %{radius: (\n\"\"\" + DOT) static String of(Shape shape) { return null; }");
    assertThat(colours())
        .containsExactly(
            "# why comment",
            "Label type",
            "~r/a#b/ regexp",
            "_ keyword",
            "'# x' string",
            "# so comment",
            "radius property")
        .inOrder();
  }
}
