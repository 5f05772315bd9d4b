package dev.clause.processor.analysis.explain;

import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes subjects as a guard would, given names for some of them. */
public final class GuardText {
  private static final Map<Operation, String> INFIX =
      Map.of(Operation.ADD, " + ", Operation.SUBTRACT, " - ", Operation.MULTIPLY, " * ");

  private final Function<Subject, @Nullable String> names;

  public GuardText(Function<Subject, @Nullable String> names) {
    this.names = names;
  }

  GuardText with(Map<Subject, BigInteger> values) {
    return new GuardText(
        subject ->
            values.containsKey(subject) ? values.get(subject).toString() : names.apply(subject));
  }

  /** Null if it is made of something without a name. */
  public @Nullable String of(Subject subject) {
    String name = names.apply(subject);
    Term term = subject.term;
    if (name != null || term instanceof Term.Constant) {
      return name != null ? name : literal(term);
    }
    if (term instanceof Term.Pinned pinned) {
      return "^" + pinned.accessor().name();
    }
    List<String> operands = new ArrayList<>();
    for (int i = 0; i < term.operands().size(); i++) {
      operands.add(operand(subject, i));
    }
    if (operands.isEmpty() || operands.contains(null)) {
      return null;
    }
    String first = operands.get(0);
    if (term instanceof Term.Member member) {
      return first + "." + member.accessor().key();
    }
    if (term instanceof Term.Element element) {
      return element.index() == 0 ? "hd(" + first + ")" : null;
    }
    if (term instanceof Term.Length length) {
      // `length` fails on a collection that is no list.
      Type owner = length.owner().unnarrowed().type();
      Kind kind = owner.isCollection() ? owner.kind() : length.owner().type().kind();
      return length.ofBinary()
          ? "byte_size(" + first + ")"
          : kind == Kind.LIST || kind == Kind.ARRAY ? "length(" + first + ")" : first + ".size";
    }
    return term instanceof Term.Computed computed
            && (Subject.isFunction(term) || INFIX.containsKey(computed.operation()))
        ? applied(computed.operation(), operands)
        : null;
  }

  private static String applied(Operation operation, List<String> operands) {
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY ->
          String.join(Objects.requireNonNull(INFIX.get(operation)), operands);
      case NEGATE -> "-" + operands.get(0);
      case TEXT_LENGTH -> operands.get(0) + ".length";
      case KEY_COUNT -> "map_size(" + operands.get(0) + ")";
      default ->
          operation.name().toLowerCase(Locale.ROOT) + "(" + String.join(", ", operands) + ")";
    };
  }

  private @Nullable String operand(Subject subject, int index) {
    Subject operand = subject.operands.get(index);
    String text = operand == null ? literal(subject.term.operands().get(index)) : of(operand);
    Operation outer = subject.term instanceof Term.Computed computed ? computed.operation() : null;
    Operation inner =
        operand != null
                && names.apply(operand) == null
                && operand.term instanceof Term.Computed computed
            ? computed.operation()
            : null;
    boolean isSum = inner == Operation.ADD || inner == Operation.SUBTRACT;
    boolean needsBrackets =
        (isSum && (outer == Operation.MULTIPLY || (outer == Operation.SUBTRACT && index == 1)))
            || (outer == Operation.NEGATE && text != null && (isSum || text.startsWith("-")));
    return text != null && needsBrackets ? "(" + text + ")" : text;
  }

  private static @Nullable String literal(Term constant) {
    return ((Term.Constant) constant).value() instanceof BigInteger integer
        ? integer.toString()
        : null;
  }

  /**
   * A guard that confines what can have the whole range to the values. It is empty if that is no
   * restriction.
   */
  static String within(String text, Integers wanted, Integers whole) {
    Integers values = wanted.intersect(whole);
    if (values.isEmpty()) {
      return "false";
    }
    if (values.isBounded() && values.min().equals(values.max())) {
      return text + " == " + values.min();
    }
    List<String> parts = new ArrayList<>();
    for (Integers.Run gap : whole.minus(values).runs()) {
      BigInteger low = gap.low();
      BigInteger high = gap.high();
      boolean isLowest = low == null || !whole.contains(low.subtract(BigInteger.ONE));
      boolean isHighest = high == null || !whole.contains(high.add(BigInteger.ONE));
      if (low != null && low.equals(high) && (!isLowest || low.signum() == 0) && !isHighest) {
        parts.add(text + " != " + low);
      } else if (isLowest && high != null) {
        parts.add(text + " >= " + high.add(BigInteger.ONE));
      } else if (isHighest && low != null) {
        parts.add(text + " <= " + low.subtract(BigInteger.ONE));
      } else {
        parts.add(text + " not in " + low + ".." + high);
      }
    }
    return String.join(" and ", parts);
  }
}
