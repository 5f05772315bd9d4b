package dev.clause.server.fixes;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.Tree;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Mend;
import dev.clause.processor.types.Spellings;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.text.Decoded;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Adds a clause for each missing case. They go last, so that every call that matched still does as
 * it did.
 */
final class AddClauses {
  private static final String BODY = "throw new UnsupportedOperationException()";
  private static final Pattern FIRST_WORD =
      Pattern.compile("^[%{:\\s]*(?:\\p{L}[\\p{L}\\d_]*\\.)*(\\p{L}[\\p{L}\\d_]*)");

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
    Set<String> taken =
        ClassReader.classOf(method.element()).getEnclosedElements().stream()
            .map(each -> each.getSimpleName().toString())
            .collect(Collectors.toCollection(HashSet::new));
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
            .append(method(checked, mend, nameFor(pattern, mend.name(), taken), after.start()));
      }
    }
    return new Fix(title, List.of(Edit.insert(after.end(), added.toString())));
  }

  /** It returns what the head does, or else what the first clause does. */
  private static String method(
      CheckedFile checked, Mend.AddClauses mend, String name, int neighbour) {
    Document document = checked.document();
    ClauseMethod model = ClauseMethod.of(checked, mend.function());
    Function<Tree, String> text = tree -> document.text(checked.file().extentOf(tree));
    String modifier =
        mend.isStatic() || model.element().getModifiers().contains(Modifier.STATIC)
            ? "static "
            : ClassReader.classOf(model.element()).getKind().isInterface() ? "default " : "";
    String variables =
        model.tree().getTypeParameters().isEmpty()
            ? ""
            : model.tree().getTypeParameters().stream()
                .map(text)
                .collect(Collectors.joining(", ", "<", "> "));
    String line = Layout.gap(document, neighbour, false);
    String outer =
        document.indentAt(
            checked
                .file()
                .extentOf(checked.file().trees().getTree(ClassReader.classOf(model.element())))
                .start());
    String step =
        document.indentAt(neighbour).length() > outer.length()
            ? document.indentAt(neighbour).substring(outer.length())
            : "  ";
    return line
        + modifier
        + variables
        + text.apply(model.tree().getReturnType())
        + " "
        + name
        + "() {"
        + line
        + step
        + BODY
        + ";"
        + line
        + "}";
  }

  /** The function's name keeps it clear of keywords and of what the class inherits. */
  private static String nameFor(String pattern, String function, Set<String> taken) {
    Matcher word = FIRST_WORD.matcher(pattern);
    String stem =
        function + (word.find() ? Spellings.capitalised(Spellings.camel(word.group(1))) : "Other");
    String name = stem;
    for (int i = 2; !taken.add(name); i++) {
      name = stem + i;
    }
    return name;
  }
}
