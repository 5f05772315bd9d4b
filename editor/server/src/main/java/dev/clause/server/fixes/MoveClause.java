package dev.clause.server.fixes;

import com.sun.source.tree.AnnotationTree;
import dev.clause.processor.report.Mend;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves a dead clause above the one that covers it. */
final class MoveClause {
  private MoveClause() {}

  /** Null if other clauses would have to move with it. */
  static @Nullable Fix fix(CheckedFile checked, Mend.MoveAbove mend) {
    if (mend.clause().row() != null || mend.other().row() != null) {
      TableRow row = TableRow.of(checked, mend.clause());
      TableRow above = TableRow.of(checked, mend.other());
      return row == null || above == null
          ? null
          : new Fix(
              title(mend),
              List.of(above.insertedAbove(checked.document().text(row.extent())), row.removed()));
    }
    AnnotationTree clause = checked.treeOf(mend.clause());
    AnnotationTree other = checked.treeOf(mend.other());
    ClauseMethod method = ClauseMethod.of(checked, mend.clause());
    boolean sameMethod = mend.clause().element().equals(mend.other().element());
    if (clause == null || other == null || (!sameMethod && !method.hasOneClause())) {
      return null;
    }
    Document document = checked.document();
    Extent moved =
        sameMethod
            ? Layout.annotationWithComments(document, checked.file().extentOf(clause))
            : method.withComments();
    int target =
        (sameMethod
                ? Layout.annotationWithComments(document, checked.file().extentOf(other))
                : ClauseMethod.of(checked, mend.other()).withComments())
            .start();
    String gap =
        Layout.gap(
            document, target, !sameMethod && Layout.followsBlankLine(document, moved.start()));
    return new Fix(
        title(mend),
        List.of(Edit.insert(target, document.text(moved) + gap), Layout.remove(document, moved)));
  }

  private static String title(Mend.MoveAbove mend) {
    return "Move this clause above `" + mend.name() + "`";
  }
}
