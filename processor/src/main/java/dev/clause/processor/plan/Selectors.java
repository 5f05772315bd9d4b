package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.plan.Selector.Basis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses what to switch on. */
final class Selectors {
  private static final int LONGEST_RUN = 32;

  private Selectors() {}

  /** The test that is evaluated first, unless that is under a negation. */
  static Test.@Nullable Unary leadingTest(Formula formula) {
    if (formula instanceof Formula.All || formula instanceof Formula.Any) {
      return leadingTest(
          (formula instanceof Formula.All ? formula.conjuncts() : formula.disjuncts()).get(0));
    }
    return formula instanceof Test.Unary test ? test : null;
  }

  /**
   * A selector for the term that the first row looks at first, which is sure to exist; or for an
   * argument that it looks at later, if a longer run of rows needs that one.
   */
  static @Nullable Selector of(Rows rows) {
    Formula condition = rows.first().condition();
    Selector best = of(leadingTest(condition), rows);
    for (Formula conjunct : best == null ? List.<Formula>of() : condition.conjuncts()) {
      if (best != null
          && conjunct instanceof Test.Unary test
          && isSafeAnywhere(test)
          && !test.subject().equals(best.subject())) {
        Selector other = Objects.requireNonNull(of(test, rows));
        best = runNeeding(other, rows) > runNeeding(best, rows) ? other : best;
      }
    }
    return best;
  }

  private static boolean isSafeAnywhere(Test.Unary test) {
    return test.subject() instanceof Term.Argument
        && (test instanceof Test.IsInstance
            || test instanceof Test.IsConstant
            || (test instanceof Test.InRange && test.subject().type().isPrimitive()));
  }

  private static int runNeeding(Selector selector, Rows rows) {
    Labels labels = new Labels(selector, rows.facts);
    int run = 0;
    while (run < LONGEST_RUN && rows.has(run) && labels.of(rows.get(run).condition()) != null) {
      run++;
    }
    return run;
  }

  private static @Nullable Selector of(Test.@Nullable Unary test, Rows rows) {
    if (test instanceof Test.IsInstance) {
      return new Selector(Basis.CLASS, test.subject());
    } else if (test instanceof Test.IsConstant constant) {
      return new Selector(Basis.CONSTANT, constant.subject(), constant.type(), 0, 0);
    } else if (test instanceof Test.InRange) {
      return new Selector(Basis.INTEGER, test.subject());
    }
    return test instanceof Test.IsText text ? forText(text, rows) : null;
  }

  private static @Nullable Selector forText(Test.IsText first, Rows rows) {
    Term subject = first.subject();
    List<Test.IsText> texts = new ArrayList<>();
    for (int i = 0, others = 0; others <= SwitchPlanner.MAX_LOOSE && rows.has(i); i++) {
      int before = texts.size();
      rows.get(i)
          .condition()
          .forEachTest(
              test -> {
                if (test instanceof Test.IsText text && text.subject().equals(subject)) {
                  texts.add(text);
                }
              });
      others += texts.size() == before ? 1 : 0;
    }
    if (!first.prefix() && texts.stream().filter(Test.IsText::prefix).count() < 2) {
      return new Selector(Basis.TEXT, subject);
    }
    int position = texts.size() < 3 ? -1 : mostTelling(texts);
    return position < 0 ? null : new Selector(Basis.CHARACTER, subject, null, position, 0);
  }

  /**
   * The position that leaves the fewest texts alike, or -1. It lies inside as many prefixes as it
   * can, because a shorter prefix would have to be tried in every case.
   */
  private static int mostTelling(List<Test.IsText> texts) {
    BitSet prefixEnds = new BitSet();
    texts.stream()
        .filter(Test.IsText::prefix)
        .forEach(text -> prefixEnds.set(text.text().length()));
    int longest = texts.stream().mapToInt(text -> text.text().length()).max().orElse(0);
    int best = -1;
    long fewest = Long.MAX_VALUE;
    for (int position = 0;
        position < longest && (best < 0 || !prefixEnds.get(position));
        position++) {
      Map<Integer, Integer> counts = new HashMap<>();
      long alike = 0;
      for (Test.IsText text : texts) {
        Integer character = TermKnowledge.characterOf(text, position);
        if (character != null) {
          alike += counts.merge(character, 1, Integer::sum);
        }
      }
      if (counts.size() > 1 && alike < fewest) {
        best = position;
        fewest = alike;
      }
    }
    return best;
  }
}
