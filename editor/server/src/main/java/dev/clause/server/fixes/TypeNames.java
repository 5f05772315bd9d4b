package dev.clause.server.fixes;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreeScanner;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Writes types as one class of a file would, and gathers the imports that this takes. */
final class TypeNames {
  private static final Pattern QUALIFIED =
      Pattern.compile("\\p{javaJavaIdentifierPart}+(?:\\.\\p{javaJavaIdentifierPart}+)+");

  private final JavaFile file;
  private final TypeElement within;
  private final Set<String> added = new TreeSet<>();

  TypeNames(JavaFile file, TypeElement within) {
    this.file = file;
    this.within = within;
  }

  /** The classes in the given text are qualified. */
  String written(String type) {
    return QUALIFIED
        .matcher(type)
        .replaceAll(name -> Matcher.quoteReplacement(shortened(name.group())));
  }

  /** Each goes before the first import that sorts after it. */
  List<Edit> imports() {
    List<? extends ImportTree> present = file.unit().getImports();
    String newline = file.document().newline();
    Map<Integer, String> lines = new TreeMap<>();
    for (String name : added) {
      ImportTree next =
          present.stream()
              .filter(
                  each ->
                      !each.isStatic()
                          && each.getQualifiedIdentifier().toString().compareTo(name) > 0)
              .findFirst()
              .orElse(null);
      Extent beside =
          Layout.withComments(
              file.document(),
              file.extentOf(next != null ? next : present.get(present.size() - 1)));
      lines.merge(
          next != null ? beside.start() : beside.end(),
          next != null ? "import " + name + ";" + newline : newline + "import " + name + ";",
          String::concat);
    }
    return lines.entrySet().stream()
        .map(each -> Edit.insert(each.getKey(), each.getValue()))
        .toList();
  }

  /**
   * The name as this file would write it. It stays qualified where its simple name may mean another
   * class.
   */
  private String shortened(String qualified) {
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
    if (file.unit().getImports().isEmpty() || isInJava(simple)) {
      return qualified;
    }
    added.add(qualified);
    return simple;
  }

  /** A name in a string does not count. */
  private boolean isInJava(String simple) {
    return Boolean.TRUE.equals(
        new TreeScanner<Boolean, @Nullable Void>() {
          @Override
          public Boolean visitIdentifier(IdentifierTree name, @Nullable Void unused) {
            return name.getName().contentEquals(simple);
          }

          @Override
          public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
            return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
          }
        }.scan(file.unit(), null));
  }
}
