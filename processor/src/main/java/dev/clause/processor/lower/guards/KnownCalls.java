package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Callee;
import dev.clause.processor.report.Span;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The calls on the JDK's own types whose meaning the analysis and the planner know. Each still runs
 * as written.
 */
final class KnownCalls {
  private static final Set<String> KEYS = Set.of("isEmpty", "size", "length", "isPresent");

  private KnownCalls() {}

  /** The term for a call in a guard, whose receiver is not null. */
  static Term lower(Context context, Term.Invocation call, Span span) {
    Callee callee = (Callee) call.method();
    List<Term> operands = call.operands();
    boolean isKnown =
        !callee.method().isStatic()
            && !callee.method().isConstructor()
            && JavaType.of(operands.get(0)).info().isPlatformClass();
    String name = callee.method().name();
    Formula same =
        isKnown && operands.get(0).type().kind() == Kind.STRING && operands.size() == 2
            ? onString(name, operands.get(0), operands.get(1))
            : null;
    if (isKnown
        && operands.size() == 1
        && KEYS.contains(name)
        && isContainer(JavaType.of(operands.get(0)))) {
      return context.keys.read(operands.get(0), callee.method(), span);
    } else if (same == null && !callee.result().equals(context.world.primitive("boolean"))) {
      return call;
    }
    Formula meaning =
        isKnown
                && name.equals("containsKey")
                && operands.get(0).type().kind() == Kind.MAP
                && operands.get(1).type().kind() == Kind.STRING
            ? new Test.HasKey(context.terms.lookup(operands.get(0), operands.get(1)))
            : null;
    return new Term.Truth(
        same != null ? same : new Test.Call(call.site(), callee, operands, meaning),
        callee.result());
  }

  /** Whether the call runs none of the user's code, and changes nothing. */
  static boolean isHarmless(Term.Invocation call) {
    MemberInfo method = ((Callee) call.method()).method();
    boolean takesValues =
        call.operands().stream()
            .allMatch(
                operand -> operand.type().isPrimitive() || operand.type().kind() == Kind.STRING);
    return method.owner().isPlatformClass()
        && (method.isStatic()
            ? takesValues && method.owner().packageName().equals("java.lang")
            : takesValues || (KEYS.contains(method.name()) && call.operands().size() == 1));
  }

  private static boolean isContainer(JavaType type) {
    return type.kind().isText()
        || type.kind() == Kind.MAP
        || type.isOptional()
        || type.isSubclassOf(type.info().world().of(Collection.class));
  }

  private static @Nullable Formula onString(String method, Term receiver, Term argument) {
    if (argument instanceof Term.Constant constant
        && argument.type().kind() == Kind.STRING
        && constant.value() instanceof String text) {
      return switch (method) {
        case "equals", "contentEquals" -> TestBuilder.isText(receiver, text, false);
        case "startsWith" -> TestBuilder.isText(receiver, text, true);
        case "endsWith" -> TestBuilder.endsWith(receiver, text);
        default -> null;
      };
    }
    return method.equals("equals")
            && receiver instanceof Term.Constant
            && argument.type().kind() == Kind.STRING
            && !argument.anyTerm(Term.Invocation.class::isInstance)
        ? onString(method, /* receiver= */ argument, /* argument= */ receiver)
        : null;
  }
}
