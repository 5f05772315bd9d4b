package dev.clause.server.fixes;

import com.sun.source.tree.AnnotationTree;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Mend;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.text.Decoded;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Adds a clause for each missing case. They go last, so that every call that matched still does as
 * it did.
 */
final class AddClauses {
  private static final String BODY = "throw new UnsupportedOperationException()";

  private AddClauses() {}

  static @Nullable Fix fix(CheckedFile checked, Mend.AddClauses mend) {
    AnnotationTree last = checked.treeOf(mend.last());
    if (last == null) {
      return null;
    }
    String title =
        mend.patterns().size() == 1 ? "Add the missing clause" : "Add the missing clauses";
    if (CheckedFile.isTable(mend.last())) {
      TableRow row = TableRow.of(checked, mend.last());
      List<String> clauses =
          mend.patterns().stream().map(pattern -> pattern + " -> " + BODY).toList();
      return row == null ? null : new Fix(title, List.of(row.insertedBelow(clauses)));
    }
    Document document = checked.document();
    ClauseMethod method = ClauseMethod.of(checked, mend.last());
    Extent after =
        method.isHead()
            ? Layout.withComments(document, checked.file().extentOf(last))
            : method.withComments();
    String gap =
        Layout.gap(
            document,
            after.start(),
            !method.isHead() && Layout.followsBlankLine(document, after.start()));
    ClauseNames names = ClauseNames.among(method);
    StringBuilder added = new StringBuilder();
    for (String pattern : mend.patterns()) {
      String text = Decoded.escaped(pattern);
      added.append(gap).append('@').append(last.getAnnotationType());
      if (method.isHead()) {
        added.append("(\"").append(text).append(" -> " + BODY + "\")");
      } else {
        boolean isNamed =
            !ClauseMethod.of(checked, mend.function()).isHead()
                || mend.last().values().containsKey("function");
        added
            .append(isNamed ? "(function = \"" + mend.name() + "\", pattern = \"" : "(\"")
            .append(text)
            .append("\")")
            .append(method(checked, mend, names.next(pattern, mend.name()), after.start()));
      }
    }
    return new Fix(title, List.of(Edit.insert(after.end(), added.toString())));
  }

  /** It returns what the head does, or else what the first clause does. */
  private static String method(
      CheckedFile checked, Mend.AddClauses mend, String name, int neighbour) {
    Document document = checked.document();
    ClauseMethod model = ClauseMethod.of(checked, mend.function());

    String modifier =
        mend.isStatic() || model.element().getModifiers().contains(Modifier.STATIC)
            ? "static "
            : ClassReader.classOf(model.element()).getKind().isInterface() ? "default " : "";
    String line = Layout.gap(document, neighbour, false);
    return line
        + modifier
        + model.typeParameters()
        + model.textOf(model.tree().getReturnType())
        + " "
        + name
        + "() {"
        + line
        + model.indentStep()
        + BODY
        + ";"
        + line
        + "}";
  }
}
