package dev.clause.processor.analysis.explain;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state of one witness as it is written: what it describes, and its names, guards and meaning
 * so far.
 */
public final class WitnessDraft {
  public final Domains found;
  final Notation notation;

  /** In an example, the integers that stand in place of ranges and guards. */
  final @Nullable Map<Subject, BigInteger> values;

  private final Domains start;
  private final List<Claim> meaning = new ArrayList<>();
  private final List<String> guards = new ArrayList<>();
  private final Map<Subject, String> names = new HashMap<>();

  /** The pattern describes what the found domains have lost since the start. */
  public WitnessDraft(
      Domains found, Domains start, Notation notation, @Nullable Map<Subject, BigInteger> values) {
    this.found = found;
    this.start = start;
    this.notation = notation;
    this.values = values;
  }

  WitnessDraft blank() {
    return new WitnessDraft(found, start, notation, values);
  }

  public boolean isNarrowed(@Nullable Variable variable) {
    return variable != null && !found.of(variable).equals(start.of(variable));
  }

  public boolean hasNarrowedParts(Subject subject) {
    return isNarrowed(subject.text)
        || subject.instanceOf.values().stream().anyMatch(this::isNarrowed)
        || Stream.concat(subject.children.stream(), subject.functions.stream())
            .anyMatch(this::matters);
  }

  boolean matters(Subject subject) {
    return isNarrowed(subject) || hasNarrowedParts(subject);
  }

  /**
   * Whether it is the length of a list or a binary that a pattern must spell out to reach its
   * parts.
   */
  public boolean makesRoomForParts(Subject subject) {
    Subject owner = subject.term instanceof Term.Length ? subject.operands.get(0) : null;
    return owner != null
        && owner.children.stream().anyMatch(part -> !part.equals(subject) && matters(part));
  }

  void require(Claim claim) {
    meaning.add(claim);
  }

  String matching(Claim claim, String pattern) {
    require(claim);
    return pattern;
  }

  /** What the written clause matches. That includes the arguments it was written for. */
  public Claim meaning() {
    return Claim.every(meaning);
  }

  void guard(String guard) {
    if (!guard.isEmpty()) {
      guards.add(guard);
    }
  }

  public boolean hasGuards() {
    return !guards.isEmpty();
  }

  String withGuards(String patterns) {
    return guards.isEmpty() ? patterns : patterns + " when " + String.join(" and ", guards);
  }

  @Nullable String nameOf(Subject subject) {
    return names.get(subject);
  }

  String name(Subject subject, String stem) {
    return names.computeIfAbsent(
        subject, key -> names.isEmpty() ? stem : stem + (names.size() + 1));
  }
}
