package dev.clause.processor;

import dev.clause.processor.compile.Compilation;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Message;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;

/**
 * Decides in which round a class is written, and in which its findings are reported.
 *
 * <p>A class that lacks a name waits until a round brings nothing new. One that reads what Lombok
 * rewrites waits for the second round, since Lombok may come after Clause in the first. Findings
 * wait for the last round: an error before it would cut short the wait of other classes, and
 * Eclipse's builder loses what is reported before it starts over.
 */
final class RoundPolicy {
  private final Set<ClassKey> waiting = new HashSet<>();
  private final Set<ClassKey> toReport = new HashSet<>();
  private int rounds;

  /** Starts a round, and gives the postponed classes to look at again in it. */
  List<ClassKey> start(RoundEnvironment round) {
    rounds++;
    if (round.processingOver()) {
      waiting.addAll(toReport);
    }
    List<ClassKey> due = List.copyOf(waiting);
    waiting.clear();
    return due;
  }

  /** Whether all classes wait, whatever was made of them. */
  boolean allWait(WorldPerRound worlds) {
    return rounds == 1 && worlds.mayBeRewritten();
  }

  boolean waits(Compilation compilation, RoundEnvironment round) {
    return compilation.isUnsettled() && !round.getRootElements().isEmpty();
  }

  /** The findings to report now. If there is more to come, the class is due in a later round. */
  List<Finding> settle(
      ClassKey owner, boolean waits, List<Finding> findings, RoundEnvironment round) {
    if (round.processingOver() || findings.stream().anyMatch(RoundPolicy::cannotWait)) {
      return findings;
    } else if (waits || !findings.isEmpty()) {
      (waits ? waiting : toReport).add(owner);
    }
    return List.of();
  }

  /** A fault may not show again, and a class without a name cannot be found again. */
  private static boolean cannotWait(Finding finding) {
    return finding.problem().key() == Key.INTERNAL
        || finding.problem().message() == Message.COMPACT_SOURCE;
  }
}
