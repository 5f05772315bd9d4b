package dev.clause.server.fixes;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import dev.clause.processor.report.Mend;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Removes a dead clause, and its method if nothing else needs that. */
final class RemoveClause {
  private RemoveClause() {}

  static @Nullable Fix fix(CheckedFile checked, Mend.Remove mend) throws IOException {
    AnnotationTree annotation = checked.treeOf(mend.clause());
    if (annotation == null) {
      return null;
    }
    if (mend.clause().row() != null) {
      TableRow row = TableRow.of(checked, mend.clause());
      return row == null ? null : new Fix("Remove this clause", List.of(row.removed()));
    }
    ClauseMethod method = ClauseMethod.of(checked, mend.clause());
    if (mend.clause().values().containsKey("otherwise")) {
      return new Fix("Remove `otherwise`", withoutOtherwise(checked.file(), annotation));
    } else if (method.hasOneClause() && !method.mayHaveCallers()) {
      return new Fix(
          "Remove this clause and its method",
          List.of(Layout.remove(checked.document(), method.withComments())));
    }
    return new Fix(
        "Remove this clause",
        List.of(
            Layout.remove(
                checked.document(),
                Layout.annotationWithComments(
                    checked.document(), checked.file().extentOf(annotation)))));
  }

  /** The other members stay as they are written, with their comments. */
  private static List<Edit> withoutOtherwise(JavaFile file, AnnotationTree head) {
    List<? extends ExpressionTree> members = head.getArguments();
    if (members.size() == 1) {
      return List.of(
          Edit.delete(
              new Extent(
                  file.extentOf(head.getAnnotationType()).end(), file.extentOf(head).end())));
    }
    int index =
        IntStream.range(0, members.size())
            .filter(
                i ->
                    members.get(i) instanceof AssignmentTree named
                        && named.getVariable().toString().equals("otherwise"))
            .findFirst()
            .orElseThrow();
    Extent own = file.extentOf(members.get(index));
    String text = file.document().text();
    if (index == members.size() - 1) {
      int comma = text.indexOf(',', file.extentOf(members.get(index - 1)).end());
      return text.substring(comma + 1, own.start()).isBlank()
          ? List.of(Edit.delete(new Extent(comma, own.end())))
          : List.of(Edit.delete(new Extent(comma, comma + 1)), Edit.delete(own));
    }
    return List.of(
        Layout.remove(
            file.document(),
            Layout.annotationWithComments(
                file.document(), new Extent(own.start(), text.indexOf(',', own.end()) + 1))));
  }
}
