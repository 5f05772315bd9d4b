package dev.clause.processor.emit;

import dev.clause.processor.emit.Code.Level;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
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
        ? frame.memo.around(term, () -> verbatim((Callee) call.method(), call.operands(), scope))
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
    MemberInfo method = callee.method();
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
    return switch (operator) {
      case CAST -> cast(first, JavaType.of(term));
      case CLONE -> first.call("clone");
      default -> Code.infix(first, operator.symbol(), levelOf(operator), operands.get(1));
    };
  }

  private Code cast(Code value, JavaType target) {
    types.suppress("cast");
    return value.castTo(types.of(target));
  }

  private static Level levelOf(JavaOperator operator) {
    return operator == JavaOperator.ADD || operator == JavaOperator.SUBTRACT
        ? Level.SUM
        : Level.PRODUCT;
  }
}
