package dev.clause.server.fixes;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import dev.clause.processor.report.Mend;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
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
      return new Fix("Remove `otherwise`", List.of(withoutOtherwise(checked.file(), annotation)));
    } else if (method.hasOneClause() && !method.mayHaveCallers()) {
      return new Fix(
          "Remove this clause and its method",
          List.of(Layout.remove(checked.document(), method.withComments())));
    }
    return new Fix(
        "Remove this clause",
        List.of(Layout.remove(checked.document(), checked.file().extentOf(annotation))));
  }

  private static Edit withoutOtherwise(JavaFile file, AnnotationTree head) {
    String others =
        head.getArguments().stream()
            .filter(
                each ->
                    !(each instanceof AssignmentTree named
                        && named.getVariable().toString().equals("otherwise")))
            .map(each -> file.document().text(file.extentOf(each)))
            .collect(Collectors.joining(", "));
    return new Edit(
        new Extent(file.extentOf(head.getAnnotationType()).end(), file.extentOf(head).end()),
        others.isEmpty() ? "" : "(" + others + ")");
  }
}
