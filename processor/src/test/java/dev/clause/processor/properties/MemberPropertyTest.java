package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.generators.Dice;
import dev.clause.processor.generators.Draft;
import dev.clause.processor.generators.TypeTexts;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Toolchain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Each member says who it is, and a dispatcher must reach the one that plain Java does. */
class MemberPropertyTest {
  private record Member(String name, boolean isInterface, boolean isGeneric) {}

  /** A function, and a method in plain Java that it stands for. */
  private record Pair(String name, Draft.Line clauses, Draft.Line plain) {}

  private static final List<String> ACCESS =
      List.of("public ", "public ", "public ", "", "protected ", "private ");
  private static final List<String> OVERLOADS =
      List.of(
          "# o(Object x)",
          "# o(String x)",
          "# o(CharSequence x)",
          "# o(Integer x)",
          "# o(Number x)",
          "# o(int x)",
          "# o(long x)",
          "# o(double x)",
          "# o(Object... x)",
          "# o(String... x)",
          "# o(Serializable x)",
          "# o(List<String> x)",
          "# o(Collection<?> x)",
          "# o(Iterable<? extends Number> x)",
          "# o(Comparable x)",
          "<X> # o(X x)",
          "<X extends Number> # o(X x)",
          "<X> # o(List<X> x)",
          "<X> # o(X[] x)",
          "<X extends Comparable<X>> # o(X x)",
          "<X extends Enum<X>> # o(Enum<X> x)",
          "<X extends CharSequence & Comparable<X>> # o(X x)",
          "<X extends Serializable & List<?>> # o(X x)",
          "<X extends Number> # o(Collection<? extends X> x)");
  private static final Map<String, String> ARGUMENTS =
      new TreeMap<>(
          Map.of(
              "Object",
              "\"s\"",
              "String",
              "\"s\"",
              "Integer",
              "1",
              "int",
              "1",
              "Number",
              "1",
              "String[]",
              "new String[] {\"s\"}",
              "ArrayList<String>",
              "new ArrayList<String>()",
              "List<? extends Integer>",
              "new ArrayList<Integer>()",
              "Enum<?>",
              "Thread.State.NEW",
              "char",
              "'c'"));

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void keysReadWhatACastAndADotRead(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Draft draft = new Draft();
    draft.open("lib.Lib");
    draft.open("app.App");
    draft.add(
        "App",
        "public record Slot<T extends Serializable>(T item) {} static final List<Object> VALUES = new ArrayList<>(); static List<Object> values() { return VALUES; }");
    List<Member> classes = hierarchy(dice, draft);
    List<Pair> pairs = new ArrayList<>();
    while (pairs.size() < 24 && !classes.isEmpty()) {
      pairs.add(reading(dice, draft, classes, "f" + pairs.size()));
    }
    compare(
        draft, pairs, true, (loader, pair) -> (List<?>) Build.call(loader, "app.App", "values"));
  }

  private static List<Member> hierarchy(Dice dice, Draft draft) {
    Map<Member, Draft.Line> classes = new LinkedHashMap<>();
    for (int i = 0; i < 14; i++) {
      String file = dice.oneIn(3) ? "Lib" : "App";
      Member own =
          new Member(
              (file.equals("Lib") ? "lib.Lib.C" : "app.App.C") + i, dice.oneIn(3), dice.oneIn(2));
      List<String> arguments =
          own.isGeneric ? List.of("T", "T", "String") : List.of("String", "CharSequence");
      Function<Boolean, List<String>> parents =
          ofInterfaces ->
              classes.keySet().stream()
                  .filter(each -> each.isInterface == ofInterfaces && dice.oneIn(2))
                  .map(
                      each ->
                          new TypeTexts(dice)
                              .applied(
                                  each.name, each.isGeneric ? 1 : 0, () -> dice.pick(arguments)))
                  .toList();
      List<String> superclasses = own.isInterface ? List.of() : parents.apply(false);
      String interfaces =
          Stream.concat(parents.apply(true).stream().limit(2), Stream.of("Serializable"))
              .collect(Collectors.joining(", "));
      String type =
          dice.pick(
              own.isGeneric
                  ? List.of("T", "T", "String")
                  : List.of("Object", "CharSequence", "String", "String"));
      // Plain Java in App would also read what is private to the classes nested there.
      List<String> access = ACCESS.subList(0, ACCESS.size() - (file.equals("Lib") ? 0 : 1));
      String label = "(" + type + ") \"C" + i + "\"";
      String body =
          own.isInterface
              ? (dice.oneIn(2) ? type + " m();" : dice.oneIn(4) ? "String v = \"C" + i + "\";" : "")
              : (dice.oneIn(3) ? "" : dice.pick(access) + type + " v = " + label + "; ")
                  + (dice.oneIn(4)
                      ? ""
                      : dice.pick(access) + type + " m() { return " + label + "; } ")
                  + (dice.oneIn(2)
                      ? ""
                      : "public List<" + type + "> all = List.of(" + label + ");");
      classes.put(
          own,
          draft.add(
              file,
              "public static "
                  + (own.isInterface ? "interface C" : "class C")
                  + i
                  + (own.isGeneric ? "<T>" : "")
                  + (superclasses.isEmpty() ? "" : " extends " + dice.pick(superclasses))
                  + (own.isInterface ? " extends " : " implements ")
                  + interfaces
                  + " { "
                  + body
                  + " }"));
      draft.add("App", "static { VALUES.add(new " + own.name + "()); }");
      if (i % 4 == 3) {
        draft.keepWhatJavacAccepts();
        classes.values().removeIf(line -> !draft.stands(line));
      }
    }
    draft.keepJava();
    return classes.keySet().stream().filter(each -> draft.stands(classes.get(each))).toList();
  }

  private static Pair reading(Dice dice, Draft draft, List<Member> classes, String name) {
    Member declared = dice.pick(classes);
    Member named = dice.oneIn(3) ? declared : dice.pick(classes);
    Member also = dice.oneIn(2) ? named : dice.pick(classes);
    String type =
        new TypeTexts(dice)
            .applied(
                declared.name,
                declared.isGeneric ? 1 : 0,
                () ->
                    dice.pick(List.of("?", "String", "? extends CharSequence", "? super String")));
    String key = dice.pick(List.of("v", "m", "all"));
    String pattern =
        "%"
            + also.name
            + "{} = %"
            + named.name
            + "{"
            + key
            + (key.equals("all") ? ": [x]}" : ": x}");
    String parameter = "Object " + name + "(" + type + " a)";
    String passed = "(" + declared.name + ") o";
    if (dice.oneIn(3)) {
      parameter = "Object " + name + "(Slot<? extends " + type + "> a)";
      passed = "new Slot(" + passed + ")";
      pattern = "Slot(" + pattern + ")";
    } else if (dice.oneIn(3)) {
      parameter =
          "<P extends "
              + (declared.isInterface ? "Cloneable & " + type : type + " & Cloneable")
              + "> Object "
              + name
              + "(P a)";
      passed = "null";
    }
    String read =
        "(("
            + named.name
            + ") o)."
            + (key.equals("m") ? "m()" : key.equals("all") ? "all.get(0)" : key);
    String tests =
        Stream.of(declared, named, also)
            .map(each -> "o instanceof " + each.name)
            .collect(Collectors.joining(" && "));
    Draft.Line clauses =
        draft.add(
            "App",
            "@Head static "
                + parameter
                + " { return a; } @Clause(\""
                + pattern
                + "\") static Object go"
                + name
                + "(Object x) { return x; } "
                + "@Clause(\"_\") static Object no"
                + name
                + "() { return null; } static Object argument"
                + name
                + "(Object o) { return o instanceof "
                + declared.name
                + " ? "
                + passed
                + " : null; } "
                + "static "
                + parameter.replace(name, "casts" + name)
                + " { return ("
                + named.name
                + ") ("
                + also.name
                + ") "
                + (pattern.startsWith("Slot") ? "a.item()" : "a")
                + "; }");
    // An interface's constant is no key.
    return new Pair(
        name,
        clauses,
        draft.add(
            "App",
            "static Object plain"
                + name
                + "(Object o) { "
                + (key.equals("v") ? "if (o == null) " + read + " = null; " : "")
                + "return "
                + tests
                + " && argument"
                + name
                + "(o) != null ? "
                + read
                + " : null; }"));
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theClauseThatMatchedRunsWhateverSharesItsName(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Draft draft = new Draft();
    draft.open("app.App");
    List<Pair> pairs = new ArrayList<>();
    while (pairs.size() < 24) {
      String name = "f" + pairs.size();
      String type = dice.pick(List.copyOf(ARGUMENTS.keySet()));
      Draft.Line clauses =
          draft.add(
              "App",
              "@Head static Object "
                  + name
                  + "("
                  + type
                  + " a) { return a; } @Clause(\"x\") "
                  + overload(dice, name, "clause")
                  + " @Clause(\"_\") static Object no"
                  + name
                  + "() { return \"clause\"; } static Object argument"
                  + name
                  + "(Object o) { return "
                  + ARGUMENTS.get(type)
                  + "; }");
      pairs.add(
          new Pair(
              name,
              clauses,
              draft.add(
                  "App", "static Object plain" + name + "(Object o) { return \"clause\"; }")));
      dice.several(3, () -> draft.add("App", overload(dice, name, "rival")));
    }
    compare(draft, pairs, false, (loader, pair) -> List.of(0));
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aCallRunsTheOverloadThatJavaChooses(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Draft draft = new Draft();
    draft.open("app.App");
    List<Pair> pairs = new ArrayList<>();
    while (pairs.size() < 24) {
      String name = "f" + pairs.size();
      String type = dice.pick(List.copyOf(ARGUMENTS.keySet()));
      String call =
          "o"
              + name
              + dice.pick(
                  List.of(
                      "(a)",
                      "(a)",
                      "(a)",
                      "(a, a)",
                      "()",
                      "(null)",
                      "(1)",
                      "(1.5)",
                      "(List.of(a))",
                      "(String.valueOf(a))",
                      "(Objects.requireNonNull(a))",
                      "(Objects.requireNonNullElse(a, 1))",
                      "(List.of(a, 1.5))",
                      "(List.of(a, 1.5).get(0))",
                      "(List.of(List.of(a), Set.of(1)))",
                      "(Collections.emptyList())",
                      "(new ArrayList<>())",
                      "(Arrays.asList(a), a)"));
      for (int i = 0; i < 4; i++) {
        draft.add("App", (dice.oneIn(4) ? "private " : "") + overload(dice, name, "o" + i));
      }
      String clause =
          dice.oneIn(2)
              ? "@Head(otherwise = \"" + call + "\")"
              : "@Head(otherwise = \"0\") @Clause(\"_ when "
                  + call
                  + ".equals(plain"
                  + name
                  + "(nil)) -> plain"
                  + name
                  + "(nil)\")";
      String plain =
          "static Object plain"
              + name
              + "(Object o) { "
              + type
              + " a = ("
              + type
              + ") "
              + ARGUMENTS.get(type)
              + "; return "
              + call
              + "; }";
      Draft.Line line =
          draft.add(
              "App",
              clause
                  + " static Object "
                  + name
                  + "("
                  + type
                  + " a) { return a; } "
                  + plain
                  + " static Object argument"
                  + name
                  + "(Object o) { return "
                  + ARGUMENTS.get(type)
                  + "; }");
      pairs.add(new Pair(name, line, line));
    }
    compare(draft, pairs, true, (loader, pair) -> List.of(0));
  }

  private static String overload(Dice dice, String function, String answer) {
    return "static "
        + dice.pick(OVERLOADS).replace("# o", "Object o" + function)
        + " { return \""
        + answer
        + "\"; }";
  }

  private static void compare(
      Draft draft,
      List<Pair> pairs,
      boolean mustAccept,
      BiFunction<ClassLoader, Pair, List<?>> values) {
    draft.keepJava();
    Build first = draft.compile(Toolchain.JAVAC);
    for (Pair pair : pairs) {
      List<Build.Report> errors =
          Draft.findings(first, pair.clauses).stream().filter(Build.Report::isError).toList();
      if (!errors.isEmpty()) {
        // Java may cast to a class that no value can have.
        boolean excused =
            !mustAccept
                || !draft.stands(pair.plain)
                || errors.get(0).message().contains("is never a");
        assertWithMessage("%s\n%s\n%s", errors, draft.text(pair.clauses), draft)
            .that(excused)
            .isTrue();
        draft.strike(pair.clauses);
        draft.strike(pair.plain);
      }
    }
    for (Toolchain toolchain : Toolchain.values()) {
      ClassLoader loader = draft.compile(toolchain).loader();
      for (Pair pair :
          pairs.stream()
              .filter(each -> draft.stands(each.clauses) && draft.stands(each.plain))
              .toList()) {
        for (Object value : values.apply(loader, pair)) {
          Object actual =
              Build.call(
                  loader,
                  "app.AppDispatcher",
                  pair.name,
                  Build.call(loader, "app.App", "argument" + pair.name, value));
          assertWithMessage(
                  "%s on %s\n%s\n%s", toolchain, value, draft.linesWith(pair.name + "("), draft)
              .that(actual)
              .isEqualTo(Build.call(loader, "app.App", "plain" + pair.name, value));
        }
      }
    }
  }
}
