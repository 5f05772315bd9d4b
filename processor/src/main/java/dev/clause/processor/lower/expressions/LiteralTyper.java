package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.resolve.Choices;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.JavaType;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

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
    } else if (value instanceof Value.Whole whole
        && wanted.adapts()
        && type != null
        && type.kind() == Kind.INT
        && whole.fillsSignBit()) {
      return leaf(value, context.terms.integer(whole.value().intValue()));
    } else if (value instanceof Value.Text text && wanted.isNumber() && text.mayBeCharacter()) {
      return leaf(
          value,
          new Term.Constant(BigInteger.valueOf(text.value().charAt(0)), typer.primitive("char")));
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

  Typed of(Expression.Numeral numeral) {
    Number value = numeral.value();
    String type =
        value instanceof Integer
            ? "int"
            : value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    return leaf(numeral, Objects.requireNonNull(context.terms.typed(value, typer.primitive(type))));
  }

  private Typed leaf(Expression written, Term.Constant literal) {
    Kind kind = literal.type().kind();
    Object constant = literal.type().isPrimitive() ? Folding.cast(literal.value(), kind) : null;
    String text = written.span().text();
    // Digits that say something by their base or their groups keep those.
    boolean keepsDigits =
        typer.guard == null
            && constant != null
            && (written instanceof Expression.Numeral
                || (kind == Kind.INT
                    && written instanceof Value.Whole
                    && text.matches("0[xb]\\w+|[1-9]\\d*_\\w+")));
    return new Typed.Leaf(written, keepsDigits ? new Term.Spelt(literal, text) : literal, constant);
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
        return typer.calls.construct(atom, null, record.erased(), atom.span(), List.of(), inferred);
      }
    }
    return leaf(atom, (Term.Constant) context.values.of(atom, type));
  }
}
