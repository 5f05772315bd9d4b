package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.JavaType;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Types a result as Java's {@code return} would. */
public final class Results {
  private final Context context;
  private final Variables variables;
  private final Branch branch;

  /** The branch holds all that the clause's patterns and guard have shown. */
  public Results(Context context, Variables variables, Branch branch) {
    this.context = context;
    this.variables = variables;
    this.branch = branch;
  }

  /**
   * The value of a result, for the first of the wanted types with which it fits the function.
   *
   * @param declared the function's type, for the message if it fits with none
   */
  public Term value(
      Expression result, List<JavaType> wanted, Predicate<Term> fits, JavaType declared) {
    return read(
        typer -> {
          Mistake first = null;
          for (JavaType type : wanted) {
            // Java's reading comes first, but a lone literal may as well have the wanted type.
            for (boolean adapts :
                result instanceof Value
                    ? List.of(!(result instanceof Value.Text) || type.kind() == Kind.CHAR)
                    : List.of(false, true)) {
              try {
                Typed typed = typer.assigned(result, type, adapts);
                if (fits.test(typed.term())) {
                  return typed;
                }
                throw Message.UNFIT_RESULT.mistake(result.span(), typed.shown(), declared);
              } catch (Mistake mistake) {
                first = first == null || isMorePrecise(mistake, first) ? mistake : first;
              }
            }
          }
          throw Objects.requireNonNull(first);
        });
  }

  /** An atom means nothing for an {@code Optional}, but what matters is what that holds. */
  private static boolean isMorePrecise(Mistake later, Mistake first) {
    return first.problem().message() == Message.UNKNOWN_ATOM
        && later.problem().message() != Message.ATOM_WITHOUT_TYPE;
  }

  /** The call that a function without a value makes; null for {@code nil}. */
  public @Nullable Term effect(Expression result) {
    if (result instanceof Value.Nil) {
      return null;
    } else if (result instanceof Expression.Call
        || result instanceof Expression.MethodCall
        || result instanceof Expression.New) {
      Term call = read(typer -> typer.orVoid(result, Wanted.ANYTHING));
      if (call instanceof Term.Invocation) {
        return call;
      }
    }
    throw Message.RESULT_OF_VOID.mistake(result.span());
  }

  /** An expression whose place wants no particular type. */
  public Term subject(Expression expression) {
    return read(typer -> typer.of(expression, Wanted.ANYTHING));
  }

  public Term thrown(Expression result) {
    Term term = read(typer -> typer.of(result, Wanted.ANYTHING));
    JavaType type = JavaType.of(term);
    if (!type.isSubclassOf(context.world.of(Throwable.class))) {
      throw Message.NOT_THROWABLE.mistake(result.span(), type);
    }
    context.gathered.mayThrow(type, "throw", result.span());
    return term;
  }

  private Term read(Function<Typer, Typed> typing) {
    Typed typed =
        Reading.first(
            context,
            reading -> typing.apply(new Typer(context, variables, () -> branch, reading, null)));
    new Suspicions(context, variables).check(typed, true);
    return typed.term();
  }
}
