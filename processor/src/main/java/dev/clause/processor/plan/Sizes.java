package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.function.ToIntFunction;

/** Upper estimates of the bytecode that a plan becomes, under any compiler. */
public final class Sizes {
  /** Up to this many subtypes, a shared member is read in line; beyond, by a method. */
  public static final int MAX_INLINE_CASES = 3;

  /** Up to this many checks for overflow, wide arithmetic is also written on primitives. */
  public static final int MAX_OVERFLOW_CHECKS = 6;

  private static final int STEP = 8;
  private static final int TEST = 14;

  private final ToIntFunction<Plan.Run> runs;
  private final int jump;
  private final IdentityHashMap<Plan, Integer> known = new IdentityHashMap<>();

  public Sizes(ToIntFunction<Plan.Run> runs, int argumentCount) {
    this.runs = runs;
    this.jump = STEP + 4 * argumentCount;
  }

  int ofJump() {
    return jump;
  }

  public int of(Plan plan) {
    Integer size = known.get(plan);
    if (size == null) {
      size = (int) Math.min(measure(plan), Integer.MAX_VALUE / 2);
      known.put(plan, size);
    }
    return size;
  }

  private long measure(Plan plan) {
    if (plan instanceof Plan.Run run) {
      return runs.applyAsInt(run);
    } else if (plan instanceof Plan.Sequence sequence) {
      return sequence.steps().stream().mapToLong(this::of).sum();
    } else if (plan instanceof Plan.If branch) {
      return 3L + of(branch.condition()) + of(branch.then()) + of(branch.otherwise());
    } else if (plan instanceof Plan.Switch choice) {
      long size = 60L + 3L * of(choice.selector().subject()) + of(choice.otherwise());
      for (Plan.Case each : choice.cases()) {
        size += ofLabels(choice.selector(), each) + of(each.body());
      }
      return size;
    }
    return plan instanceof Plan.Table table
        ? STEP + table.methods().size() * (STEP + jump) + of(table.subject())
        : jump;
  }

  static int ofLabels(Selector selector, Plan.Case each) {
    boolean numbers =
        selector.basis() == Selector.Basis.INTEGER || selector.basis() == Selector.Basis.CHARACTER;
    return 3
        + each.labels().size()
            * (selector.isNumbered() ? Integer.BYTES : numbers || selector.buckets() > 0 ? 20 : 36);
  }

  public static int of(Formula formula) {
    int[] size = {0};
    formula.forEachTest(test -> size[0] += ofTest(test));
    return size[0];
  }

  private static int ofTest(Test test) {
    int operands = 0;
    boolean wide = false;
    for (Term operand : test.operands()) {
      operands += of(operand);
      wide |= operand instanceof Term.Computed && !operand.type().isPrimitive();
    }
    int times =
        test instanceof Test.InRange range
            ? Math.max(1, range.values().bounds().size())
            : test instanceof Test.HasKey ? 2 : 1;

    return (int)
        Math.min((long) times * (TEST + operands) * (wide ? MAX_OVERFLOW_CHECKS : 1), 1 << 16);
  }

  public static int of(Term term) {
    if (term instanceof Term.Argument || term instanceof Term.Constant) {
      return 3;
    } else if (term instanceof Term.Matched subject) {
      return 4 * STEP + of(subject.value());
    } else if (term instanceof Term.Truth truth) {
      return STEP + of(truth.formula());
    }
    int size = STEP;
    for (Term operand : term.operands()) {
      size += of(operand);
    }
    if (term instanceof Term.SharedMember) {
      return MAX_INLINE_CASES * 2 * (size + STEP);
    } else if (term instanceof Term.BitField field
        && field.bitOffset() instanceof Term.Constant
        && field.bitSize() instanceof Term.Constant bits) {
      // Up to four bytes are read in line; from a buffer, each asks for its position too.
      int perByte =
          field.owner().type().kind() == Kind.ARRAY
              ? of(field.owner()) + 12
              : 2 * of(field.owner()) + 20;
      return STEP
          + perByte
              * bits.range()
                  .min()
                  .shiftRight(3)
                  .min(BigInteger.valueOf(4))
                  .max(BigInteger.ONE)
                  .intValue();
    }
    return term instanceof Term.Part && term.type().kind() == Kind.ARRAY ? 2 * size : size;
  }
}
