package dev.clause.processor.analysis;

import dev.clause.processor.analysis.claims.Translator;
import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Overlaps;
import dev.clause.processor.analysis.solver.Solver;
import dev.clause.processor.analysis.values.Host;
import dev.clause.processor.analysis.values.SubjectTable;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Side;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Finds the sides of an {@code or} that are never the one to match. */
final class Sides {
  private Sides() {}

  static List<Side.Place> needless(List<Row> rows, Host host, Budget budget) {
    List<Formula> formulas = new ArrayList<>();
    rows.forEach(row -> formulas.add(row.condition()));
    rows.forEach(row -> row.sides().forEach(side -> formulas.add(side.matches())));
    Translator translator = new Translator(new SubjectTable(host), formulas);
    IdentityHashMap<Formula, Claim> claims = new IdentityHashMap<>();
    formulas.forEach(formula -> claims.computeIfAbsent(formula, translator::exact));
    IdentityHashMap<Formula, Integer> positions = new IdentityHashMap<>();
    for (int i = 0; i < formulas.size(); i++) {
      positions.put(formulas.get(i), i);
    }
    List<Claim> matches =
        formulas.stream().map(formula -> Objects.requireNonNull(claims.get(formula))).toList();
    List<Claim> misses = matches.stream().map(Claim::negated).toList();
    Solver solver = new Solver(new Domains(translator.finish(), budget), budget);
    Overlaps overlaps = new Overlaps(matches);
    Map<Side.Place, Boolean> isNeeded = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      for (Side side : rows.get(row).sides()) {
        if (isNeeded.getOrDefault(side.place(), false)) {
          continue;
        }
        int own = Objects.requireNonNull(positions.get(side.matches()));
        List<Claim> wanted = new ArrayList<>(List.of(matches.get(own), matches.get(row)));
        budget.spend(row + side.rivals().size());
        IntStream.concat(
                side.rivals().stream()
                    .map(positions::get)
                    .filter(Objects::nonNull)
                    .mapToInt(Integer::intValue),
                IntStream.range(0, row))
            .filter(other -> overlaps.mayMeet(other, own))
            .forEach(other -> wanted.add(misses.get(other)));
        isNeeded.put(side.place(), solver.refute(wanted) == null);
      }
    }
    isNeeded.values().removeIf(needed -> needed);
    return List.copyOf(isNeeded.keySet());
  }
}
