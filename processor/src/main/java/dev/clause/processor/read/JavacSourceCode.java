package dev.clause.processor.read;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads javac's syntax trees. */
public final class JavacSourceCode implements SourceCode {
  private final Trees trees;

  public JavacSourceCode(Trees trees) {
    this.trees = trees;
  }

  @Override
  public @Nullable List<Import> importsOf(TypeElement type) {
    TreePath path = trees.getPath(type);
    if (path == null) {
      return null;
    }
    List<Import> imports = new ArrayList<>();
    for (ImportTree line : path.getCompilationUnit().getImports()) {
      String name = line.getQualifiedIdentifier().toString();
      // Java 17 has no method that tells.
      boolean isModule = line.getClass().getSimpleName().contains("Module");
      imports.add(
          isModule
              ? new Import(name, Import.Form.MODULE, false)
              : Import.of(name, line.isStatic()));
    }
    return imports;
  }

  @Override
  public @Nullable Call bodyOf(Element method) {
    if (!(trees.getTree(method) instanceof MethodTree tree)
        || tree.getBody() == null
        || tree.getBody().getStatements().size() != 1) {
      return null;
    }
    StatementTree only = tree.getBody().getStatements().get(0);
    ExpressionTree value =
        only instanceof ReturnTree returned
            ? returned.getExpression()
            : only instanceof ExpressionStatementTree statement ? statement.getExpression() : null;
    return value instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree select
        ? new Call(
            nameOf(select.getExpression()),
            select.getIdentifier().toString(),
            call.getArguments().stream().map(JavacSourceCode::nameOf).toList())
        : null;
  }

  @Override
  public boolean callsInto(TypeElement type, String className) {
    TreePath path = trees.getPath(type);
    TreeScanner<@Nullable Boolean, @Nullable Void> search =
        new TreeScanner<>() {
          @Override
          public @Nullable Boolean visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
            return reduce(
                nameOf(tree.getExpression()).equals(className),
                super.visitMemberSelect(tree, null));
          }

          @Override
          public @Nullable Boolean visitMemberReference(
              MemberReferenceTree tree, @Nullable Void unused) {
            return reduce(
                nameOf(tree.getQualifierExpression()).equals(className),
                super.visitMemberReference(tree, null));
          }

          @Override
          public Boolean reduce(@Nullable Boolean first, @Nullable Boolean second) {
            return Boolean.TRUE.equals(first) || Boolean.TRUE.equals(second);
          }
        };
    return path != null
        && Boolean.TRUE.equals(search.scan(path.getCompilationUnit().getTypeDecls(), null));
  }

  private static String nameOf(ExpressionTree tree) {
    return tree instanceof IdentifierTree name ? name.getName().toString() : "";
  }
}
