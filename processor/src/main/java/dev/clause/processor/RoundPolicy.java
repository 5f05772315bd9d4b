package dev.clause.processor;

import dev.clause.processor.compile.Compilation;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;

/**
 * Decides in which round a class is written, and in which its findings are reported.
 *
 * <p>A class that lacks a name waits until a round brings nothing new. Findings wait for the last
 * round: an error before it would cut short the wait of other classes, and Eclipse's builder loses
 * what is reported before it starts over.
 */
final class RoundPolicy {

  // Names, because elements do not outlive a round.
  private final Set<String> waiting = new HashSet<>();
  private final Set<String> toReport = new HashSet<>();

  /** The postponed classes to look at again in this round. */
  List<String> takeDue(RoundEnvironment round) {
    if (round.processingOver()) {
      waiting.addAll(toReport);
    }
    List<String> due = List.copyOf(waiting);
    waiting.clear();
    return due;
  }

  boolean waits(Compilation compilation, RoundEnvironment round) {
    return compilation.isUnsettled() && !round.getRootElements().isEmpty();
  }

  /** The findings to report now. If there is more to come, the class is due in a later round. */
  List<Finding> settle(
      Compilation compilation, boolean waits, List<Finding> findings, RoundEnvironment round) {
    if (round.processingOver()
        || findings.stream().anyMatch(finding -> finding.problem().key() == Key.INTERNAL)) {
      return findings;
    } else if (waits || !findings.isEmpty()) {
      (waits ? waiting : toReport).add(compilation.owner().qualifiedName());
    }
    return List.of();
  }
}
