package dev.clause.server.javac;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.server.text.Decoded;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The text of an annotation's member, and where in the file each of its characters comes from. */
public final class AnnotationText {
  /** One operand of the concatenation. Only a string literal can be seen into. */
  private record Piece(Extent extent, int from, int to, @Nullable Decoded literal) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final StringBuilder value = new StringBuilder();
  private final JavaFile file;

  /** Where the row starts, if the text is one of a table. */
  private final int shift;

  AnnotationText(JavaFile file, ExpressionTree tree, Source source) {
    this.file = file;
    this.shift = source.offset();
    String text = source.value();
    add(tree);
    if (!text.contentEquals(value)) {
      pieces.clear();
      pieces.add(new Piece(file.extentOf(tree), 0, text.length(), null));
    }
  }

  private void add(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree parenthesized) {
      add(parenthesized.getExpression());
    } else if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      add(sum.getLeftOperand());
      add(sum.getRightOperand());
    } else {
      Extent extent = file.extentOf(tree);
      Decoded literal =
          tree.getKind() == Tree.Kind.STRING_LITERAL
              ? Decoded.of(file.document().text(), extent)
              : null;
      int from = value.length();
      value.append(
          literal != null
              ? literal.value()
              : tree instanceof LiteralTree other
                  ? other.getValue()
                  : file.trees().getElement(new TreePath(new TreePath(file.unit()), tree))
                          instanceof VariableElement constant
                      ? constant.getConstantValue()
                      : "");
      pieces.add(new Piece(extent, from, value.length(), literal));
    }
  }

  private Span shifted(Span span) {
    Source source = span.source();
    return new Span(
        new Source(source.member(), source.value()), span.start() + shift, span.end() + shift);
  }

  /** Whether the whole text is one text block, whose lines are the file's. */
  public boolean isTextBlock() {
    return pieces.size() == 1
        && pieces.get(0).literal() != null
        && file.document().text().startsWith("\"\"\"", pieces.get(0).extent().start());
  }

  private List<Piece> piecesOf(Span span) {
    List<Piece> inside =
        pieces.stream()
            .filter(piece -> piece.from() < span.end() && span.start() < piece.to())
            .toList();
    if (!inside.isEmpty()) {
      return inside;
    }
    List<Piece> beside =
        pieces.stream()
            .filter(piece -> piece.from() <= span.start() && span.start() <= piece.to())
            .toList();
    return List.of(
        beside.stream()
            .filter(piece -> piece.literal() != null)
            .findFirst()
            .orElse(beside.isEmpty() ? pieces.get(pieces.size() - 1) : beside.get(0)));
  }

  private static Extent extentIn(Piece piece, Span span) {
    return piece.literal() == null
        ? piece.extent()
        : piece
            .literal()
            .extentOf(
                Math.max(span.start(), piece.from()) - piece.from(),
                Math.min(span.end(), piece.to()) - piece.from());
  }

  /** Text that comes from a constant is at the constant's name. */
  public Extent extentOf(Span inRow) {
    Span span = shifted(inRow);
    List<Piece> found = piecesOf(span);
    return new Extent(
        extentIn(found.get(0), span).start(), extentIn(found.get(found.size() - 1), span).end());
  }

  /** Empty if part of the span comes from a constant, which other clauses may share. */
  public List<Edit> replace(Span inRow, String text) {
    Span span = shifted(inRow);
    List<Edit> edits = new ArrayList<>();
    for (Piece piece : piecesOf(span)) {
      if (piece.literal() == null) {
        return List.of();
      }
      edits.add(new Edit(extentIn(piece, span), edits.isEmpty() ? Decoded.escaped(text) : ""));
    }
    return edits;
  }

  /**
   * The index in the text of an offset in the file, or less than 0 if that is before the row or
   * outside the literals.
   */
  public int indexAt(int offset) {
    for (Piece piece : pieces) {
      if (piece.literal() != null
          && piece.extent().start() < offset
          && offset < piece.extent().end()) {
        return piece.from() + piece.literal().indexAt(offset) - shift;
      }
    }
    return -1;
  }
}
