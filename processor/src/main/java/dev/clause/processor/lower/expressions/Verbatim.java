package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import dev.clause.processor.resolve.CallTypes;
import dev.clause.processor.resolve.Overloads;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Reach;
import java.util.List;

/**
 * Decides whether a call can be generated as it was written, without casts or type arguments. It
 * can if javac gives each operand there the very type that it was checked with.
 */
final class Verbatim {
  private Verbatim() {}

  static boolean allows(
      Typer typer, CallSite site, Overloads.Applicable call, List<Typed> arguments) {
    Reach reach = typer.context.scope.reach();
    MemberInfo method = call.method();
    JavaType owner = site.found().site();
    if (!reach.includes(method)
        || reach.hiddenClassIn(call.result()) != null
        || !(method.isConstructor() || method.isStatic() || Members.isNamedOn(owner, method))
        || (owner.mentions(JavaType.Intersection.class::isInstance)
            && !(site.receiver() instanceof Typed.Call receiver && receiver.isExact()))) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Typed argument = arguments.get(i);
      // javac warns of an array for varargs that has another type.
      if (!isExact(typer, argument)
          || (call.isArrayAt(i) && !argument.type().equals(call.parameters().get(i)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isExact(Typer typer, Typed operand) {
    if (operand instanceof Typed.Call call) {
      return call.isExact();
    } else if (operand.type().isPrimitive() || operand instanceof Typed.Leaf) {
      return isNamed(typer, operand);
    } else if (operand instanceof Typed.Operation operation
        && operation.operator() == JavaOperator.CHOOSE
        && typer.guard == null) {
      return operation.operands().stream().allMatch(each -> isExact(typer, each));
    }
    return isNamed(typer, operand)
        && ((operand.type().extent() == Type.Extent.FINAL && operand.type().parts().isEmpty())
            || !mayBeCaptured(operand.term()));
  }

  private static boolean isNamed(Typer typer, Typed operand) {
    return !operand.type().mentions(JavaType.Intersection.class::isInstance)
        && operand.type().equals(new CallTypes(typer.context.scope.reach()).closed(operand.term()));
  }

  /** What is read from a value with wildcards has a captured type, unless it is cast. */
  private static boolean mayBeCaptured(Term term) {
    return !(term instanceof Term.Applied applied && applied.operator() == JavaOperator.CAST)
        && term.operands().stream()
            .anyMatch(
                operand ->
                    JavaType.of(operand).mentions(JavaType.Wildcard.class::isInstance)
                        || mayBeCaptured(operand));
  }
}
