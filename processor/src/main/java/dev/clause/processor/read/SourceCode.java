package dev.clause.processor.read;

import dev.clause.processor.report.AnnotationTrees;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What a class's source says beyond its elements. No standard API tells that. */
public interface SourceCode {
  /** A call, with the name of each argument that is only a name, and otherwise an empty text. */
  record Call(String receiver, String method, List<String> arguments) {}

  /** The import lines of the file that declares the class; null if they cannot be read. */
  @Nullable List<Import> importsOf(TypeElement type);

  /** The call that the method's body consists of, if it does and can be read. */
  default @Nullable Call bodyOf(Element method) {
    return null;
  }

  /** Whether the code of the type's file is seen to use a member of a class of this simple name. */
  default boolean callsInto(TypeElement type, String className) {
    return false;
  }

  static SourceCode of(ProcessingEnvironment environment) {
    try {
      AnnotationTrees trees = AnnotationTrees.of(environment);
      return trees != null ? new JavacSourceCode(trees.trees()) : new EclipseSourceCode();
    } catch (LinkageError withoutJavac) {
      return new EclipseSourceCode();
    }
  }
}
