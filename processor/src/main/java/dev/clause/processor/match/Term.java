package dev.clause.processor.match;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A value that a clause looks at: a path into an argument, a constant, or something computed from
 * those. Terms are pure, and two equal terms have the same value. A term may only be evaluated
 * where the tests to its left have shown that it exists.
 *
 * <p>The commonest terms hash themselves, because a record's own {@code hashCode} is slow until the
 * JIT has compiled it, and a processor mostly runs before then.
 */
public sealed interface Term {
  Type type();

  /** The terms that this one is read or computed from. */
  default List<Term> operands() {
    return List.of();
  }

  /** The integers that this term can be, if it is one. */
  default Integers range() {
    return type().kind().range();
  }

  /** Whether it is an integer whenever it is not null. */
  default boolean isInteger() {
    return type().kind().isInteger();
  }

  default boolean mayBeNull() {
    return !type().isPrimitive();
  }

  /** Whether it is the constant null. */
  default boolean isNil() {
    return this instanceof Constant constant && constant.value == null;
  }

  /** Whether this term, or any that it is read or computed from, is such. */
  default boolean anyTerm(Predicate<Term> predicate) {
    for (Term operand : operands()) {
      if (operand.anyTerm(predicate)) {
        return true;
      }
    }
    return predicate.test(this)
        || (this instanceof Truth truth && truth.formula.anyTest(test -> test.anyTerm(predicate)));
  }

  /**
   * Whether it can be null though the arguments hold none: it is what some method or match answers.
   */
  default boolean isNullWithoutFault() {
    return this instanceof Invocation || this instanceof Match || this instanceof Group;
  }

  /** The operands that are evaluated whenever this term is. */
  default List<Term> certainOperands() {
    return operands();
  }

  /** The same value without what was learnt of its type. */
  default Term unnarrowed() {
    return this;
  }

  /** One of the function's arguments. */
  record Argument(int index, Type type) implements Term {
    @Override
    public int hashCode() {
      return index;
    }
  }

  /**
   * A subject that is an expression. Tests know it as they know an argument, and not by its parts.
   */
  record Matched(int index, Term value, Type type) implements Term {
    @Override
    public int hashCode() {
      return ~index;
    }
  }

  /**
   * A {@code BigInteger}, {@code Double}, {@code BigDecimal}, {@code String} or {@code Boolean},
   * the name of a constant if the type is an enum, the {@link Type} of a class literal, or null.
   */
  record Constant(@Nullable Object value, Type type) implements Term {
    /** The exact value, if it is a number. */
    public @Nullable BigDecimal number() {
      if (value instanceof BigInteger integer) {
        return new BigDecimal(integer);
      } else if (value instanceof Double real) {
        return new BigDecimal(real);
      }
      return value instanceof BigDecimal decimal ? decimal : null;
    }

    @Override
    public Integers range() {
      return value instanceof BigInteger integer ? Integers.of(integer) : Integers.ALL;
    }

    @Override
    public boolean mayBeNull() {
      return value == null;
    }
  }

  /** A field of the receiver or a static field, whose value is not known at compile time. */
  record Pinned(Accessor accessor, Type type) implements Term {}

  /** The instance that the function is called on. */
  record Receiver(Type type) implements Term {
    @Override
    public boolean mayBeNull() {
      return false;
    }
  }

  /**
   * What a method returns. Its receiver, if it has one, is the first operand.
   *
   * @param site which of the written calls this is, since each may answer anything; or a constant
   *     here
   */
  record Invocation(int site, Test.Callable method, List<Term> operands, Type type)
      implements Term {
    /** The call is pure, and may be repeated. */
    public static final int PURE = -1;

    /** The call is pure but may be costly, so that all clauses share one. */
    public static final int SHARED = -2;

    /**
     * What is read from a pure call's receiver alone is there, once tests have shown that it is.
     */
    @Override
    public boolean mayBeNull() {
      return !type.isPrimitive()
          && (site != PURE || operands.size() > 1 || type.kind() == Kind.DECIMAL);
    }

    @Override
    public int hashCode() {
      return 31 * (site + type.hashCode()) + operands.hashCode();
    }
  }

  /** A term that is one step from another. */
  sealed interface Step extends Term {
    Term owner();

    @Override
    default List<Term> operands() {
      return List.of(owner());
    }
  }

  /** The owner itself, seen as a type that a test has shown it to have. */
  record Narrowed(Term owner, Type type) implements Step {
    @Override
    public boolean mayBeNull() {
      return false;
    }

    @Override
    public Term unnarrowed() {
      return owner.unnarrowed();
    }

    @Override
    public int hashCode() {
      return 31 * owner.hashCode() + type.hashCode();
    }
  }

  /** A component, getter or field. */
  record Member(Term owner, Accessor accessor, Type type) implements Step {
    @Override
    public int hashCode() {
      return 31 * owner.hashCode() + accessor.hashCode();
    }
  }

  /** A member that several subtypes of a sealed type each declare. */
  record SharedMember(Term owner, List<Member> cases, Type type) implements Step {}

  /** The value of a present {@code Optional}. */
  record Content(Term owner, Type type) implements Step {
    @Override
    public boolean mayBeNull() {
      return false;
    }
  }

  /** An element of a list or an array. */
  record Element(Term owner, int index, Type type) implements Step {}

  /** The number of elements of a list or an array, or of bytes of a binary. */
  record Length(Term owner, boolean ofBinary, Type type) implements Step {
    @Override
    public Integers range() {
      return Integers.between(0, Integer.MAX_VALUE);
    }
  }

  /** A part of a list, a text or a binary. It is only built if it is passed on or compared. */
  sealed interface Part extends Step {
    @Override
    default boolean mayBeNull() {
      return false;
    }
  }

  /** A list or an array without its first elements. */
  record Tail(Term owner, int skipped, Type type) implements Part {}

  /** A text without a prefix that it is known to have. */
  record Rest(Term owner, String prefix, Type type) implements Part {}

  /** A text without its first code point, or without its first {@code char}. */
  record AfterCodePoint(Term owner, boolean isOneChar, Type type) implements Part {}

  /** A text without a suffix that it is known to have. */
  record Stem(Term owner, String suffix, Type type) implements Part {}

  /** The elements of a JSON array, as a list. The owner has {@code get(int)} and {@code size()}. */
  record Items(Term owner, Type type) implements Part {}

  /** The matcher of a regular expression that matches all of a text; null if it does not. */
  record Match(Term owner, String regex, int flags, Type type) implements Step {}

  /** A named group of a match; null if it took no part. */
  record Group(Term owner, String name, Type type) implements Step {}

  /** Some bytes of a binary. */
  record Slice(Term owner, Term bitOffset, Term bitSize, Type type) implements Part {
    @Override
    public List<Term> operands() {
      return List.of(owner, bitOffset, bitSize);
    }
  }

  /** The value under a map's key, or null. With {@code orComponent}, a record's component too. */
  record Lookup(Term owner, Term key, boolean orComponent, Type type) implements Step {
    @Override
    public List<Term> operands() {
      return List.of(owner, key);
    }
  }

  /** An integer or a float in a binary. */
  record BitField(
      Term owner,
      Term bitOffset,
      Term bitSize,
      boolean signed,
      boolean little,
      Type type,
      Integers range)
      implements Step {
    @Override
    public List<Term> operands() {
      return List.of(owner, bitOffset, bitSize);
    }

    @Override
    public boolean isInteger() {
      return !type.kind().isFloat();
    }

    @Override
    public boolean mayBeNull() {
      return false;
    }
  }

  /** The result of an operation. */
  record Computed(
      Operation operation, List<Term> operands, Type type, boolean isInteger, Integers range)
      implements Term {
    @Override
    public boolean mayBeNull() {
      return !type.isPrimitive()
          && (operation == Operation.TUPLE_ELEMENT
              || (operation == Operation.CONVERT && operands.get(0).mayBeNull()));
    }
  }

  /** One of Java's operators, on operands that have their types in Java. */
  record Applied(JavaOperator operator, List<Term> operands, Type type) implements Term {
    @Override
    public boolean mayBeNull() {
      return !type.isPrimitive()
          && (operator == JavaOperator.CHOOSE
              || (operator == JavaOperator.CAST && operands.get(0).mayBeNull())
              || operator == JavaOperator.INDEX);
    }

    @Override
    public boolean isNullWithoutFault() {
      return mayBeNull()
          && operands.stream().anyMatch(operand -> operand.isNil() || operand.isNullWithoutFault());
    }

    @Override
    public List<Term> certainOperands() {
      return operator.isLazy() ? operands.subList(0, 1) : operands;
    }
  }

  /**
   * A read of what a call may change, or the making of an object. It has the value of another only
   * if both are at one moment.
   */
  record Occurrence(Term read, int moment) implements Term {
    /** The moment of a result, which comes after all tests. */
    public static final int LAST = -1;

    @Override
    public Type type() {
      return read.type();
    }

    @Override
    public List<Term> operands() {
      return read.operands();
    }

    @Override
    public boolean mayBeNull() {
      return read.mayBeNull();
    }
  }

  /** A number with the digits that it was written in, which the parser has checked. */
  record Spelt(Constant number, String digits) implements Term {
    @Override
    public Type type() {
      return number.type;
    }
  }

  /** A condition, used as a value. */
  record Truth(Formula formula, Type type) implements Term {}
}
