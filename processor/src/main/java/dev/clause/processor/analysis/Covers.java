package dev.clause.processor.analysis;

import dev.clause.processor.analysis.explain.GuardText;
import dev.clause.processor.analysis.explain.ProofWording;
import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Overlaps;
import dev.clause.processor.analysis.solver.Solver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds, clause by clause, the earlier clauses that leave nothing for one. */
final class Covers {
  private final List<Claim> matches;
  private final List<Claim> misses;
  private final Solver solver;
  private final Overlaps overlaps;
  private final BitSet dead = new BitSet();

  Covers(List<Claim> matches, Solver solver) {
    this.matches = matches;
    this.misses = matches.stream().map(Claim::negated).toList();
    this.solver = solver;
    this.overlaps = new Overlaps(matches);
  }

  /** Null if the clause is alive. Clauses must be asked about in order. */
  @Nullable DeadClause of(int clause) {
    List<Integer> earlier = new ArrayList<>();
    for (int i = 0; i < clause; i++) {
      if (overlaps.mayCover(i, clause) && !dead.get(i)) {
        earlier.add(i);
      }
    }
    List<Integer> cover = coverAmong(clause, earlier);
    if (cover == null) {
      return null;
    }
    dead.set(clause);
    cover = earliest(clause, earlier, cover);
    if (cover.isEmpty()) {
      return new DeadClause(clause, cover, clause, false);
    }
    int blocker = cover.get(cover.size() - 1);
    for (int other : earlier) {
      if (other >= blocker && coverAmong(clause, List.of(other)) != null) {
        return new DeadClause(
            clause, List.of(other), blocker, coverAmong(other, List.of(clause)) != null);
      }
    }
    return new DeadClause(clause, minimal(clause, cover), blocker, false);
  }

  DeadClause explained(DeadClause found, GuardText phrases) {
    List<String> reasons =
        solver.vetoes() == 0
            ? List.of()
            : solver.reasons(claimsOf(found.clause(), found.cover()), ProofWording.with(phrases));
    return new DeadClause(
        found.clause(), found.cover(), found.blocker(), found.isDuplicate(), reasons);
  }

  private List<Claim> claimsOf(int clause, List<Integer> candidates) {
    List<Claim> claims = new ArrayList<>(candidates.size() + 1);
    claims.add(matches.get(clause));
    candidates.forEach(candidate -> claims.add(misses.get(candidate)));
    return claims;
  }

  /** Some of the candidates that cover the clause, or null if even all of them do not. */
  private @Nullable List<Integer> coverAmong(int clause, List<Integer> candidates) {
    BitSet core = solver.refute(claimsOf(clause, candidates));
    return core == null
        ? null
        : core.stream().filter(i -> i > 0).mapToObj(i -> candidates.get(i - 1)).toList();
  }

  /** A cover that ends as early as any can. */
  private List<Integer> earliest(int clause, List<Integer> earlier, List<Integer> found) {
    List<Integer> cover = found;
    while (!cover.isEmpty()) {
      List<Integer> sooner =
          coverAmong(clause, earlier.subList(0, earlier.indexOf(cover.get(cover.size() - 1))));
      if (sooner == null) {
        break;
      }
      cover = sooner;
    }
    return cover;
  }

  private List<Integer> minimal(int clause, List<Integer> found) {
    List<Integer> cover = found;
    for (Integer candidate : found) {
      List<Integer> without = new ArrayList<>(cover);
      if (without.remove(candidate)) {
        cover = Objects.requireNonNullElse(coverAmong(clause, without), cover);
      }
    }
    return cover;
  }
}
