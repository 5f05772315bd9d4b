package dev.clause.processor.read;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Reads the syntax tree of Eclipse's compiler, through public fields of its own classes. That works
 * alike on the command line and in the IDE, and needs neither the file nor its encoding.
 */
final class EclipseSourceCode implements SourceCode {
  @Override
  public @Nullable List<Import> importsOf(TypeElement type) {
    try {
      Object classScope = field(field(type, "_binding"), "scope");
      Object unit = call(classScope, "referenceCompilationUnit");
      List<Import> imports = new ArrayList<>();
      for (Object line :
          unit.getClass().getField("imports").get(unit) instanceof Object[] lines
              ? lines
              : new Object[0]) {
        String written = line.toString().strip();
        imports.add(
            written.startsWith("module ")
                ? new Import(
                    written.substring("module ".length()).replace(".*", ""),
                    Import.Form.MODULE,
                    false)
                : Import.of(written, (Boolean) call(line, "isStatic")));
      }
      return imports;
    } catch (ReflectiveOperationException | LinkageError anotherCompilerOrAClassFile) {
      return null;
    }
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Object value = owner.getClass().getField(name).get(owner);
    if (value == null) {
      throw new NoSuchFieldException(name);
    }
    return value;
  }

  private static Object call(Object owner, String name) throws ReflectiveOperationException {
    return owner.getClass().getMethod(name).invoke(owner);
  }
}
