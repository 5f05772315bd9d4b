package dev.clause.processor.model;

import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method or a constructor, as one call of it is written so that Java runs this one and no other.
 *
 * @param site the class that the call names, or the type that its receiver is seen as
 * @param parameters what each argument is passed as
 * @param typeArguments the call's explicit type arguments
 * @param casts the static types that the arguments need, which may be raw; empty if any will do
 * @param spread the type of the array that the last arguments fill, if they do
 * @param isAsWritten whether Java chose the method for the arguments as they stand, a bare null too
 * @param verbatim the type arguments as the user wrote them, if the whole call can be generated so
 */
public record Callee(
    JavaType site,
    MemberInfo method,
    List<JavaType> parameters,
    JavaType result,
    List<JavaType> thrown,
    List<JavaType> typeArguments,
    List<JavaType> casts,
    @Nullable JavaType spread,
    boolean isAsWritten,
    boolean hasReceiver,
    @Nullable List<JavaType> verbatim)
    implements Test.Callable {
  public Callee(
      JavaType site,
      MemberInfo method,
      List<JavaType> parameters,
      JavaType result,
      List<JavaType> thrown,
      List<JavaType> typeArguments,
      List<JavaType> casts,
      @Nullable JavaType spread,
      boolean isAsWritten) {
    this(
        site,
        method,
        parameters,
        result,
        thrown,
        typeArguments,
        casts,
        spread,
        isAsWritten,
        !method.isStatic() && !method.isConstructor(),
        null);
  }

  public boolean spreads() {
    return spread != null;
  }

  public boolean hasWrittenTypeArguments() {
    return verbatim != null && !verbatim.isEmpty();
  }

  /** Whether the type arguments are not written, so that Java may not know the result's type. */
  public boolean isErased() {
    return typeArguments.size() < method.inferredVariables().size();
  }

  /** Whether passing this argument takes on trust what Java cannot check. */
  public boolean isUnchecked(int position, Term argument) {
    return !(argument instanceof Term.Constant)
        && Conversions.isUnchecked(JavaType.of(argument), parameters.get(position));
  }

  public Callee written(JavaType through, List<JavaType> explicit, List<JavaType> exactly) {
    return new Callee(
        through,
        method,
        parameters,
        result,
        thrown,
        explicit,
        exactly,
        spread,
        isAsWritten,
        hasReceiver,
        verbatim);
  }

  public Callee returning(JavaType type) {
    return new Callee(
        site,
        method,
        parameters,
        type,
        thrown,
        typeArguments,
        casts,
        spread,
        isAsWritten,
        hasReceiver,
        verbatim);
  }

  /** A static method may be called on a value too, and an inner class's constructor is. */
  public Callee called(boolean onValue, @Nullable List<JavaType> asWritten) {
    return new Callee(
        site,
        method,
        parameters,
        result,
        thrown,
        typeArguments,
        casts,
        spread,
        isAsWritten,
        onValue,
        asWritten);
  }
}
