package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each fix by its before and after, which must compile without a finding. */
class QuickFixTest extends EditorTest {
  private static final String HEAD =
      "@Head static double area(Shape shape) { return AreasDispatcher.area(shape); }\n";

  private void check(String title, String before, String after) throws Exception {
    type(before);
    Map<String, String> fixes = editor.fixes();
    assertThat(fixes).containsKey(title);
    assertThat(fixes.get(title)).isEqualTo(inClass(after));
    assertThat(build(fixes.get(title))).isEmpty();
  }

  @Test
  void takesWhatWasMeant() throws Exception {
    String before = "@Clause(\"%{ra¦d\" + \"us: r} -> r\") @Clause(\"_ -> 0\")\n" + HEAD;
    check("Write `radius`", before, before.replace("ra¦d\" + \"us", "radius\" + \""));
    before =
        HEAD
            + "@Clause(\"Circle(¦radius, _)\") static double round(double r) { return r; }\n@Clause static double rest() { return 0; }";
    check("Write `r`", before, before.replace("¦radius", "r"));
  }

  @Test
  void addsMissingClausesAsResults() throws Exception {
    String added = " -> throw new UnsupportedOperationException()\")\n";
    check(
        "Add the missing clauses",
        "@¦Head\n@Clause(\"Dot() -> 0\")\nstatic double area(Shape shape) { return AreasDispatcher.area(shape); }",
        "@Head\n@Clause(\"Dot() -> 0\")\n@Clause(\"Circle(_, _)"
            + added
            + "@Clause(\"Label(_, _)"
            + added
            + "static double area(Shape shape) { return AreasDispatcher.area(shape); }");
  }

  @Test
  void addsMissingClausesAsMethods() throws Exception {
    String before =
        "¦"
            + HEAD
            + "\n@Clause(\"Dot() or Label(_, _)\")\nstatic int flat() { return 0; } // none\n";
    check(
        "Add the missing clause",
        before,
        before.replace("¦", "")
            + "\n@Clause(\"Circle(_, _)\")\nstatic double areaCircle() {\n  throw new UnsupportedOperationException();\n}");
    before = "¦@Clause(\"Shape.Dot() or Shape.Label(_, _)\") int of() { return 1; }\n";
    check(
        "Add the missing clause",
        before,
        before.replace("¦", "")
            + "@Clause(function = \"of\", pattern = \"Circle(_, _)\")\nint ofCircle() {\n  throw new UnsupportedOperationException();\n}");
  }

  private static final String ANY = "\n@Clause(\"_\")\nstatic double any() { return 0; }\n";
  private static final String DOT =
      "\n/** A dot. */\n@Clause(\"¦Dot()\")\nstatic double dot() { return 1; }\n";

  @Test
  void movesADeadClause() throws Exception {
    check("Move this clause above `any`", HEAD + ANY + DOT, HEAD + DOT.replace("¦", "") + ANY);
    check(
        "Move this clause above `_`",
        "@Clause(\"_ -> 0\")\n@Clause(\"¦Dot() -> 1\")\n" + HEAD,
        "@Clause(\"Dot() -> 1\")\n@Clause(\"_ -> 0\")\n" + HEAD);
  }

  @Test
  void removesADeadClause() throws Exception {
    check("Remove this clause and its method", HEAD + ANY + DOT, HEAD + ANY);
    String caller = "double other = dot();\n";
    check(
        "Remove this clause",
        caller + HEAD + ANY + DOT,
        caller + HEAD + ANY + DOT.replace("@Clause(\"¦Dot()\")\n", ""));
    check(
        "Remove `otherwise`", HEAD.replace("@Head", "@Head(otherwise = \"¦1\")") + ANY, HEAD + ANY);
  }

  @Test
  void addsAParameter() throws Exception {
    type(
        HEAD
            + "@Clause(\"Label(s, ¦seen)\") static double label(String s) { return seen.size(); }"
            + ANY);
    String fixed = editor.fixes().get("Add the parameter `List<Instant> seen`");
    assertThat(fixed).contains("import java.time.Instant;\nimport java.util.List;\n");
    assertThat(fixed).contains("label(String s, List<Instant> seen)");
    assertThat(build(fixed)).isEmpty();
    String before = HEAD + "@Clause(\"Circle(_, ¦c)\") static double round() { return 1; }" + ANY;
    check(
        "Add the parameter `Shape.Colour c`",
        before,
        before.replace("¦", "").replace("round()", "round(Shape.Colour c)"));
  }

  @Test
  void offersNoParameterThatAnotherClauseWouldLeaveUnbound() throws Exception {
    type(
        HEAD
            + "@Clause(\"Circle(¦r, _)\") @Clause(\"Dot()\") static double round() { return 1; }"
            + ANY);
    assertThat(editor.fixes().keySet()).containsExactly("Write `_`", "Write `_r`");
  }

  @Test
  void commentsStayWithWhatTheyAreAbout() throws Exception {
    String any = "// any\n@Clause(\"_ -> 0\") // none\n";
    String dot = "// dot\n@Clause(\"¦Dot() -> 1\") // one\n";
    check(
        "Move this clause above `_`",
        "/** Area. */\n" + any + dot + HEAD,
        "/** Area. */\n" + dot.replace("¦", "") + any + HEAD);
    check("Remove this clause", any + dot + HEAD, any + HEAD);
    check(
        "Remove `otherwise`",
        any + HEAD.replace("@Head", "@Head(match = /* it */ \"shape\", otherwise = \"¦1\")"),
        any + HEAD.replace("@Head", "@Head(match = /* it */ \"shape\")"));
    String head = any + "@Head static double ¦area(Shape shape) {\n  // soon\n";
    String after = head.replace("¦", "") + "  return AreasDispatcher.area(shape);\n}";
    check("Call `AreasDispatcher`", head + "}", after);
    check("Call `AreasDispatcher`", head + "  return 0;\n}", after);
  }

  @Test
  void addsEveryMissingClause() throws Exception {
    type(
        "enum Day { A, B, C, D, E, F, G, H }\n@¦Head\n@Clause(\":a -> 0\")\nstatic int of(Day day) { return AreasDispatcher.of(day); }");
    assertThat(build(editor.fixes().get("Add the missing clauses"))).isEmpty();
  }

  @Test
  void addsATypeToTheImports() throws Exception {
    String plain = inClass("@Clause(\"_ -> ¦Types.INTEGER\")\n" + HEAD);
    Map<String, String> cases =
        Map.of(
            "", "@Dispatcher(imports = Types.class)\n",
            "@Dispatcher\n", "@Dispatcher(imports = Types.class)\n",
            "@Dispatcher(name = \"AreasDispatcher\")\n",
                "@Dispatcher(name = \"AreasDispatcher\", imports = Types.class)\n",
            "@Dispatcher(imports = Math.class)\n",
                "@Dispatcher(imports = {Math.class, Types.class})\n",
            "@Dispatcher(imports = {Math.class})\n",
                "@Dispatcher(imports = {Math.class, Types.class})\n");
    for (Map.Entry<String, String> each : cases.entrySet()) {
      editor.type("shop/Areas.java", plain.replace("class Areas", each.getKey() + "class Areas"));
      String fixed = editor.fixes().get("Add `java.sql.Types` to `imports`");
      assertThat(fixed).contains("import java.sql.Types;\n\n" + each.getValue() + "class Areas");
      assertThat(build(fixed)).isEmpty();
    }
  }

  @Test
  void fillsInARecordsComponents() throws Exception {
    String clauses = "@Clause(\"%s -> 1\") @Clause(\"_ -> 0\")\n" + HEAD;
    check(
        "Fill in the components",
        clauses.formatted("¦Circle()"),
        clauses.formatted("Circle(_, _)"));
    check(
        "Fill in the components",
        clauses.formatted("¦Circle(1.0)"),
        clauses.formatted("Circle(1.0, _)"));
    check(
        "Fill in the components",
        clauses.formatted("¦{:circle}"),
        clauses.formatted("{:circle, _, _}"));
  }

  @Test
  void joinsAHeadsClausesIntoATable() throws Exception {
    check(
        "Join the clauses into a table",
        """
        /** Area. */
        // Flat.
        @Clause("Dot() -> ¦0") // none

        /* Two
         * lines. */
        @Clause("Label(~r/\\\\d/ or \\"a\\", _) ->\\n 1")
        @Clause("_ -> 2")
        """
            + HEAD,
        """
        /** Area. */
        @Clauses(\"""
            # Flat.
            Dot() -> 0  # none
            # Two
            # lines.
            Label(~r/\\\\d/ or "a", _) ->
                1
            _ -> 2
            \""")
        """
            + HEAD);
    typeOnHead("@Clause(\"¦Dot() -> \" + MAX) @Clause(\"Label(_, _) -> 1\")");
    assertThat(editor.fixes()).isEmpty();
  }

  @Test
  void makesAMethodOfAClauseThatNeedsALambda() throws Exception {
    String any = "@Clause(\"_ -> 0\")\n";
    String lambda = "@Clause(\"Label(s, _) -> s.lines().filter(l ¦-> l.equals('a')).count()\")\n";
    String method =
        "static double areaLabel(String s) {\n  return s.lines().filter(l -> l.equals(\"a\")).count();\n}";
    String head = HEAD.replace("@Head", "@Head(otherwise = \"1\")");
    check(
        "Make this clause a method", lambda + head, head + "\n@Clause(\"Label(s, _)\")\n" + method);
    check(
        "Make this clause a method",
        lambda + any + HEAD,
        "@Clause(\"Label(s, _) -> areaLabel(s)\")\n" + any + HEAD + "\n" + method);
    check(
        "Make this clause a method",
        "// Kept.\n@Clause(\"Label label -> label.first_line.chars().map(Math¦::abs).sum() + shape.hashCode()\")\n"
            + head,
        "// Kept.\n@Clause(\"Label label -> areaLabel(label, shape)\")\n"
            + head
            + "\nstatic double areaLabel(Shape.Label label, Shape shape) {\n  return label.firstLine().chars().map(Math::abs).sum() + shape.hashCode();\n}");
  }

  @Test
  void writesAHeadsCall() throws Exception {
    String head = "@Head @Clause(\"_, _ -> 1\") double ¦area(Shape shape, int n)";
    String after = head.replace("¦", "") + " {\n  return AreasDispatcher.area(this, shape, n);\n}";
    check("Call `AreasDispatcher`", head + " {}", after);
    check("Call `AreasDispatcher`", head + ";", after);
    type(head + " { return n + 1; }");
    assertThat(editor.fixes()).isEmpty();
  }
}
