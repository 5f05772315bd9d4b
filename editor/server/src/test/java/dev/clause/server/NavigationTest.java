package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.clause.server.text.Document;
import dev.clause.server.text.Extent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import javax.tools.ToolProvider;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.junit.jupiter.api.Test;

class NavigationTest extends EditorTest {
  private String hover(String clause) throws Exception {
    typeOnHead("@Clause(\"" + clause + "\")");
    return editor.hover();
  }

  /** The rest of the line from the definition on. */
  private String definition(String clause) throws Exception {
    typeOnHead("@Clause(\"" + clause + "\")");
    Location location = editor.definitions().get(0);
    Document target =
        location.getUri().equals(editor.document.uri())
            ? editor.document
            : Document.read(Document.pathOf(location.getUri()));
    int start = target.offsetOf(location.getRange().getStart());
    return target.text(new Extent(start, target.lineEnd(start)));
  }

  @Test
  void hoverGivesTypesAndMeanings() throws Exception {
    assertThat(hover("Label(_, [¦first | _]) -> 1")).isEqualTo("Instant first");
    assertThat(hover("%{se¦en: []} -> 1")).isEqualTo("List<Instant> seen");
    assertThat(hover("Circle(_, _) = c when ¦c.radius > 1 -> 1")).isEqualTo("Circle c");
    assertThat(hover("Cir¦cle(_, _) -> 1"))
        .isEqualTo("record shop.Shape.Circle(double radius, Colour colour)");
    assertThat(hover("Label(_, all) when le¦ngth(all) > 1 -> 1"))
        .contains("the number of elements");
    assertThat(hover("_ -> M¦AX")).isEqualTo("int Areas.MAX = 3");
  }

  @Test
  void hoverGivesTheJavadoc() throws Exception {
    editor.write(
        "shop/Shape.java",
        SHAPE
            .replace(
                "record Circle",
                "/** A {@code round} one.\n * <p>See {@link Dot}.\n * @param radius in metres\n */ record Circle")
            .replace("RED,", "/** Warm. */ RED,"));
    assertThat(hover("Cir¦cle(_, _) -> 1"))
        .matches("(?s).*\\nA `round` one\\.\\n\\s*\\nSee `Dot`\\.");
    assertThat(hover("%{rad¦ius: _} -> 1")).endsWith("\nin metres");
    assertThat(hover("%{col¦our: _} -> 1")).isEqualTo("Colour colour");
    assertThat(hover("Circle(_, :r¦ed) -> 1")).endsWith("\nWarm.");
  }

  /** The active signature and its active parameter. */
  private String signature(String clause) throws Exception {
    typeOnHead("@Clause(\"" + clause + "\")");
    SignatureHelp help =
        Editor.await(
            editor
                .server
                .getTextDocumentService()
                .signatureHelp(new SignatureHelpParams(editor.id(), editor.caret)));
    if (help == null) {
      return null;
    }
    SignatureInformation active = help.getSignatures().get(help.getActiveSignature());
    return active.getLabel()
        + " at "
        + active.getParameters().get(help.getActiveParameter()).getLabel().getLeft();
  }

  @Test
  void signatureHelpFollowsTheCaretInUnfinishedText() throws Exception {
    assertThat(signature("Circle(¦"))
        .isEqualTo("Circle(double radius, Colour colour) at double radius");
    assertThat(signature("Shape.Label('a, b', [_, ¦]) -> 1")).endsWith(" at List<Instant> seen");
    assertThat(signature("Circle(r, _) when is_big(¦"))
        .isEqualTo("is_big(double size) at double size");
    assertThat(signature("Label(s, _) -> s.substring(Math.max(1, 2), ¦"))
        .matches("substring\\(int.*, int.*\\) at int.*");
    assertThat(signature("_ -> throw new IllegalStateException('a', ¦")).contains(" at Throwable");
    assertThat(signature("Circle(r, _) when div(1, ¦")).startsWith("div(");
    assertThat(signature("Circle(r, _) ¦")).isNull();
  }

  @Test
  void definitionReachesTheDeclaration() throws Exception {
    assertThat(definition("Cir¦cle(_, _) -> 1")).startsWith("Circle(double");
    assertThat(definition("{:¦label, _, _} -> 1")).startsWith("Label(String");
    assertThat(definition("%{first_¦line: _} -> 1")).startsWith("firstLine, ");
    assertThat(definition("Circle(_, :dark¦_blue) -> 1")).startsWith("DARK_BLUE }");
    assertThat(definition("_ -> Shape.LI¦MIT")).startsWith("LIMIT = 9");
    assertThat(definition("Circle(r, _) when is¦_big(r) -> 1")).startsWith("isBig(double");
    assertThat(definition("Circle(r, _) -> ¦r")).startsWith("r, _)");
    assertThat(definition("_ when ¦shape == nil -> 1")).startsWith("shape) {");
  }

  @Test
  void definitionReachesTheSourceOfAClassThatIsBuilt() throws Exception {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Files.setLastModifiedTime(folder.resolve("shop/Shape.java"), FileTime.fromMillis(1000));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    folder.resolve("shop/Shape.java").toString()))
        .isEqualTo(0);
    editor.close();
    editor =
        new Editor(folder, Map.of("classPath", List.of(Editor.ANNOTATIONS.toString(), "classes")));
    assertThat(definition("%{rad¦ius: _} -> 1")).startsWith("radius, Colour");
  }

  private static final String ROUND =
      """
      double r;
      @Head(otherwise = "0") double area(Shape shape) { return AreasDispatcher.area(this, shape); }
      /** @param r its size */
      @Clause(pattern = "Circle(¦r, :red)", guard = "r > 0")
      @Clause("%{radius: r} when r < 0")
      double round(double r) {
        double twice = r + this.r;
        return new Object() { double r(double r) { return r; } }.r(r) * twice;
      }
      """;

  @Test
  void renameChangesPatternsGuardsAndTheParameter() throws Exception {
    type(ROUND);
    String renamed = editor.renamed("size");
    assertThat(renamed)
        .isEqualTo(
            inClass(
                ROUND
                    .replace("@param r", "@param size")
                    .replace("¦r", "size")
                    .replace("r > 0", "size > 0")
                    .replace("r} when r", "size} when size")
                    .replace("round(double r", "round(double size")
                    .replace("= r +", "= size +")
                    .replace(".r(r)", ".r(size)")));
    assertThat(build(renamed)).isEmpty();
  }

  @Test
  void renameChangesARegexGroupAndItsReferences() throws Exception {
    typeOnHead("@Clause(\"Label(~r/(?<a>.)\\\\k<a>/, _) -> ¦a.length()\")");
    assertThat(editor.renamed("twin")).contains("~r/(?<twin>.)\\\\k<twin>/, _) -> twin.length()");
  }

  @Test
  void renameRefusesANameThatWouldChangeTheMeaning() {
    type(ROUND.replace("r > 0", "shape != nil"));
    for (String name : List.of("twice", "shape", "class", "Size", "nil", "")) {
      assertThrows(ExecutionException.class, () -> editor.renamed(name), name);
    }
  }
}
