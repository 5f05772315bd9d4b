package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.resolve.Choices;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.JavaType;
import java.util.List;

/** Types literals and atoms. */
final class LiteralTyper {
  private final Typer typer;
  private final Context context;

  LiteralTyper(Typer typer) {
    this.typer = typer;
    this.context = typer.context;
  }

  Typed of(Value value, Wanted wanted) {
    JavaType type = wanted.type();
    Term.Constant adapted =
        wanted.adapts() && type != null ? context.values.literalAs(value, type) : null;
    if (adapted != null) {
      return leaf(value, adapted);
    } else if (value instanceof Value.Atom atom && type != null) {
      return atom(atom, type);
    } else if (value instanceof Value.Real real) {
      return leaf(value, new Term.Constant(real.asDouble(), typer.primitive("double")));
    } else if (value instanceof Value.Whole whole
        && whole.span().text().startsWith("?")
        && Kind.CHAR.range().contains(whole.value())) {
      return leaf(value, new Term.Constant(whole.value(), typer.primitive("char")));
    }
    return leaf(value, (Term.Constant) context.values.of(value, null));
  }

  private static Typed leaf(Expression written, Term.Constant literal) {
    Object constant =
        literal.type().isPrimitive() ? Folding.cast(literal.value(), literal.type().kind()) : null;
    return new Typed.Leaf(written, literal, constant);
  }

  /** An enum constant, an empty optional, or a record without components. */
  private Typed atom(Value.Atom atom, JavaType type) {
    Choices choices = context.scope.choicesOf(type);
    Wanted inferred = Wanted.of(type instanceof JavaType.Variable ? null : type, false, false);
    if (type.isOptional() && atom.name().equals("none")) {
      return typer.calls.staticCall(atom, type.erased(), "empty", inferred);
    }
    for (JavaType record :
        choices.constants(atom.name()).isEmpty()
            ? choices.records(atom.name())
            : List.<JavaType>of()) {
      if (record.components().isEmpty()) {
        context.scope.requireReachable(record.erased(), atom.span());
        return typer.calls.construct(atom, record.erased(), atom.span(), List.of(), inferred);
      }
    }
    return leaf(atom, (Term.Constant) context.values.of(atom, type));
  }
}
