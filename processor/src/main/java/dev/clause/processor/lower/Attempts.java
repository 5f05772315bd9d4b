package dev.clause.processor.lower;

import dev.clause.processor.report.Key;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The problems of one clause. A part of it may be checked several times, once for each subtype that
 * has a key; it is only wrong if it fails every time.
 */
public final class Attempts {
  /** Stops the checking of a part that depends on another part's mistake. */
  public static final class FollowOn extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FollowOn() {
      super(null, null, false, false);
    }
  }

  private final Map<Span, Problem> failed = new LinkedHashMap<>();
  private final Set<Span> succeeded = new HashSet<>();

  /** Checks the part at this span, and gives the fallback if it has a mistake. */
  public <T> T attempt(Span part, Supplier<T> check, Supplier<T> fallback) {
    try {
      T result = check.get();
      succeeded.add(part);
      return result;
    } catch (Mistake mistake) {
      failed.putIfAbsent(part, mistake.problem());
      return fallback.get();
    } catch (FollowOn reportedElsewhere) {
      return fallback.get();
    }
  }

  /** The mistakes to report. If no way to match is left, that is at least one. */
  public List<Problem> problems(boolean canMatch) {
    Map<String, Problem> distinct = new LinkedHashMap<>();
    failed.forEach(
        (part, problem) -> {
          if (!succeeded.contains(part)) {
            // A name that is unknown is one mistake, however often it is written.
            boolean named = problem.key() == Key.UNKNOWN || problem.key() == Key.UNBOUND;
            distinct.putIfAbsent(named ? problem.text() : problem.render(), problem);
          }
        });
    return distinct.isEmpty() && !canMatch
        ? failed.values().stream().limit(1).toList()
        : List.copyOf(distinct.values());
  }
}
