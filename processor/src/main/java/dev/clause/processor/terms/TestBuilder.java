package dev.clause.processor.terms;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Subtypes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Builds tests, leaving out what static types already settle. */
public final class TestBuilder {
  private TestBuilder() {}

  public static Formula isNull(Term term) {
    if (term instanceof Term.Constant constant) {
      return Formula.of(constant.value() == null);
    }
    return term.mayBeNull() ? new Test.IsNull(term.unnarrowed()) : Formula.never();
  }

  public static Formula notNull(Term term) {
    return Formula.not(isNull(term));
  }

  public static Formula isInstance(Term term, JavaType target) {
    JavaType type = JavaType.of(term);
    if (type.isSubclassOf(target) || term.unnarrowed().type().isSubclassOf(target)) {
      return notNull(term);
    } else if (term instanceof Term.Constant || !Conversions.overlap(type, target)) {
      return Formula.never();
    } else if (target.classBounds().size() > 1) {
      return Formula.all(
          target.classBounds().stream().map(bound -> isInstance(term, bound)).toList());
    }
    return new Test.IsInstance(term.unnarrowed(), target.erased());
  }

  public static Formula isInstance(Term term, Kind kind) {
    return isInstance(term, JavaType.of(term).info().world().of(kind));
  }

  /** The term, once {@link #isInstance} holds. */
  public static Term narrowed(Term term, JavaType target) {
    JavaType type = JavaType.of(term);
    if (type.isSubclassOf(target)) {
      return term;
    } else if (term.unnarrowed().type().isSubclassOf(target)) {
      return term.unnarrowed();
    }
    List<JavaType> subtypes = new ArrayList<>();
    for (JavaType bound : target.classBounds()) {
      subtypes.add(
          bound.kind() == Kind.ARRAY ? bound.erased() : Subtypes.narrow(type, bound.info()));
    }
    return new Term.Narrowed(term.unnarrowed(), JavaType.Intersection.of(subtypes));
  }

  public static Term narrowed(Term term, Kind kind) {
    return narrowed(term, JavaType.of(term).info().world().of(kind));
  }

  /**
   * Whether the term's static type leaves room for this kind. That some unknown subclass might also
   * implement it only counts for a type as wide as {@code Serializable}.
   */
  public static boolean admits(Term term, Kind kind) {
    JavaType type = JavaType.of(term);
    JavaType root = type.info().world().of(kind);
    return type.isSubclassOf(root)
        || root.isSubclassOf(type)
        || (type.kind() == Kind.DYNAMIC && type.isInterface() && root.isInterface())
        || (type.info().isSealed()
            && Conversions.leaves(type).stream().anyMatch(leaf -> leaf.isSubclassOf(root)));
  }

  public static Formula isNumber(Term term, Test.Numeric numeric) {
    Kind kind = term.isInteger() ? Kind.BIG_INTEGER : term.type().kind();
    if (kind != Kind.DYNAMIC) {
      return numeric.includes(kind) ? notNull(term) : Formula.never();
    }
    boolean arithmetic =
        term instanceof Term.Computed computed && computed.operation().isArithmetic();
    return arithmetic && numeric == Test.Numeric.ANY
        ? Formula.always()
        : new Test.IsNumber(term.unnarrowed(), numeric);
  }

  public static Formula isBoolean(Term term, boolean value) {
    if (term instanceof Term.Constant constant) {
      return Formula.of(Objects.equals(constant.value(), value));
    } else if (term instanceof Term.Truth truth) {
      return value ? truth.formula() : Formula.not(truth.formula());
    }
    return admits(term, Kind.BOOLEAN)
        ? new Test.IsBoolean(term.unnarrowed(), value)
        : Formula.never();
  }

  /** Whether the term is an integer in the set. */
  public static Formula isIntegerIn(Term term, Integers values) {
    return Formula.all(isNumber(term, Test.Numeric.INTEGER), inRange(term, values));
  }

  /** Whether a term that is known to be an integer is in the set. */
  public static Formula inRange(Term term, Integers values) {
    if (values.containsAll(term.range())) {
      return Formula.always();
    } else if (values.intersect(term.range()).isEmpty()) {
      return Formula.never();
    }
    if (term instanceof Term.Computed computed
        && (computed.operation() == Operation.ADD || computed.operation() == Operation.SUBTRACT)
        && computed.isInteger()
        && computed.operands().get(1) instanceof Term.Constant constant
        && constant.value() instanceof BigInteger amount) {
      boolean added = computed.operation() == Operation.ADD;
      return inRange(computed.operands().get(0), values.shift(added ? amount.negate() : amount));
    }
    return new Test.InRange(term, values);
  }

  /** Whether the term is a text that is this one, or starts with it. */
  public static Formula isText(Term term, String text, boolean prefix) {
    if (term instanceof Term.Constant constant) {
      return Formula.of(
          constant.value() instanceof String value
              && (prefix ? value.startsWith(text) : value.equals(text)));
    } else if (term instanceof Term.Rest rest) {
      return isText(rest.owner(), rest.prefix() + text, prefix);
    } else if (term instanceof Term.Stem stem) {
      return !prefix
          ? isText(stem.owner(), text + stem.suffix(), false)
          : Formula.all(
              isText(stem.owner(), text, true),
              hasChars(stem.owner(), text.length() + stem.suffix().length()));
    }
    Formula content =
        prefix && text.isEmpty()
            ? Formula.always()
            : new Test.IsText(narrowed(term, Kind.TEXT), text, prefix);
    return Formula.all(isInstance(term, Kind.TEXT), content);
  }

  /** Whether a term that is known to be a text ends with the suffix. */
  public static Formula endsWith(Term text, String suffix) {
    if (suffix.isEmpty() || text instanceof Term.Constant) {
      return Formula.of(
          suffix.isEmpty() || String.valueOf(((Term.Constant) text).value()).endsWith(suffix));
    } else if (text instanceof Term.Rest rest) {
      return Formula.all(endsWith(rest.owner(), suffix), hasChars(rest, suffix.length()));
    }
    return text instanceof Term.Stem stem
        ? endsWith(stem.owner(), suffix + stem.suffix())
        : new Test.EndsWith(narrowed(text, Kind.TEXT), suffix);
  }

  private static Formula hasChars(Term text, long least) {
    return text instanceof Term.Rest rest
        ? hasChars(rest.owner(), least + rest.prefix().length())
        : inRange(TermBuilder.textLength(text), Integers.atLeast(least));
  }
}
