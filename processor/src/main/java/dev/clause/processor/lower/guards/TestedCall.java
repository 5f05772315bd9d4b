package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.Callees;
import dev.clause.processor.terms.ParameterFit;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Subtypes;
import java.util.ArrayList;
import java.util.List;

/**
 * A call whose parameter types are tests: each argument is only defined where it passes its own.
 */
public record TestedCall(Callee callee, List<GuardValue> arguments) {
  /** The spans are those of the arguments, and that of the method's name. */
  public static TestedCall of(
      Context context,
      JavaType site,
      MemberInfo method,
      List<GuardValue> given,
      List<Span> spans,
      Span name) {
    List<GuardValue> arguments = new ArrayList<>();
    List<JavaType> parameters = new ArrayList<>();
    for (int i = 0; i < method.arity(); i++) {
      JavaType parameter = Generics.asMemberOf(site, method, method.parameterTypes().get(i));
      context.scope.requireReachable(parameter, spans.get(i));
      GuardValue argument = given.get(i);
      Formula test = ParameterFit.test(argument.term(), parameter);
      Term passed =
          test == null ? argument.term() : ParameterFit.passed(argument.term(), parameter);
      if (test == null || Subtypes.areDistinct(JavaType.of(passed).boxed(), parameter)) {
        throw Message.WRONG_OPERAND.mistake(
            spans.get(i), method.name(), "a `" + parameter + "`", argument.type());
      }
      arguments.add(argument.then(test, passed));
      parameters.add(parameter);
    }
    List<Term> terms = arguments.stream().map(GuardValue::term).toList();
    Callee callee = Callees.of(site, method, parameters, terms, inference -> {});
    for (int i = 0; i < terms.size(); i++) {
      if (callee.isUnchecked(i, terms.get(i))) {
        context.gathered.warn(
            Message.UNCHECKED_ARGUMENT.at(spans.get(i), callee.parameters().get(i), method.name()));
      }
    }
    return new TestedCall(
        Callees.spelt(context.scope.reach(), site, callee, name)
            .returning(context.scope.reach().nameable(callee.result())),
        arguments);
  }
}
