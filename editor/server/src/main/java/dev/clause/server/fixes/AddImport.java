package dev.clause.server.fixes;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Site;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Lists a class in {@code @Dispatcher(imports = ...)}, where no formatter takes it for unused. */
final class AddImport {
  private static final String DISPATCHER = "dev.clause.Dispatcher";

  private AddImport() {}

  static Fix fix(CheckedFile checked, Site site, Mend.Import mend) {
    JavaFile file = checked.file();
    TypeElement owner = ClassReader.classOf(site.element());
    TypeNames types = new TypeNames(file, owner);
    String literal = types.written(mend.qualifiedName()) + ".class";
    AnnotationTree present = Annotations.find(owner, DISPATCHER).map(checked::treeOf).orElse(null);
    int start = file.extentOf(file.trees().getTree(owner)).start();
    List<Edit> edits =
        new ArrayList<>(
            present != null
                ? added(file, present, literal)
                : List.of(
                    Edit.insert(
                        start,
                        "@"
                            + types.written(DISPATCHER)
                            + "(imports = "
                            + literal
                            + ")"
                            + Layout.gap(checked.document(), start, false))));
    edits.addAll(types.imports());
    return new Fix("Add `" + mend.qualifiedName() + "` to `imports`", edits);
  }

  private static List<Edit> added(JavaFile file, AnnotationTree annotation, String literal) {
    List<? extends ExpressionTree> members = annotation.getArguments();
    for (ExpressionTree member : members) {
      if (member instanceof AssignmentTree named
          && named.getVariable().toString().equals("imports")) {
        ExpressionTree value = named.getExpression();
        Extent whole = file.extentOf(value);
        if (!file.document().text().startsWith("{", whole.start())) {
          Extent only =
              file.extentOf(
                  value instanceof NewArrayTree implied ? implied.getInitializers().get(0) : value);
          return List.of(
              Edit.insert(only.start(), "{"), Edit.insert(only.end(), ", " + literal + "}"));
        }
        List<? extends ExpressionTree> listed = ((NewArrayTree) value).getInitializers();
        return List.of(
            listed.isEmpty()
                ? Edit.insert(whole.start() + 1, literal)
                : Edit.insert(file.extentOf(listed.get(listed.size() - 1)).end(), ", " + literal));
      }
    }
    return List.of(
        members.isEmpty()
            ? new Edit(
                new Extent(
                    file.extentOf(annotation.getAnnotationType()).end(),
                    file.extentOf(annotation).end()),
                "(imports = " + literal + ")")
            : Edit.insert(
                file.extentOf(members.get(members.size() - 1)).end(), ", imports = " + literal));
  }
}
