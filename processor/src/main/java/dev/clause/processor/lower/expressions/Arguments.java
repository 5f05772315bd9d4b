package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.resolve.CallTypes;
import dev.clause.processor.resolve.Overloads;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.Constraints;
import dev.clause.processor.types.JavaType;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call, as one attempt to find its overload reads them.
 *
 * @param adapts whether literals may take the parameters' types
 * @param truncates whether a quotient of integers is one, in a guard too
 */
record Arguments(Typer typer, List<Expression> written, boolean adapts, boolean truncates) {
  /** A mistake inside an argument is that, whichever overload is meant. */
  void check() {
    for (Expression argument : written) {
      if (!argument.anyExpression(typer::takesItsType)) {
        typer.of(argument, alone());
      }
    }
  }

  private Wanted alone() {
    return Wanted.of(null, false, truncates);
  }

  List<Overloads.Argument> forOverloads() {
    return written.stream()
        .<Overloads.Argument>map(
            argument -> (parameter, constraints) -> typeFor(argument, parameter, constraints))
        .toList();
  }

  private @Nullable JavaType typeFor(
      Expression argument, JavaType parameter, Constraints constraints) {
    try {
      Typed value = passed(argument, parameter);
      if (value.term().isNil()) {
        return parameter.isPrimitive() ? null : parameter;
      }
      // A generic call's result is unboxed as it stands, and may then be widened.
      return parameter.isPrimitive()
          ? value.type()
          : new CallTypes(typer.context.scope.reach()).open(value.term(), constraints);
    } catch (Mistake notForThisOverload) {
      return null;
    }
  }

  List<Typed> passedAs(List<JavaType> parameters) {
    return IntStream.range(0, written.size())
        .mapToObj(i -> passed(written.get(i), parameters.get(i)))
        .toList();
  }

  private Typed passed(Expression argument, JavaType parameter) {
    boolean isWritable =
        !parameter.mentions(
            part ->
                part instanceof JavaType.Variable variable
                    && !typer.context.world.declares(variable));
    if (argument.anyExpression(typer::takesItsType) && !standsAlone(argument)) {
      return typer.of(
          argument,
          Wanted.of(isWritable ? parameter.upper() : parameter.erased(), adapts, truncates));
    }
    Typed alone = typer.of(argument, alone());
    boolean isPoly =
        (alone instanceof Typed.Call call && !call.callee().method().inferredVariables().isEmpty())
            || (alone instanceof Typed.Operation operation
                && operation.operator() == JavaOperator.CHOOSE);
    return (isPoly || (adapts && !(alone instanceof Typed.Call))) && isWritable
        ? typer.of(argument, Wanted.of(parameter.upper(), adapts, truncates))
        : alone;
  }

  private boolean standsAlone(Expression argument) {
    try {
      return !typer.takesItsType(argument) && typer.of(argument, alone()) != null;
    } catch (Mistake withoutItsParameter) {
      return false;
    }
  }

  /** Their types, for a message. */
  String shown() {
    return written.stream()
        .map(
            argument ->
                typer.takesItsType(argument) || argument instanceof Value.Nil
                    ? argument.span().text()
                    : typer.of(argument, alone()).type().toString())
        .collect(Collectors.joining(", "));
  }
}
