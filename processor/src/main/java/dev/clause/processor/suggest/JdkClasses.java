package dev.clause.processor.suggest;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The public classes of the JDK's everyday packages, which a clause may name without an import. */
final class JdkClasses {
  private static final Pattern EVERYDAY =
      Pattern.compile(
          "java/(lang|util|time|math|io|net|nio|nio/file|nio/charset|util/stream|util/regex)/\\w+\\.class");
  private static final List<String> LIKELIEST =
      List.of(
          "Math",
          "Object",
          "Objects",
          "Character",
          "StringBuilder",
          "BigDecimal",
          "BigInteger",
          "Duration",
          "Instant",
          "LocalDate",
          "Arrays",
          "ArrayList",
          "Collectors",
          "IllegalArgumentException",
          "IllegalStateException",
          "UnsupportedOperationException");

  /** By qualified name, the likeliest first. */
  static final List<String> ALL = List.copyOf(read());

  private JdkClasses() {}

  static String simpleName(String qualified) {
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  private static List<String> read() {
    try (ModuleReader module = ModuleFinder.ofSystem().find("java.base").orElseThrow().open();
        Stream<String> files = module.list()) {
      return files
          .filter(EVERYDAY.asMatchPredicate())
          .map(file -> file.replace(".class", "").replace('/', '.'))
          .filter(
              name ->
                  Modifier.isPublic(Class.forName(Object.class.getModule(), name).getModifiers()))
          .sorted(
              Comparator.comparing((String name) -> !LIKELIEST.contains(simpleName(name)))
                  .thenComparing(name -> !name.equals("java.lang." + simpleName(name)))
                  .thenComparing(JdkClasses::simpleName))
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
