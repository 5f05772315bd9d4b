package dev.clause.processor.assemble;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Signature.DefaultValue;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Source;
import dev.clause.processor.resolve.ValueResolver;
import dev.clause.processor.syntax.Parser;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import org.jspecify.annotations.Nullable;

/** Resolves the value of a {@code @Default}. */
final class Defaults {
  private final Context context;

  Defaults(Context context) {
    this.context = context;
  }

  DefaultValue resolve(Source source, JavaType type) {
    Parser.Patterns parsed = Parser.patterns(source, context.gathered::warn);
    Pattern written =
        parsed.arguments().size() == 1 && parsed.guard() == null && parsed.result() == null
            ? parsed.arguments().get(0)
            : null;
    DefaultValue value;
    try {
      value = written == null ? null : resolve(written, type);
    } catch (Mistake mistake) {
      Problem problem = mistake.problem();
      throw problem.key() == Key.ACCESS
          ? mistake
          : Message.BAD_DEFAULT.mistake(problem.span(), problem.text(), problem.help());
    }
    if (value == null) {
      throw Message.UNFIT_DEFAULT.mistake(source.whole(), type);
    }
    return value;
  }

  private @Nullable DefaultValue resolve(Pattern written, JavaType type) {
    if (written instanceof Pattern.Items items && items.items().isEmpty()) {
      return type.kind() == Kind.ARRAY && Conversions.isReifiable(type)
          ? new DefaultValue.Empty(type)
          : empty(context.world.of(Kind.LIST), type);
    } else if (written instanceof Pattern.Keys keys
        && keys.type() == null
        && keys.entries().isEmpty()) {
      return empty(context.world.of(Kind.MAP), type);
    } else if (written instanceof Value.Atom atom) {
      if (type.kind() == Kind.OPTIONAL && atom.name().equals("none")) {
        return empty(type, type);
      }
      for (JavaType record : context.scope.choicesOf(type).records(atom.name())) {
        if (record.info().components().isEmpty()) {
          context.scope.requireReachable(record, atom.span());
          return empty(record, type);
        }
      }
    }
    if (!(written instanceof Value value)) {
      return null;
    }
    Term literal = context.values.literalAs(value, type);
    return literal != null
        ? new DefaultValue.Given(literal)
        : given(context.values.of(value, type), type);
  }

  private static @Nullable DefaultValue empty(JavaType value, JavaType type) {
    return !(type instanceof JavaType.Variable) && value.isSubclassOf(type)
        ? new DefaultValue.Empty(value.erased())
        : null;
  }

  private @Nullable DefaultValue given(Term term, JavaType type) {
    if (term.isNil()) {
      return type.isPrimitive() ? null : new DefaultValue.Given(term);
    } else if (term instanceof Term.Constant constant
        && constant.value() instanceof Number number
        && type.kind().isNumber()) {
      return ValueResolver.fits(number, type.kind())
          ? new DefaultValue.Given(new Term.Constant(number, type))
          : null;
    }
    boolean usable =
        context.gathered.thrown().isEmpty() && Conversions.isAssignable(JavaType.of(term), type);
    return usable ? new DefaultValue.Given(term) : null;
  }
}
