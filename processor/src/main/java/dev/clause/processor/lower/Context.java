package dev.clause.processor.lower;

import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.resolve.Gathered;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.resolve.TypeResolver;
import dev.clause.processor.resolve.ValueResolver;
import dev.clause.processor.terms.Calculator;
import dev.clause.processor.terms.Comparisons;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.TypeWorld;
import java.util.List;

/**
 * The resolvers and builders that lowering one clause works with. None of them knows this class.
 */
public final class Context {
  public final ClassScope scope;
  public final TypeWorld world;
  public final TermBuilder terms;
  public final Calculator calculator;
  public final Comparisons comparisons;
  public final TypeResolver types;
  public final ValueResolver values;
  public final KeyResolver keys;
  public final Attempts attempts = new Attempts();
  public final Gathered gathered = new Gathered();

  public Context(ClassScope scope, List<JavaType> parameterTypes) {
    this.scope = scope;
    world = scope.world();
    terms = new TermBuilder(scope.reach());
    calculator = new Calculator(terms, world);
    comparisons = new Comparisons(terms);
    types = new TypeResolver(scope, parameterTypes, gathered::warn);
    values = new ValueResolver(scope, types, terms, comparisons, gathered);
    keys = new KeyResolver(scope, values, terms, comparisons, gathered);
  }
}
