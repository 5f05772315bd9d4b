package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.generators.Dice;
import dev.clause.processor.generators.Draft;
import dev.clause.processor.generators.TypeTexts;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Toolchain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds which subtypes a generic sealed type can have, and the types of their parts, to javac. */
class SealedTypePropertyTest {
  private record Leaf(String name, int variables, String component) {}

  private record Head(String variables, String type) {
    String of(String name) {
      return "static " + variables + " Object " + name + "(" + type + " s)";
    }
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void everySubtypeThatCanOccurIsAliveAndNoOtherIsMissed(@ForAll long seed) {
    Dice dice = new Dice(seed);
    TypeTexts types = new TypeTexts(dice);
    List<String> parameters = List.of("T", "U").subList(0, dice.oneIn(4) ? 2 : 1);
    Draft draft = new Draft();
    draft.open("lib.Lib");
    draft.open("app.App");
    List<Leaf> leaves = hierarchy(dice, types, parameters, draft);
    Map<Head, Draft.Line> heads = new LinkedHashMap<>();
    for (int i = 0; i < 5; i++) {
      Head head = head(dice, types, parameters.size());
      heads.computeIfAbsent(
          head, unused -> draft.add("App", head.of("h" + heads.size()) + " { return s; }"));
    }
    draft.keepJava();
    List<Head> all = List.copyOf(heads.keySet());
    Map<Head, List<Leaf>> occurring =
        accepted(
            draft,
            all,
            leaves,
            (head, leaf) ->
                constructions(leaf).stream()
                    .map(value -> "{ h" + all.indexOf(head) + "(" + value + "); }")
                    .toList());
    Map<Head, List<Leaf>> castable =
        accepted(
            draft,
            all,
            leaves,
            (head, leaf) ->
                List.of(
                    head.of("c" + all.indexOf(head) + leaf.name)
                        + " { return s instanceof lib.Lib."
                        + leaf.name
                        + "; }"));

    List<Head> standing = all.stream().filter(head -> draft.stands(heads.get(head))).toList();
    checkClauses(dice, draft, standing, leaves, occurring);
    if (Runtime.version().feature() >= 25) {
      checkExhaustiveSwitches(draft, standing, castable, occurring);
    }
  }

  private static List<Leaf> hierarchy(
      Dice dice, TypeTexts types, List<String> parameters, Draft draft) {
    String bounds =
        dice.oneIn(3) ? types.declare(parameters) : "<" + String.join(", ", parameters) + ">";
    String own = String.join(", ", parameters);
    draft.add("Lib", "public interface Named { default String name() { return null; } }");
    draft.add(
        "Lib",
        "public sealed interface S"
            + bounds
            + " {} public record Any"
            + bounds
            + "(T v) implements S<"
            + own
            + "> {}");
    String parent = types.applied("S", parameters.size(), () -> types.type(List.of("M")));
    String middle = types.declare(List.of("M"));
    Map<Leaf, Draft.Line> leaves = new LinkedHashMap<>();
    leaves.put(new Leaf("Any", parameters.size(), "T"), new Draft.Line("Lib.java", 5));
    leaves.put(
        new Leaf("Low", 1, "M"),
        draft.add(
            "Lib",
            "public sealed interface Mid"
                + middle
                + " extends "
                + parent
                + " {} public record Low"
                + middle
                + "(M v) implements Mid<M> {}"));
    for (int i = 0; i < 6; i++) {
      List<String> variables = List.of("A", "B").subList(0, dice.below(3));
      Leaf leaf = new Leaf("R" + i, variables.size(), types.type(variables));
      String supertype =
          dice.oneIn(4)
              ? types.applied("Mid", 1, () -> types.type(variables))
              : types.applied("S", parameters.size(), () -> types.type(variables));
      leaves.put(
          leaf,
          draft.add(
              "Lib",
              "public record "
                  + leaf.name
                  + types.declare(variables)
                  + "("
                  + leaf.component
                  + " v) implements "
                  + supertype
                  + (dice.oneIn(2) ? ", Named" : "")
                  + " {}"));
    }
    draft.keepJava();
    return leaves.keySet().stream().filter(leaf -> draft.stands(leaves.get(leaf))).toList();
  }

  private static Head head(Dice dice, TypeTexts types, int count) {
    List<String> variables = dice.oneIn(2) ? List.of("N") : List.of();
    String type = types.applied("lib.Lib.S", count, () -> types.argument(variables));
    String declared = types.declare(variables);
    if (!dice.oneIn(4)) {
      return new Head(declared, type);
    }
    String other = dice.pick(List.of("lib.Lib.Named", "Record"));
    String bounds =
        other.equals("Record") || dice.oneIn(2) ? other + " & " + type : type + " & " + other;
    return new Head(
        (declared.isEmpty() ? "<" : declared.replaceFirst(">$", ", "))
            + "P extends "
            + bounds
            + ">",
        "P");
  }

  private static List<String> constructions(Leaf leaf) {
    Stream<String> arguments =
        leaf.variables == 0
            ? Stream.of("")
            : Stream.concat(
                Stream.of("<>"),
                TypeTexts.PLAIN.stream()
                    .map(
                        type ->
                            "<"
                                + String.join(", ", Collections.nCopies(leaf.variables, type))
                                + ">"));
    return arguments.map(each -> "new lib.Lib." + leaf.name + each + "(null)").toList();
  }

  /** For each head, the leaves of which javac accepts some probe. */
  private static Map<Head, List<Leaf>> accepted(
      Draft draft,
      List<Head> heads,
      List<Leaf> leaves,
      BiFunction<Head, Leaf, List<String>> probes) {
    Map<List<Object>, List<Draft.Line>> lines = new HashMap<>();
    heads.forEach(
        head ->
            leaves.forEach(
                leaf ->
                    lines.put(
                        List.of(head, leaf),
                        probes.apply(head, leaf).stream()
                            .map(probe -> draft.add("App", probe))
                            .toList())));
    draft.keepWhatJavacAccepts();
    Map<Head, List<Leaf>> accepted = new HashMap<>();
    heads.forEach(
        head ->
            accepted.put(
                head,
                leaves.stream()
                    .filter(leaf -> lines.get(List.of(head, leaf)).stream().anyMatch(draft::stands))
                    .toList()));
    lines.values().forEach(each -> each.forEach(draft::strike));
    return accepted;
  }

  private static void checkClauses(
      Dice dice,
      Draft draft,
      List<Head> heads,
      List<Leaf> leaves,
      Map<Head, List<Leaf>> occurring) {
    Map<Draft.Line, Boolean> occurs = new LinkedHashMap<>();
    for (Head head : heads) {
      for (Leaf leaf : leaves) {
        String name = "f" + occurs.size();
        String part =
            leaf.component.startsWith("List") || leaf.component.endsWith("[]")
                ? "[x | _]"
                : leaf.component.startsWith("Optional") ? "{:some, x}" : "x";
        String pattern =
            dice.oneIn(2)
                ? "%Lib." + leaf.name + "{v: " + part + "}"
                : "Lib." + leaf.name + "(" + part + ")";
        String parameter =
            dice.pick(List.of("Object go%s(Object x)", "<X> Object go%s(X x)")).formatted(name);
        occurs.put(
            draft.add(
                "App",
                "@Head "
                    + head.of(name)
                    + " { return s; } @Clause(\""
                    + pattern.replace("Lib.", "lib.Lib.")
                    + "\") static "
                    + parameter
                    + " { return x; } @Clause(\"_\") static Object no"
                    + name
                    + "() { return 0; }"),
            occurring.get(head).contains(leaf));
      }
    }
    Build first = draft.compile(Toolchain.JAVAC);
    occurs.forEach(
        (line, possible) -> {
          List<Build.Report> findings = Draft.findings(first, line);
          assertWithMessage("%s\n%s\n%s", findings, draft.text(line), draft)
              .that(possible ? findings : List.of())
              .isEmpty();
          if (findings.stream().anyMatch(Build.Report::isError)) {
            draft.strike(line);
          }
        });
    Stream.of(Toolchain.values())
        .forEach(toolchain -> assertThat(draft.compile(toolchain).outputs()).isNotEmpty());
    occurs.keySet().forEach(draft::strike);
  }

  /** javac itself overlooks some subtypes that can occur; those must still be missed. */
  private static void checkExhaustiveSwitches(
      Draft draft,
      List<Head> heads,
      Map<Head, List<Leaf>> castable,
      Map<Head, List<Leaf>> occurring) {
    record Trial(Head head, List<Leaf> cases, Draft.Line line) {}
    List<Trial> trials = new ArrayList<>();
    for (Head head : heads) {
      for (int left = -1; left < castable.get(head).size(); left++) {
        List<Leaf> cases = new ArrayList<>(castable.get(head));
        if (left >= 0) {
          cases.remove(left);
        }
        String arms =
            cases.stream()
                .map(leaf -> "case lib.Lib." + leaf.name + " r -> 1;")
                .collect(Collectors.joining(" "));
        trials.add(
            new Trial(
                head,
                cases,
                draft.add(
                    "App",
                    head.of("w" + trials.size()) + " { return switch (s) { " + arms + " }; }")));
      }
    }
    draft.keepWhatJavacAccepts();
    Map<Draft.Line, Boolean> isTotal = new LinkedHashMap<>();
    for (Trial trial : trials) {
      boolean covers = trial.cases.containsAll(occurring.get(trial.head));
      // javac takes a method's variable for one fixed type, though it lets a cast find out
      // otherwise.
      boolean sure =
          !trial.head.variables.contains("<N")
              || trial.cases.size() == castable.get(trial.head).size();
      if (!trial.cases.isEmpty() && ((sure && draft.stands(trial.line)) || !covers)) {
        String name = "t" + isTotal.size();
        String pattern =
            trial.cases.stream()
                .map(leaf -> "%lib.Lib." + leaf.name + "{}")
                .collect(Collectors.joining(" or "));
        isTotal.put(
            draft.add(
                "App",
                "@Head(total = true) "
                    + trial.head.of(name)
                    + " { return s; } @Clause(\""
                    + pattern
                    + "\") static Object go"
                    + name
                    + "() { return 1; }"),
            covers);
      }
      draft.strike(trial.line);
    }
    Build build = draft.compile(Toolchain.JAVAC);
    isTotal.forEach(
        (line, total) -> {
          List<Build.Report> errors =
              Draft.findings(build, line).stream().filter(Build.Report::isError).toList();
          // javac also lets a case name a subtype that cannot occur.
          if (errors.stream().noneMatch(error -> error.hasKey("type"))) {
            assertWithMessage("%s\n%s\n%s", errors, draft.text(line), draft)
                .that(errors.isEmpty())
                .isEqualTo(total);
          }
        });
  }
}
