package dev.clause.processor.lower;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.NamedTerm;
import dev.clause.processor.report.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the text that each of a clause's tests comes from, so that a failed call can mark it.
 */
public final class Origins {
  /** A pattern with the value at its place, or a key without one. */
  public record Origin(Span span, @Nullable Term value) {}

  /** A condition that a guard needs, and the names in it. */
  public record GuardPart(Span span, Formula holds, List<NamedTerm> names) {}

  private record Mention(Span span, NamedTerm name) {
    boolean isWithin(Span outer) {
      return span.source().equals(outer.source())
          && outer.start() <= span.start()
          && span.end() <= outer.end();
    }
  }

  private final IdentityHashMap<Formula, Origin> origins = new IdentityHashMap<>();
  private final List<Mention> mentions = new ArrayList<>();
  private Branch matched = Branch.START;

  /** Claims the tests that the branches have gained since the start, unless a smaller part has. */
  public List<Branch> claim(Span span, @Nullable Term value, Branch start, List<Branch> branches) {
    Origin origin = new Origin(span, value);
    for (Branch branch : branches) {
      for (int i = start.tests().size(); i < branch.tests().size(); i++) {
        origins.putIfAbsent(branch.tests().get(i), origin);
      }
    }
    return branches;
  }

  /** As {@link #claim}, for a pattern that fails as a whole. */
  public List<Branch> claimWhole(Span span, Term value, Branch start, List<Branch> branches) {
    for (Branch branch : branches) {
      branch.tests().subList(start.tests().size(), branch.tests().size()).forEach(origins::remove);
    }
    return claim(span, value, start, branches);
  }

  public @Nullable Origin of(Formula test) {
    return origins.get(test);
  }

  /** Notes the value of a name in a guard. */
  public void mention(Span span, Term value) {
    mentions.add(new Mention(span, new NamedTerm(span.text(), value.unnarrowed())));
  }

  /**
   * Whether the name at the span has been noted with this value, at a type that the patterns have
   * shown.
   */
  public boolean isKnown(Span span, Term value) {
    return (!(value instanceof Term.Narrowed)
            || value.equals(matched.narrowings().get(value.unnarrowed())))
        && mentions.stream()
            .anyMatch(
                each -> each.span.equals(span) && each.name.term().equals(value.unnarrowed()));
  }

  public void startGuard(Branch branch) {
    matched = branch;
    mentions.clear();
  }

  /** The names within the span, each as far as its keys can be read. */
  public List<NamedTerm> namesIn(Span span) {
    Map<Integer, Mention> longest = new TreeMap<>();
    for (Mention mention : mentions) {
      if (mention.isWithin(span)) {
        longest.merge(mention.span.start(), mention, (a, b) -> a.span.end() > b.span.end() ? a : b);
      }
    }
    Map<String, NamedTerm> names = new LinkedHashMap<>();
    longest.values().forEach(mention -> names.putIfAbsent(mention.name.name(), mention.name));
    return List.copyOf(names.values());
  }

  /** A name for the value that a dot follows within the span, if there is one. */
  public @Nullable String nameBeforeDot(Span span, Term value) {
    return mentions.stream()
        .filter(
            each ->
                each.isWithin(span)
                    && each.name.term().equals(value)
                    && span.source().text().startsWith(".", each.span.end()))
        .map(each -> each.name.name())
        .findFirst()
        .orElse(null);
  }
}
