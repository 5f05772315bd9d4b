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
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Gives a clause's method a parameter for one of its variables. */
final class AddParameter {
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
    TypeNames types = new TypeNames(file, ClassReader.classOf(method.element()));
    String parameter = types.written(mend.type()) + " " + mend.name();
    List<? extends VariableTree> others = method.tree().getParameters();
    List<Edit> edits = new ArrayList<>();
    edits.add(
        others.isEmpty()
            ? Edit.insert(file.document().text().indexOf('(', name.end()) + 1, parameter)
            : method.element().isVarArgs()
                ? Edit.insert(file.extentOf(others.get(0)).start(), parameter + ", ")
                : Edit.insert(
                    file.extentOf(others.get(others.size() - 1)).end(), ", " + parameter));
    edits.addAll(types.imports());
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
}
