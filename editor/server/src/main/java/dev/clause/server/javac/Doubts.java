package dev.clause.server.javac;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Problem;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the server could not see as the build does, and so which errors could be wrong.
 *
 * @param awaitingLombok the classes that Lombok would have added to, had it run
 * @param whyNoLombok the reason that it did not
 * @param laterRelease the project's Java, if that is later than the server's; else 0
 */
record Doubts(List<ClassInfo> awaitingLombok, String whyNoLombok, int laterRelease) {
  private static final Set<Key> OF_MEMBERS =
      EnumSet.of(Key.UNKNOWN, Key.ACCESS, Key.TYPE, Key.ARITY, Key.UNBOUND);

  /** Why the finding could be wrong, or null if it stands. The meanings are those of its clause. */
  @Nullable String about(Finding finding, Supplier<List<Meaning>> meanings) {
    Problem problem = finding.problem();
    if (!OF_MEMBERS.contains(problem.key()) || (awaitingLombok.isEmpty() && laterRelease == 0)) {
      return null;
    }
    List<ClassInfo> met =
        problem.key() == Key.UNBOUND
            ? List.of()
            : meanings.get().stream().flatMap(Doubts::classesIn).toList();
    for (ClassInfo type : awaitingLombok) {
      if (type.element().equals(ClassReader.classOf(finding.site().element()))
          || (problem.span() != null && problem.span().text().contains(type.simpleName()))
          || met.stream()
              .anyMatch(
                  other ->
                      other.isSubclassOf(type)
                          || (!other.isPlatformClass() && type.isSubclassOf(other)))) {
        return "Lombok adds to `" + type.simpleName() + "`, and " + whyNoLombok;
      }
    }
    boolean mayBeNewer =
        problem.key() == Key.UNKNOWN
            && meanings.get().stream()
                .anyMatch(
                    meaning ->
                        meaning instanceof Meaning.Expected place
                            && problem.span() != null
                            && place.span().end() <= problem.span().end()
                            && place.span().end() >= problem.span().start()
                            && !place.type().isPrimitive()
                            && !place.type().isVoid()
                            && place.type().info().isPlatformClass());
    return laterRelease > 0 && mayBeNewer
        ? "the project is for Java "
            + laterRelease
            + ", and the server runs on "
            + Runtime.version().feature()
        : null;
  }

  private static Stream<ClassInfo> classesIn(Meaning meaning) {
    if (meaning instanceof Meaning.OfClass named) {
      return Stream.of(named.type());
    }
    JavaType type =
        meaning instanceof Meaning.Expected place
            ? place.type()
            : meaning instanceof Meaning.OfValue value ? value.type() : null;
    return type == null || type.isPrimitive() || type.isVoid()
        ? Stream.empty()
        : Stream.of(type.info());
  }
}
