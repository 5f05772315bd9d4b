package dev.clause.processor.match;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The smallest {@link Formula}. Patterns and guards both lower to these. */
public sealed interface Test extends Formula {
  List<Term> operands();

  default boolean anyTerm(Predicate<Term> predicate) {
    for (Term operand : operands()) {
      if (operand.anyTerm(predicate)) {
        return true;
      }
    }
    return false;
  }

  /** A test of one term. */
  sealed interface Unary extends Test {
    Term subject();

    @Override
    default List<Term> operands() {
      return List.of(subject());
    }
  }

  /** A test of two terms. */
  sealed interface Binary extends Test {
    Term left();

    Term right();

    @Override
    default List<Term> operands() {
      return List.of(left(), right());
    }
  }

  record IsNull(Term subject) implements Unary {}

  /** False for null. */
  record IsInstance(Term subject, Type type) implements Unary {}

  /** False for null. */
  record IsNumber(Term subject, Numeric numeric) implements Unary {}

  /** False for null. */
  record IsConstant(Term subject, Type type, String name) implements Unary {}

  /** Whether the subject is the {@code Class} of this type. */
  record IsClass(Term subject, Type type) implements Unary {}

  /** False for null. */
  record IsBoolean(Term subject, boolean value) implements Unary {}

  /** The subject must be an {@code Optional}. */
  record IsPresent(Term subject) implements Unary {}

  /** The subject must be an integer. */
  record InRange(Term subject, Integers values) implements Unary {}

  /** Whether a text is this one, or starts with it. The subject must be a text. */
  record IsText(Term subject, String text, boolean prefix) implements Unary {}

  /** The subject must be a text. */
  record EndsWith(Term subject, String suffix) implements Unary {}

  /** Whether a float, or a number that may be one, is neither NaN nor infinite. */
  record IsFinite(Term subject) implements Unary {}

  /** Whether a number is not a decimal so far from 1 that arithmetic on it would take seconds. */
  record IsTractable(Term subject) implements Unary {}

  /** Whether a look-up finds its key. */
  record HasKey(Term.Lookup lookup) implements Test {
    @Override
    public List<Term> operands() {
      return lookup.operands();
    }
  }

  /** Whether two values are of one kind that has an order. */
  record AreOrdered(Term left, Term right) implements Binary {}

  /** The operands must be ordered. False if either is NaN. */
  record Compare(Order order, Term left, Term right) implements Binary {}

  /** Any two values, null too. */
  record Equal(Equality equality, Term left, Term right) implements Binary {}

  /** Whether the list on the right has an element that is strictly equal to the left. */
  record IsMember(Term left, Term right) implements Binary {}

  /**
   * A call of a method that returns {@code boolean}. Each place that calls one has its own {@code
   * site}.
   *
   * @param meaning what its answer is the same as, if that is known
   */
  record Call(int site, Callable method, List<Term> operands, @Nullable Formula meaning)
      implements Test {}

  /** Always true. It evaluates a term here, before something that must come after it. */
  record Evaluates(Term term) implements Test {
    @Override
    public List<Term> operands() {
      return List.of(term);
    }
  }

  /** A method or a constructor. Nothing is known of what it does. */
  interface Callable {}

  /** A family of number classes. */
  enum Numeric {
    INTEGER,
    FLOAT,
    ANY;

    public boolean includes(Kind kind) {
      return this == INTEGER ? kind.isInteger() : this == FLOAT ? kind.isFloat() : kind.isNumber();
    }
  }

  /** Pattern equality, {@code ===} and {@code ==}. */
  enum Equality {
    SAME,
    STRICT,
    LOOSE
  }

  /** A comparison operator. */
  enum Order {
    LESS("<"),
    AT_MOST("<="),
    EQUAL("=="),
    AT_LEAST(">="),
    GREATER(">");

    private final String symbol;

    Order(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    /** The operator that says the same with its operands swapped. */
    public Order mirrored() {
      return switch (this) {
        case LESS -> GREATER;
        case AT_MOST -> AT_LEAST;
        case EQUAL -> EQUAL;
        case AT_LEAST -> AT_MOST;
        case GREATER -> LESS;
      };
    }

    /** The integers that compare this way with a bound. */
    public Integers integers(BigDecimal bound) {
      Integers atMost = Integers.atMost(bound.setScale(0, RoundingMode.FLOOR).toBigInteger());
      Integers atLeast = Integers.atLeast(bound.setScale(0, RoundingMode.CEILING).toBigInteger());
      return switch (this) {
        case LESS -> atLeast.complement();
        case AT_MOST -> atMost;
        case EQUAL -> atMost.intersect(atLeast);
        case AT_LEAST -> atLeast;
        case GREATER -> atMost.complement();
      };
    }

    /** Whether it holds of two values that {@code compareTo} orders this way. */
    public boolean holds(int comparison) {
      return switch (this) {
        case LESS -> comparison < 0;
        case AT_MOST -> comparison <= 0;
        case EQUAL -> comparison == 0;
        case AT_LEAST -> comparison >= 0;
        case GREATER -> comparison > 0;
      };
    }
  }
}
