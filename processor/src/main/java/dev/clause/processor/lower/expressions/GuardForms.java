package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.Term;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.types.MemberInfo;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an expression in a guard may hold besides Java, and the guard must therefore lower. */
public interface GuardForms {
  /** A condition, or arithmetic that Java has no operator for. */
  Typed.Guarded own(Expression expression);

  /** A call of a guard method or a built-in function; null if it is neither. */
  Typed.@Nullable Guarded function(Expression.Call call);

  /** A call that Java has no overload for, of a method whose parameter types are then tests. */
  Typed.Guarded tested(CallSite site, MemberInfo method, List<Typed> arguments);

  /** Whether the call is sure to leave all fields and arrays as they are. */
  boolean isHarmless(Term.Invocation call);

  /** Whether a key has the type that tests have shown, as a variable has. */
  boolean narrowsKeys();

  /** The names of the built-in functions. */
  Set<String> functionNames();
}
