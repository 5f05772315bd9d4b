package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.report.Message;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.TypeText;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import java.util.List;
import java.util.Objects;

/** Types the making and the indexing of arrays (JLS 15.10). */
final class ArrayTyper {
  private final Typer typer;

  ArrayTyper(Typer typer) {
    this.typer = typer;
  }

  Typed element(Expression.Index index) {
    Typed array = typer.of(index.array(), Wanted.ANYTHING);
    if (!(array.type() instanceof JavaType.ArrayOf type)) {
      throw Message.NOT_AN_ARRAY.mistake(index.array().span(), array.shown());
    }
    Typed.Operation read =
        Typed.Operation.of(
            index,
            JavaOperator.INDEX,
            List.of(array, count(index.index())),
            type.component(),
            null);
    return typer.guard == null ? read : read.as(new Term.Occurrence(read.term(), typer.moment()));
  }

  private Typed count(Expression written) {
    Typed count = typer.of(written, Wanted.BITS);
    if (!count.fits(typer.primitive("int"))) {
      throw Message.UNFIT_VALUE.mistake(written.span(), count.shown(), "int");
    }
    return count;
  }

  Typed sized(Expression.NewArray array) {
    List<Typed> lengths = array.operands().stream().map(this::count).toList();
    return typer.made(
        Typed.Operation.of(array, JavaOperator.NEW_ARRAY, lengths, made(array.type()), null));
  }

  /** Without a type of its own, it is an element of another. */
  Typed filled(Expression.ArrayOf array, Wanted wanted) {
    JavaType type =
        array.type() != null ? made(array.type()) : Objects.requireNonNull(wanted.type());
    if (!(type instanceof JavaType.ArrayOf whole)) {
      throw Message.UNFIT_VALUE.mistake(array.span(), "an array", type);
    }
    List<Typed> items =
        array.operands().stream().map(item -> item(item, whole.component())).toList();
    return typer.made(Typed.Operation.of(array, JavaOperator.ARRAY_OF, items, type, null));
  }

  private Typed item(Expression written, JavaType type) {
    Typed item = typer.assigned(written, type, false);
    Typed adapted = item.fits(type) ? item : typer.assigned(written, type, true);
    if (!adapted.fits(type)) {
      throw Message.UNFIT_VALUE.mistake(written.span(), item.shown(), type);
    }
    return adapted;
  }

  private JavaType made(TypeText written) {
    JavaType type = typer.typeOf(written, null);
    if (!Conversions.isReifiable(type) && !Generics.erasure(type).equals(type)) {
      throw Message.GENERIC_ARRAY.mistake(written.span(), type.parts().get(0));
    }
    return type;
  }
}
