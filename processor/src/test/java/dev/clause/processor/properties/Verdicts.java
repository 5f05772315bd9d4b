package dev.clause.processor.properties;

import dev.clause.processor.harness.Checked;
import dev.clause.processor.report.Problem;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the analysis says of one total function, whose clauses are numbered from 0. */
record Verdicts(
    String source, Set<Integer> dead, Set<String> needlessSides, boolean hasGap, String example) {
  private static final Pattern EXAMPLE = Pattern.compile("nothing matches `(.*)`");

  static Verdicts of(String members, String parameters, List<String> clauses) {
    String source =
        IntStream.range(0, clauses.size())
            .mapToObj(i -> "  @Clause(\"" + clauses.get(i) + " -> " + i + "\")\n")
            .collect(
                Collectors.joining(
                    "",
                    "import dev.clause.*; import java.util.*;\nclass Subject {\n  "
                        + members
                        + "\n  @Head(total = true)\n",
                    "  int f(" + parameters + ") { return 0; }\n}"));
    Set<Integer> dead = new TreeSet<>();
    Set<String> sides = new TreeSet<>();
    Problem gap = null;
    for (Problem problem : Checked.problems(source)) {
      String text = problem.span() == null ? "" : problem.span().source().text();
      String clause = text.substring(text.lastIndexOf(' ') + 1);
      switch (problem.key()) {
        case UNREACHABLE -> dead.add(Integer.valueOf(clause));
        case REDUNDANT -> sides.add(clause + "@" + problem.span().start());
        case MISSING -> gap = problem;
        case UNUSED -> {}
        default -> throw new AssertionError(source + "\n" + problem.render());
      }
    }
    return new Verdicts(
        source,
        dead,
        sides,
        gap != null,
        gap == null
            ? null
            : EXAMPLE
                .matcher(gap.render())
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse(null));
  }
}
