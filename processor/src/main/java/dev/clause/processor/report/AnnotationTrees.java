package dev.clause.processor.report;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Finds annotations in javac's syntax trees. */
public final class AnnotationTrees {
  /** A place in a source file. */
  public record Located(
      CompilationUnitTree unit, AnnotationTree annotation, @Nullable ExpressionTree value) {
    public Tree tree() {
      return value != null ? value : annotation;
    }
  }

  private final Trees trees;

  public AnnotationTrees(Trees trees) {
    this.trees = trees;
  }

  /** Null under ecj, and where a build tool has wrapped javac's environment in an unknown way. */
  public static @Nullable AnnotationTrees of(ProcessingEnvironment environment) {
    for (Object at = environment;
        at instanceof ProcessingEnvironment candidate;
        at = unwrapped(candidate)) {
      try {
        return new AnnotationTrees(Trees.instance(candidate));
      } catch (IllegalArgumentException notJavac) {
        // It may be a wrapper.
      }
    }
    return null;
  }

  /** Gradle keeps the real environment in a field, and IntelliJ behind a proxy. */
  private static @Nullable Object unwrapped(ProcessingEnvironment wrapper) {
    try {
      if (Proxy.isProxyClass(wrapper.getClass())) {
        Object inner =
            Class.forName(
                    "org.jetbrains.jps.javac.APIWrappers",
                    true,
                    wrapper.getClass().getClassLoader())
                .getMethod("unwrap", Class.class, Object.class)
                .invoke(null, ProcessingEnvironment.class, wrapper);
        return inner == null || Proxy.isProxyClass(inner.getClass()) ? null : inner;
      }
      Field delegate = wrapper.getClass().getDeclaredField("delegate");
      return delegate.trySetAccessible() ? delegate.get(wrapper) : null;
    } catch (ReflectiveOperationException noWrapper) {
      return null;
    }
  }

  public Trees trees() {
    return trees;
  }

  /** The annotation of a site, and the value that it gives this member. */
  public @Nullable Located find(Site site, @Nullable String member) {
    TreePath path = trees.getPath(site.element());
    AnnotationMirror mirror = site.annotation();
    if (path == null || mirror == null) {
      return null;
    }
    List<AnnotationTree> written = new ArrayList<>();
    Tree declaration = path.getLeaf();
    Tree modifiers =
        declaration instanceof MethodTree method
            ? method.getModifiers()
            : declaration instanceof ClassTree type
                ? type.getModifiers()
                : ((VariableTree) declaration).getModifiers();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
        Element type = trees.getElement(new TreePath(path, annotation.getAnnotationType()));
        if (mirror.getAnnotationType().asElement().equals(type)) {
          written.add(annotation);
        }
        return super.visitAnnotation(annotation, null);
      }
    }.scan(modifiers, null);
    if (site.index() >= written.size()) {
      return null;
    }
    AnnotationTree annotation = written.get(site.index());
    return new Located(
        path.getCompilationUnit(), annotation, member == null ? null : valueOf(annotation, member));
  }

  private static @Nullable ExpressionTree valueOf(AnnotationTree annotation, String member) {
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree named
          ? named.getVariable().toString().equals(member)
          : member.equals("value")) {
        return argument instanceof AssignmentTree named ? named.getExpression() : argument;
      }
    }
    return null;
  }

  /**
   * Reports on one of several annotations of a kind, which javac's messager cannot. False if it is
   * not found.
   */
  boolean print(Diagnostic.Kind kind, String message, Site site, @Nullable String member) {
    Located place = find(site, member);
    if (place != null) {
      trees.printMessage(kind, message, place.tree(), place.unit());
    }
    return place != null;
  }
}
