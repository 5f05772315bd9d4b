package dev.clause.server.fixes;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Mend;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Gives a clause's method a parameter for one of its variables. */
final class AddParameter {
  private static final Pattern QUALIFIED =
      Pattern.compile("\\p{javaJavaIdentifierPart}+(?:\\.\\p{javaJavaIdentifierPart}+)+");

  private AddParameter() {}

  static @Nullable Fix fix(CheckedFile checked, Mend.AddParameter mend) throws IOException {
    ClauseMethod method = ClauseMethod.of(checked, mend.clause());
    JavaFile file = checked.file();
    Extent name = file.nameOf(method.element());
    if (name == null
        || method.mayHaveCallers()
        || declares(method.tree(), mend.name())
        || hasOverload(method.element())) {
      return null;
    }
    Set<String> imports = new TreeSet<>();
    String parameter =
        QUALIFIED
                .matcher(mend.type())
                .replaceAll(
                    type ->
                        Matcher.quoteReplacement(
                            shortened(
                                file,
                                ClassReader.classOf(method.element()),
                                type.group(),
                                imports)))
            + " "
            + mend.name();
    List<? extends VariableTree> others = method.tree().getParameters();
    List<Edit> edits = new ArrayList<>();
    edits.add(
        others.isEmpty()
            ? Edit.insert(file.document().text().indexOf('(', name.end()) + 1, parameter)
            : method.element().isVarArgs()
                ? Edit.insert(file.extentOf(others.get(0)).start(), parameter + ", ")
                : Edit.insert(
                    file.extentOf(others.get(others.size() - 1)).end(), ", " + parameter));
    if (!imports.isEmpty()) {
      int end =
          file.extentOf(file.unit().getImports().get(file.unit().getImports().size() - 1)).end();
      edits.add(
          Edit.insert(
              end,
              imports.stream()
                  .map(each -> file.document().newline() + "import " + each + ";")
                  .collect(Collectors.joining())));
    }
    return new Fix("Add the parameter `" + parameter + "`", edits);
  }

  private static boolean hasOverload(ExecutableElement method) {
    return ElementFilter.methodsIn(ClassReader.classOf(method).getEnclosedElements()).stream()
        .anyMatch(
            other ->
                other.getSimpleName().contentEquals(method.getSimpleName())
                    && other.getParameters().size() == method.getParameters().size() + 1);
  }

  private static boolean declares(MethodTree method, String name) {
    List<Tree> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
        if (variable.getName().contentEquals(name)) {
          found.add(variable);
        }
        return super.visitVariable(variable, null);
      }
    }.scan(method, null);
    return !found.isEmpty();
  }

  /**
   * The name as this file would write it. It stays qualified where its simple name may mean another
   * class.
   */
  private static String shortened(
      JavaFile file, TypeElement within, String qualified, Set<String> added) {
    String simple = qualified.substring(qualified.lastIndexOf('.') + 1);
    String container = qualified.substring(0, qualified.lastIndexOf('.'));
    for (Element at = within; at instanceof TypeElement type; at = at.getEnclosingElement()) {
      if (type.getQualifiedName().contentEquals(container)) {
        return simple;
      }
    }
    List<String> imports =
        Stream.concat(
                file.unit().getImports().stream()
                    .map(each -> each.getQualifiedIdentifier().toString()),
                added.stream())
            .toList();
    boolean isTaken =
        imports.stream().anyMatch(each -> each.endsWith("." + simple) && !each.equals(qualified))
            || file.classes().stream()
                .anyMatch(
                    type ->
                        type.getSimpleName().contentEquals(simple)
                            && !type.getQualifiedName().contentEquals(qualified))
            || (!container.equals(file.packageName())
                && file.classesIn(file.packageName()).containsKey(simple));
    if (isTaken) {
      return qualified;
    }
    if (container.equals("java.lang")
        || container.equals(file.packageName())
        || imports.contains(qualified)
        || imports.contains(container + ".*")) {
      return simple;
    }
    if (file.packageName().isEmpty()
        ? Character.isUpperCase(qualified.charAt(0))
        : container.startsWith(file.packageName() + ".")
            && Character.isUpperCase(container.charAt(file.packageName().length() + 1))) {
      return qualified.substring(
          file.packageName().isEmpty() ? 0 : file.packageName().length() + 1);
    }
    if (file.unit().getImports().isEmpty()
        || Pattern.compile("\\b" + Pattern.quote(simple) + "\\b")
            .matcher(file.document().text())
            .find()) {
      return qualified;
    }
    added.add(qualified);
    return simple;
  }
}
