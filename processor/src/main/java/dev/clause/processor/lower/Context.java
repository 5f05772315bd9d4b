package dev.clause.processor.lower;

import dev.clause.processor.match.Term;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.resolve.Fields;
import dev.clause.processor.resolve.Gathered;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.resolve.TypeResolver;
import dev.clause.processor.resolve.ValueResolver;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.terms.Calculator;
import dev.clause.processor.terms.Comparisons;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.TypeWorld;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
  public final Fields fields;
  public final ValueResolver values;
  public final KeyResolver keys;
  public final Attempts attempts = new Attempts();
  public final Origins origins = new Origins();
  public final Gathered gathered = new Gathered();

  private final @Nullable MemberInfo head;

  public Context(ClassScope scope, List<JavaType> parameterTypes, @Nullable MemberInfo head) {
    this.head = head;
    this.scope = scope;
    world = scope.world();
    terms = new TermBuilder(scope.reach());
    calculator = new Calculator(terms, world);
    comparisons = new Comparisons(terms);
    types =
        new TypeResolver(
            scope, parameterTypes, head == null ? List.of() : head.variablesInScope(), gathered);
    fields = new Fields(scope, terms, gathered, head);
    values = new ValueResolver(scope, types, fields, terms, comparisons, gathered);
    keys = new KeyResolver(scope, fields, values, terms, comparisons, gathered);
  }

  public List<String> parameterNames() {
    return head == null ? List.of() : head.parameterNames();
  }

  /** The head's parameter that a name stands for, if there is one. */
  public @Nullable Term headParameter(String written) {
    List<String> names = parameterNames();
    String name = Spellings.find(written, Set.copyOf(names));
    return head == null || name == null
        ? null
        : new Term.Argument(names.indexOf(name), head.parameterTypes().get(names.indexOf(name)));
  }

  /** The type that the head declares the term with, which may be raw; else the term's own. */
  public JavaType declaredType(Term term) {
    return head != null && term instanceof Term.Argument argument
        ? head.writtenParameterTypes().get(argument.index())
        : JavaType.of(term);
  }

  /** Notes that the word is a variable, or else the head's parameter, with this value. */
  public void noteValue(Word word, Term value, Variables variables) {
    gathered.note(new Meaning.OfValue(word.span(), JavaType.of(value)));
    if (head != null
        && !variables.isWritten(word.text())
        && headParameter(word.text()) instanceof Term.Argument argument) {
      gathered.note(
          new Meaning.OfContext(word.span(), head.parameterElements().get(argument.index())));
    }
  }

  /** The instance that the function is called on, which the text at the span needs. */
  public Term receiver(Span span) {
    if (head != null && head.isStatic()) {
      throw Message.STATIC_THIS.mistake(span, span.text());
    }
    return gathered.receiver(scope.owner());
  }
}
