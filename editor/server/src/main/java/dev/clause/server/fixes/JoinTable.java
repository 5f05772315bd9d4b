package dev.clause.server.fixes;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Site;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes one table of the clauses on a head, with the comments among them. */
final class JoinTable {
  private static final Pattern COMMENT = Pattern.compile("//(.*)|(?s:/\\*+(.*?)\\*/)");

  private JoinTable() {}

  /** Null unless each clause is one literal, with nothing but comments between them. */
  static @Nullable Fix fix(CheckedFile checked, Site head) {
    JavaFile file = checked.file();
    Document document = checked.document();
    List<Site> clauses = ClauseMethod.of(checked, head).clauses();
    List<String> lines = new ArrayList<>();
    int start = -1;
    int end = -1;
    for (Site clause : clauses) {
      AnnotationTree tree = checked.treeOf(clause);
      if (tree == null || CheckedFile.isTable(clause) || !isOneLiteral(tree, file)) {
        return null;
      }
      Extent own = file.extentOf(tree);
      Extent whole = Layout.annotationWithComments(document, own);
      start = start < 0 ? whole.start() : start;
      String before = document.text(new Extent(Math.max(start, end), own.start()));
      if (!COMMENT.matcher(before).replaceAll("").isBlank()) {
        return null;
      }
      lines.addAll(comments(before));
      List<String> text = CheckedFile.sourcesOf(clause).get(0).text().strip().lines().toList();
      for (int i = 0; i < text.size(); i++) {
        lines.add((i == 0 ? "" : "    ") + text.get(i).strip());
      }
      for (String comment : comments(document.text(new Extent(own.end(), whole.end())))) {
        lines.add(lines.remove(lines.size() - 1) + "  " + comment);
      }
      end = whole.end();
    }
    if (clauses.size() < 2) {
      return null;
    }
    TypeNames types = new TypeNames(file, ClassReader.classOf(head.element()));
    String gap =
        Layout.gap(document, start, false)
            + (document.indentAt(start).startsWith("\t") ? "\t" : "    ");
    String table =
        "@"
            + types.written(Annotations.TABLE)
            + "(\"\"\""
            + lines.stream()
                .map(line -> gap + TableRow.inTextBlock(line))
                .collect(Collectors.joining())
            + gap
            + "\"\"\")";
    List<Edit> edits = new ArrayList<>(List.of(new Edit(new Extent(start, end), table)));
    edits.addAll(types.imports());
    return new Fix("Join the clauses into a table", edits);
  }

  private static boolean isOneLiteral(AnnotationTree tree, JavaFile file) {
    ExpressionTree only = tree.getArguments().size() == 1 ? tree.getArguments().get(0) : null;
    return (only instanceof AssignmentTree named ? named.getExpression() : only)
            instanceof LiteralTree literal
        && !file.document()
            .text(file.extentOf(tree))
            .replace(file.document().text(file.extentOf(literal)), "")
            .contains("/");
  }

  private static List<String> comments(String java) {
    return COMMENT
        .matcher(java)
        .results()
        .flatMap(
            comment ->
                Objects.requireNonNullElse(comment.group(1), comment.group(2)).strip().lines())
        .map(line -> ("# " + line.replaceFirst("^\\s*\\*?\\s*", "")).strip())
        .toList();
  }
}
