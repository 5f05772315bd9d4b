package dev.clause.processor.emit;

import com.palantir.javapoet.TypeName;
import dev.clause.processor.emit.Code.Level;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import dev.clause.processor.plan.Sizes;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes arithmetic: on primitives where that is exact, and through the runtime where it is not.
 */
final class NumberWriter {
  private record Operator(String symbol, Level level, @Nullable String fits) {}

  private static final Map<Operation, Operator> OPERATORS =
      Map.ofEntries(
          Map.entry(Operation.ADD, new Operator("+", Level.SUM, "sumFits")),
          Map.entry(Operation.SUBTRACT, new Operator("-", Level.SUM, "differenceFits")),
          Map.entry(Operation.MULTIPLY, new Operator("*", Level.PRODUCT, "productFits")),
          Map.entry(Operation.DIVIDE, new Operator("/", Level.PRODUCT, null)),
          Map.entry(Operation.DIV, new Operator("/", Level.PRODUCT, "quotientFits")),
          Map.entry(Operation.REM, new Operator("%", Level.PRODUCT, null)),
          Map.entry(Operation.BAND, new Operator("&", Level.BITWISE, null)),
          Map.entry(Operation.BOR, new Operator("|", Level.BITWISE, null)),
          Map.entry(Operation.BXOR, new Operator("^", Level.BITWISE, null)),
          Map.entry(Operation.BSL, new Operator("<<", Level.SHIFT, "shiftFits")),
          Map.entry(Operation.BSR, new Operator(">>", Level.SHIFT, null)));

  private final Frame frame;
  private final TypeNames types;

  NumberWriter(Frame frame) {
    this.frame = frame;
    this.types = frame.types;
  }

  /** Whether the type is an integral primitive or its box. */
  static boolean isIntegral(Type type) {
    return type.kind().isInteger() && type.kind() != Kind.BIG_INTEGER;
  }

  Code of(Term.Computed term, Scope scope) {
    Operation operation = term.operation();
    JavaType type = JavaType.of(term);
    String name = operation.name().toLowerCase(Locale.ROOT);
    if (!type.isPrimitive()) {
      Code[] operands =
          term.operands().stream()
              .map(operand -> frame.terms.of(operand, scope))
              .toArray(Code[]::new);
      Code result =
          types.runtime(operation.isArithmetic() ? "Arithmetic" : "Ordering", name, operands);
      return operation.isArithmetic() || type.equals(frame.world.object())
          ? result
          : types.cast(result, frame.world.object(), type);
    }
    // One operand of the result's type is enough to make Java compute in it.
    boolean promoted =
        term.operands().stream()
            .limit(isShift(operation) ? 1 : 2)
            .anyMatch(operand -> operand.type().kind() == type.kind());
    List<Code> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      boolean widen = operands.isEmpty() && !promoted && type.kind() != Kind.INT;
      boolean narrowFloat =
          type.kind() == Kind.DOUBLE
              && !isIntegral(operand.type())
              && !operand.type().kind().isFloat();
      Code code = frame.terms.of(operand, scope);
      operands.add(
          widen || narrowFloat ? asPrimitive(code, JavaType.of(operand), type, true) : code);
    }
    noteDivisor(term);
    return primitive(operation, operands);
  }

  /** A test keeps zero from the division, but javac warns of a constant zero all the same. */
  private void noteDivisor(Term.Computed term) {
    if ((term.operation() == Operation.DIV || term.operation() == Operation.REM)
        && !term.operands().get(1).anyTerm(Term.Argument.class::isInstance)
        && term.operands().get(1).range().contains(BigInteger.ZERO)) {
      types.suppress("divzero");
    }
  }

  private static boolean isShift(Operation operation) {
    return operation == Operation.BSL || operation == Operation.BSR;
  }

  private Code primitive(Operation operation, List<Code> operands) {
    Operator operator = OPERATORS.get(operation);
    if (operator != null) {
      return Code.infix(operands.get(0), operator.symbol, operator.level, operands.get(1));
    }
    return operation == Operation.NEGATE
        ? Code.of(Level.UNARY, "-$L", operands.get(0).at(Level.PRIMARY))
        : types.call(
            Math.class, operation.name().toLowerCase(Locale.ROOT), operands.toArray(Code[]::new));
  }

  /**
   * A value as a primitive that tests have shown it to fit; if {@code exactly}, with no implicit
   * conversion left.
   */
  Code asPrimitive(Code code, JavaType type, JavaType target, boolean exactly) {
    TypeName name = types.of(target);
    if (type.equals(target) || (!exactly && Conversions.isAssignable(type, target))) {
      return code;
    } else if (type.isPrimitive() || Conversions.isAssignable(type, target)) {
      return code.castTo(name);
    } else if (target.kind() == Kind.DOUBLE) {
      return types.runtime("Numbers", "toDouble", code);
    } else if (target.kind() == Kind.FLOAT && type.isSubclassOf(frame.world.of(Number.class))) {
      return code.call("floatValue");
    } else if (target.kind().isInteger()) {
      Code wide = types.runtime("Numbers", "toLong", code);
      return target.kind() == Kind.LONG ? wide : wide.castTo(name);
    }
    return types.cast(code, type, target.boxed()).castTo(name);
  }

  /**
   * A test of terms, some of which may be too wide for a {@code long}. It is written twice: on
   * primitives for when nothing overflows, and exactly for when something does.
   */
  Code guarded(List<Term> operands, Scope scope, Function<List<Code>, Code> onLongs, Code exact) {
    Set<Code> checks = new LinkedHashSet<>();
    List<Code> longs = new ArrayList<>();
    for (Term operand : operands) {
      Code code = onLong(operand, scope, checks);
      if (code == null) {
        return exact;
      }
      longs.add(code);
    }
    if (operands.stream().noneMatch(NumberWriter::isWide)
        || checks.size() >= Sizes.MAX_OVERFLOW_CHECKS) {
      return exact;
    }
    Code fast = onLongs.apply(longs);
    return checks.isEmpty()
        ? fast
        : Code.of(Level.CONDITIONAL, "$L$W? $L$W: $L", Code.all(List.copyOf(checks)), fast, exact);
  }

  /** Whether the term is arithmetic that the runtime would box. */
  static boolean isWide(Term term) {
    return term instanceof Term.Computed computed
        && !term.type().isPrimitive()
        && computed.operation() != Operation.DIVIDE
        && computed.operation().compareTo(Operation.ABS) <= 0;
  }

  /** The term as a primitive integer, given the checks that this adds; null if it never is one. */
  private @Nullable Code onLong(Term term, Scope scope, Set<Code> checks) {
    if (isIntegral(term.type())) {
      return frame.terms.of(term, scope);
    } else if (checks.size() >= Sizes.MAX_OVERFLOW_CHECKS || term.type().kind() != Kind.DYNAMIC) {
      return null;
    } else if (!isWide(term)) {
      Code value = frame.terms.of(term, scope);
      checks.add(types.runtime("Numbers", "isIntegralBox", value));
      return types.runtime("Numbers", "toLong", value);
    }
    Term.Computed computed = (Term.Computed) term;
    List<Code> operands = new ArrayList<>();
    for (Term operand : computed.operands()) {
      Code code = onLong(operand, scope, checks);
      if (code == null) {
        return null;
      }
      boolean narrow =
          operands.isEmpty() && isIntegral(operand.type()) && operand.type().kind() != Kind.LONG;
      operands.add(narrow ? code.castTo(TypeName.LONG) : code);
    }
    Optional.ofNullable(overflowCheck(computed, operands)).ifPresent(checks::add);
    noteDivisor(computed);
    return primitive(computed.operation(), operands);
  }

  private @Nullable Code overflowCheck(Term.Computed term, List<Code> operands) {
    Operator operator = OPERATORS.get(term.operation());
    if (term.operation() == Operation.BSR) {
      return types.runtime("Arithmetic", "shiftFits", Code.number(0), operands.get(1));
    } else if (term.operation() != Operation.BSL && Integers.LONGS.containsAll(term.range())) {
      return null;
    } else if (operator == null) {
      return types.runtime("Arithmetic", "differenceFits", Code.number(0), operands.get(0));
    }
    return operator.fits == null
        ? null
        : types.runtime("Arithmetic", operator.fits, operands.get(0), operands.get(1));
  }
}
