package dev.clause.processor.emit;

import dev.clause.processor.emit.Code.Level;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes Java's own expressions much as the user did, and leaves their inference to the compiler.
 */
final class JavaWriter {
  private final Frame frame;
  private final TypeNames types;

  JavaWriter(Frame frame) {
    this.frame = frame;
    this.types = frame.types;
  }

  /** A term in the place that it was written in, where Java infers what was checked. */
  Code inPlace(Term term, Scope scope) {
    return term instanceof Term.Invocation call
            && ((Callee) call.method()).verbatim() != null
            && scope.find(term) == null
        ? frame.memo.around(
            term, scope, () -> verbatim((Callee) call.method(), call.operands(), scope))
        : frame.terms.of(term, scope);
  }

  /** Whether the call is written alike in any place, since nothing around it decides its type. */
  static boolean standsAlone(Callee callee) {
    MemberInfo method = callee.method();
    return callee.hasWrittenTypeArguments()
        || (callee.verbatim() != null
            && !(method.isConstructor() ? method.owner().generic() : method.type())
                .mentions(method.inferredVariables()::contains));
  }

  Code verbatim(Callee callee, List<Term> operands, Scope scope) {
    List<Code> values = new ArrayList<>();
    operands.forEach(operand -> values.add(inPlace(operand, scope)));
    if (callee.result().isRaw()
        || operands.stream().anyMatch(operand -> isTakenOnTrust(JavaType.of(operand)))
        || (callee.spread() != null && !Conversions.isReifiable(callee.spread()))) {
      types.suppress("unchecked");
    }
    List<JavaType> written = Objects.requireNonNull(callee.verbatim());
    return frame.calls.call(
        callee, callee.hasReceiver() ? values.remove(0) : null, written, values);
  }

  private static boolean isTakenOnTrust(JavaType type) {
    return type.mentions(JavaType::isRaw) || type.info().hasRawSupertype();
  }

  Code of(Term.Applied term, Scope scope) {
    JavaOperator operator = term.operator();
    List<Code> operands = term.operands().stream().map(operand -> inPlace(operand, scope)).toList();
    Code first = operands.isEmpty() ? Code.list(operands) : operands.get(0);
    if (operator.isUnary()) {
      // Two signs in a row would be another operator.
      return Code.of(
          Level.UNARY,
          "$L$L",
          operator.symbol(),
          first.at(operator == JavaOperator.NOT ? Level.UNARY : Level.PRIMARY));
    }
    JavaType type = JavaType.of(term);
    if (term.operands().stream().anyMatch(operand -> isTakenOnTrust(JavaType.of(operand)))) {
      types.suppress("unchecked");
    }
    return switch (operator) {
      case CAST -> cast(first, term.operands().get(0), type);
      case INSTANCE_OF -> instanceOf(first, (Term.Constant) term.operands().get(1));
      case CLONE -> first.call("clone");
      case INDEX -> Code.primary("$L[$L]", first.at(Level.PRIMARY), operands.get(1));
      case NEW_ARRAY -> sized(type, operands);
      case ARRAY_OF -> Code.of(Level.UNARY, "new $T {$L}", types.of(type), Code.list(operands));
      case CHOOSE ->
          Code.of(
              Level.CONDITIONAL,
              "$L$W? $L$W: $L",
              first.at(Level.OR),
              operands.get(1).at(Level.OR),
              operands.get(2));
      case AND -> Code.all(operands);
      case OR -> Code.any(operands);
      case DIVIDE, REMAINDER -> {
        if (!term.operands().get(1).anyTerm(Term.Argument.class::isInstance)
            && !(term.operands().get(1) instanceof Term.Constant divisor
                && !divisor.range().contains(BigInteger.ZERO))) {
          types.suppress("divzero");
        }
        yield Code.infix(first, operator.symbol(), Level.PRODUCT, operands.get(1));
      }
      case CONCATENATE ->
          Code.of(Level.SUM, "$L$W+ $L", first.at(Level.SUM), operands.get(1).at(Level.PRODUCT));
      default -> Code.infix(first, operator.symbol(), levelOf(operator), operands.get(1));
    };
  }

  /** A variable that tests have narrowed already has the type that Java needed the cast for. */
  private Code cast(Code value, Term operand, JavaType target) {
    if (operand.type().equals(target)
        && (target.isPrimitive()
            || operand instanceof Term.Narrowed
            || operand instanceof Term.Argument)) {
      return value;
    }
    types.suppress("cast");
    if (!Conversions.isReifiable(target)) {
      types.suppress("unchecked");
    }
    return value.castTo(types.of(target));
  }

  private Code instanceOf(Code value, Term.Constant tested) {
    JavaType target = ((JavaType) Objects.requireNonNull(tested.value())).erased();
    return Code.of(Level.COMPARISON, "$L instanceof $T", value.at(Level.SHIFT), types.of(target));
  }

  private Code sized(JavaType type, List<Code> lengths) {
    JavaType element = type;
    StringBuilder brackets = new StringBuilder();
    List<Object> parts = new ArrayList<>(lengths);
    for (int i = 0; element instanceof JavaType.ArrayOf array; i++) {
      brackets.append(i < lengths.size() ? "[$L]" : "[]");
      element = array.component();
    }
    parts.add(0, types.of(element));
    // An index straight after it would be one more length.
    return Code.of(Level.UNARY, "new $T" + brackets, parts.toArray());
  }

  private static Level levelOf(JavaOperator operator) {
    return switch (operator) {
      case ADD, SUBTRACT -> Level.SUM;
      case MULTIPLY -> Level.PRODUCT;
      default ->
          operator.isShift()
              ? Level.SHIFT
              : operator.isBitwise() ? Level.BITWISE : Level.COMPARISON;
    };
  }
}
