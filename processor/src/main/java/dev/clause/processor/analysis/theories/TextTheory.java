package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Theory;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.analysis.values.Measure;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.SubjectTable;
import dev.clause.processor.analysis.values.TextVariable;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ties a text's literals and prefixes to its suffixes, its two sizes, and the regular expressions
 * that it matches.
 */
public final class TextTheory implements Theory, Measure {
  /** The sizes that the strings of one region can have. */
  private record Sizes(Integers chars, Integers bytes) {}

  private static final int MAX_BYTES_PER_CHAR = 3;

  private final TextVariable text;
  private final Map<String, Flag> suffixes;
  private final List<Subject> matches = new ArrayList<>();
  private final Set<Variable> variables = new LinkedHashSet<>();
  private final Map<Integer, String> prefixes = new HashMap<>();
  private final Regexes regexes = new Regexes();
  private @Nullable Subject chars;
  private @Nullable Subject bytes;

  private TextTheory(TextVariable text, Map<String, Flag> suffixes) {
    this.text = text;
    this.suffixes = suffixes;
  }

  /** There is a theory only if two things are asked of the text that its regions do not relate. */
  public static void constrain(Subject subject, Map<String, Flag> suffixes, SubjectTable subjects) {
    List<Subject> sizes =
        subject.functions.stream()
            .filter(each -> isOf(each, Operation.TEXT_LENGTH) || isOf(each, Operation.BYTE_SIZE))
            .toList();
    List<Subject> matches =
        subject.children.stream()
            .flatMap(
                child ->
                    child.term instanceof Term.Rest ? child.children.stream() : Stream.of(child))
            .filter(each -> each.term instanceof Term.Match)
            .toList();
    if (sizes.size() + suffixes.size() + (subject.text == null ? 0 : 1 + matches.size()) < 2) {
      return;
    }
    TextTheory theory = new TextTheory(subjects.textOf(subject), suffixes);
    for (Subject size : sizes) {
      if (isOf(size, Operation.TEXT_LENGTH)) {
        theory.chars = size;
      } else {
        theory.bytes = size;
      }
      size.measure = theory;
    }
    theory.matches.addAll(matches);
    Stream.of(List.of(theory.text), suffixes.values(), sizes, matches)
        .forEach(theory.variables::addAll);
    theory.attach();
  }

  private static boolean isOf(Subject subject, Operation operation) {
    return subject.term instanceof Term.Computed computed && computed.operation() == operation;
  }

  @Override
  public Collection<Variable> variables() {
    return variables;
  }

  @Override
  public boolean allows(Domains domains, Budget budget) {
    return budget.attempt(part -> !possible(domains, 1, part).isEmpty(), true);
  }

  @Override
  public Integers valuesOf(Subject size, Domains domains, Budget budget) {
    return Integers.union(
        possible(domains, Integer.MAX_VALUE, budget).stream()
            .map(sizes -> size.equals(chars) ? sizes.chars : sizes.bytes)
            .toList());
  }

  /** The sizes of the first regions that can hold the text. */
  private List<Sizes> possible(Domains domains, int wanted, Budget budget) {
    budget.spend(4 * suffixes.size());
    List<String> has = flagged(domains, Flag.YES);
    List<String> lacks = flagged(domains, Flag.NO);
    String longest = has.stream().max(Comparator.comparingInt(String::length)).orElse("");
    List<Sizes> found = new ArrayList<>();
    if (!has.stream().allMatch(longest::endsWith) || lacks.stream().anyMatch(longest::endsWith)) {
      return found;
    }
    Sizes allowed =
        new Sizes(
            chars == null ? Integers.ALL : chars.integersIn(domains, budget),
            bytes == null ? Integers.ALL : bytes.integersIn(domains, budget));
    BitSet regions = domains.of(text);
    for (int region = regions.nextSetBit(0);
        region >= 0 && found.size() < wanted;
        region = regions.nextSetBit(region + 1)) {
      String prefix = prefixes.computeIfAbsent(region, text::sharedPrefix);
      budget.spend(16 + prefix.length() + longest.length() + lacks.size());
      Sizes sizes =
          !text.isSingle(region)
              ? atLeast(prefix, text.least(region).length() > prefix.length(), longest, allowed)
              : prefix.endsWith(longest)
                      && lacks.stream().noneMatch(prefix::endsWith)
                      && agreesWithMatches(prefix, domains, budget)
                  ? exactly(prefix, allowed)
                  : null;
      if (sizes != null && !sizes.chars.isEmpty() && !sizes.bytes.isEmpty()) {
        found.add(sizes);
      }
    }
    return found;
  }

  private List<String> flagged(Domains domains, int answer) {
    return suffixes.entrySet().stream()
        .filter(each -> domains.isOnly(each.getValue(), answer))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Sizes exactly(String literal, Sizes allowed) {
    long least = leastBytes(literal);
    return new Sizes(
        allowed.chars.intersect(Integers.of(literal.length())),
        allowed.bytes.intersect(
            Integers.between(
                least,
                least
                    + 2
                        * literal
                            .chars()
                            .filter(unit -> Character.isSurrogate((char) unit))
                            .count())));
  }

  /** A prefix and a suffix may overlap. */
  private static Sizes atLeast(String prefix, boolean isLonger, String suffix, Sizes allowed) {
    int overlap = Math.min(prefix.length(), suffix.length());
    while (overlap > 0
        && (!prefix.regionMatches(prefix.length() - overlap, suffix, 0, overlap)
            || (isLonger && overlap == suffix.length()))) {
      overlap--;
    }
    String shortest = prefix + (isLonger && suffix.isEmpty() ? " " : suffix.substring(overlap));
    Integers chars = allowed.chars.intersect(Integers.atLeast(shortest.length()));
    if (chars.isEmpty()) {
      return new Sizes(chars, chars);
    }
    long surplus = leastBytes(shortest) - shortest.length();
    Integers bytes =
        allowed.bytes.intersect(Integers.atLeast(chars.min().add(BigInteger.valueOf(surplus))));
    return new Sizes(
        bytes.isBounded()
            ? chars.intersect(Integers.atMost(bytes.max().subtract(BigInteger.valueOf(surplus))))
            : chars,
        chars.isBounded()
            ? bytes.intersect(
                Integers.atMost(chars.max().multiply(BigInteger.valueOf(MAX_BYTES_PER_CHAR))))
            : bytes);
  }

  /** In UTF-8. Half of a pair of surrogates may be alone, and is then at least one byte. */
  private static long leastBytes(String text) {
    return text.chars()
        .mapToLong(
            unit -> unit < 0x80 || Character.isSurrogate((char) unit) ? 1 : unit < 0x800 ? 2 : 3)
        .sum();
  }

  private boolean agreesWithMatches(String literal, Domains domains, Budget budget) {
    for (Subject subject : matches) {
      Term.Match match = (Term.Match) subject.term;
      String skipped = match.owner().unnarrowed() instanceof Term.Rest rest ? rest.prefix() : "";
      Domains.Verdict fails = domains.verdict(subject.isNull());
      if (fails != Domains.Verdict.OPEN
          && literal.startsWith(skipped)
          && regexes
              .matches(match, literal.substring(skipped.length()), budget)
              .equals(Optional.of(fails == Domains.Verdict.TRUE))) {
        return false;
      }
    }
    return true;
  }
}
