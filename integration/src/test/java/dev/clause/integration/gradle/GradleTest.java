package dev.clause.integration.gradle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * After each of a seeded row of edits, Gradle's incremental build must be what its clean build is.
 */
class GradleTest {
  /** As a version of a file, it is not there. */
  private static final String ABSENT = "";

  private static final String FEES =
      """
      public interface Fees {
        @Head default int fee(Payment p) { return FeesDispatcher.fee(this, p); }
        @Clause("%{fee: f} when f < Limits.MOST") int charged(int f);
        @Clause("_") int free();
        @Head default int first(Object o) { return FeesDispatcher.first(this, o); }
        @Clause("Point(a, _)") int point(int a);
        @SuppressWarnings("clause:unreachable") @Clause("Point(0, _)") int origin();
      }""";

  private static final String TABLE =
      """
      import static java.lang.Math.%s; import far.*;
      class Table {
        private int least = 1;
        @Head(otherwise = "0")
        @Clauses("Parcel(grams) -> %1$s(grams, least)\\nDate _ -> 1")
        int of(Object o) { return TableDispatcher.of(this, o); }
        @Head
        @Clause("%%Card{} -> Limits.MOST")
        @Clause("Cash _ = cash -> 0")
        static int kind(Payment p) { return TableDispatcher.kind(p); }
      }""";

  private static final List<String> PAYMENTS =
      List.of(
          "public sealed interface Payment { record Card(int fee) implements Payment {} record Cash() implements Payment {} }",
          "public sealed interface Payment { record Card(int fee) implements Payment {} record Cash(int fee) implements Payment {} }",
          "public sealed interface Payment { record Card(int fee) implements Payment {} record Cash() implements Payment {} record Gift() implements Payment {} }");

  private static final Map<String, List<String>> VERSIONS =
      new TreeMap<>(
          Map.of(
              "app/Payment", PAYMENTS,
              "app/Point",
                  List.of(
                      "public record Point(int x, int y) {}",
                      "public record Point(int y, int x) {}",
                      "public record Point(int x, int y) { int sum() { return x + y; } }"),
              "app/Limits",
                  List.of(
                      "public interface Limits { int MOST = 9; }",
                      "public interface Limits { int MOST = 99; }"),
              "far/Parcel",
                  List.of(
                      "public record Parcel(int grams) {}",
                      "public record Parcel(short weight) {}"),
              // While it is there, it hides the JDK's.
              "app/Date", List.of(ABSENT, "public class Date {}"),
              "app/Fees", List.of(FEES, ABSENT),
              "app/Table", List.of(TABLE.formatted("max"), TABLE.formatted("min"), ABSENT),
              "app/Guards",
                  List.of(
                      "class Guards { @Guard static boolean isOdd(int n) { return n % 2 == 1; } }",
                      ABSENT),
              "app/Visitor",
                  List.of(
                      ABSENT,
                      "interface Visitor { @Clause(\"Point(x, _)\") String visit(int x); }",
                      ABSENT,
                      "abstract class Visitor { @Head(match = \"p\") @Clause(\"Point(x, _) -> x + extra\") abstract int visit(Point p, int extra); }",
                      ABSENT)));

  @TempDir Path folder;

  @Test
  void anIncrementalBuildIsACleanOne() throws Exception {
    try (Engine gradle = new Engine(folder, "-XX:TieredStopAtLevel=1")) {
      Random random = new Random(17);
      Map<String, Integer> state = new HashMap<>();
      Path project = write(folder.resolve("incremental"), state);
      built(gradle.build(project));
      List<String> edits = new ArrayList<>();
      Collections.nCopies(Integer.getInteger("rounds", 4), VERSIONS.keySet())
          .forEach(edits::addAll);
      Collections.shuffle(edits, random);
      int incremental = 0;
      for (int edit = 0; edit < edits.size(); edit++) {
        String type = edits.get(edit);
        boolean neededFullBuild = !textOf("app/Visitor", state).isEmpty();
        state.merge(type, 1, Integer::sum);
        Path bystander = project.resolve("build/classes/java/main/app/Bystander.class");
        FileTime before = Files.getLastModifiedTime(bystander);
        String log = built(gradle.build(write(project, state), type + ".java"));
        Path clean = write(folder.resolve("clean" + edit), state);
        String what = "after an edit of " + type + " in " + state;
        assertWithMessage(what).that(findings(log)).isEqualTo(findings(built(gradle.build(clean))));
        assertWithMessage(what).that(classesOf(project)).containsExactlyEntriesIn(classesOf(clean));
        assertWithMessage("%s, the build is incremental", what)
            .that(Files.getLastModifiedTime(bystander).equals(before))
            .isEqualTo(!neededFullBuild);
        incremental += neededFullBuild ? 0 : 1;
        if (!textOf("app/Table", state).isEmpty()) {
          assertWithMessage(what)
              .that(findings(log))
              .contains("Table.java:10: warning: [clause:unused]");
        }
      }
      assertThat(incremental)
          .isIn(com.google.common.collect.Range.open(edits.size() / 3, edits.size()));
    }
  }

  private static String built(Engine.Result result) {
    assertWithMessage(result.log()).that(result.isBuilt()).isTrue();
    return result.log();
  }

  /** Each finding's place and key. */
  private static List<String> findings(String log) {
    return log.lines()
        .filter(line -> line.matches("\\S*java:\\d+: .*\\[clause:.*"))
        .map(line -> line.replaceAll("^\\S*/|(?<=]).*", ""))
        .distinct()
        .sorted()
        .toList();
  }

  private static String textOf(String type, Map<String, Integer> state) {
    List<String> versions = VERSIONS.get(type);
    return versions.get(state.getOrDefault(type, 0) % versions.size());
  }

  private static Path write(Path project, Map<String, Integer> state) throws IOException {
    for (String type : VERSIONS.keySet()) {
      Path file = project.resolve("src/main/java/" + type + ".java");
      Files.createDirectories(file.getParent());
      if (textOf(type, state).isEmpty()) {
        Files.deleteIfExists(file);
      } else {
        Files.writeString(
            file,
            "package "
                + file.getParent().getFileName()
                + "; import dev.clause.*;\n"
                + textOf(type, state));
      }
    }
    Files.writeString(
        project.resolve("src/main/java/app/Bystander.java"), "package app; class Bystander {}");
    return project;
  }

  private static Map<String, Integer> classesOf(Path project) throws IOException {
    Map<String, Integer> digests = new TreeMap<>();
    try (Stream<Path> files = Files.list(project.resolve("build/classes/java/main/app"))) {
      for (Path file : files.toList()) {
        digests.put(file.getFileName().toString(), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return digests;
  }
}
