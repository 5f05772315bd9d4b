package dev.clause.processor.emit;

import com.palantir.javapoet.TypeName;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.types.JavaType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Writes constants. */
final class Literals {
  private static final Map<Integer, String> REGEX_FLAGS =
      Map.of(
          Pattern.CASE_INSENSITIVE,
          "CASE_INSENSITIVE",
          Pattern.MULTILINE,
          "MULTILINE",
          Pattern.DOTALL,
          "DOTALL",
          Pattern.COMMENTS,
          "COMMENTS",
          Pattern.UNICODE_CASE,
          "UNICODE_CASE");

  private final Statics statics;
  private final TypeNames types;

  Literals(Statics statics) {
    this.statics = statics;
    this.types = statics.types;
  }

  /** The constant, as an expression of its own type or that type's primitive. */
  Code of(Term.Constant constant) {
    Object value = constant.value();
    Kind kind = constant.type().kind();
    if (value instanceof Number number) {
      return number(number, kind);
    } else if (value instanceof JavaType type) {
      return Code.primary("$T.class", types.erasureOf(type));
    } else if (value instanceof String text) {
      return kind == Kind.ENUM
          ? Code.primary("$T.$L", types.of(JavaType.of(constant)), text)
          : string(text);
    }
    return Code.primary("$L", String.valueOf(value));
  }

  /** A string literal in ASCII. JavaPoet's own would be broken into lines at U+2028. */
  static Code string(String text) {
    return quoted(text, '"');
  }

  private static Code quoted(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\\\b\t\n\f\r".indexOf(c);
      if (escape >= 0 || c == quote) {
        literal.append('\\').append(c == quote ? quote : "\\btnfr".charAt(escape));
      } else if (c < ' ' || c > '~') {
        literal.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        literal.append(c);
      }
    }
    return Code.primary("$L", literal.append(quote).toString());
  }

  private Code number(Number number, Kind kind) {
    return switch (kind) {
      case BYTE -> Code.number(number.longValue()).castTo(TypeName.BYTE);
      case SHORT -> Code.number(number.longValue()).castTo(TypeName.SHORT);
      case CHAR -> character(number.intValue());
      case INT -> Code.number(number.longValue());
      case LONG -> signed(number.longValue() + "L");
      case FLOAT -> signed(digits(number.floatValue(), Float::parseFloat) + "f");
      case DOUBLE -> signed(digits(number.doubleValue(), Double::parseDouble));
      case DECIMAL -> big(BigDecimal.class, "DECIMAL", number.toString());
      default -> big(BigInteger.class, "INTEGER", number.toString());
    };
  }

  static Code signed(String literal) {
    return Code.of(
        literal.startsWith("-") || literal.startsWith("+") ? Code.Level.UNARY : Code.Level.PRIMARY,
        "$L",
        literal);
  }

  /**
   * The shortest digits that read back as the value; {@code Double.toString} differs between JDKs.
   */
  private static String digits(double value, ToDoubleFunction<String> reader) {
    if (value == 0) {
      return Double.toString(value);
    }
    BigDecimal exact = new BigDecimal(value);
    int precision = 1;
    while (reader.applyAsDouble(exact.round(new MathContext(precision)).toString()) != value) {
      precision++;
    }
    BigDecimal shortest = exact.round(new MathContext(precision));
    String text = Math.abs(shortest.scale()) < 16 ? shortest.toPlainString() : shortest.toString();
    return text.contains(".") || text.contains("E") ? text : text + ".0";
  }

  private Code big(Class<?> type, String name, String digits) {
    return statics.constant(
        name + digits, name, types.of(type), Code.primary("new $T($S)", types.of(type), digits));
  }

  Code regex(String source, int flags) {
    List<Code> arguments = new ArrayList<>(List.of(string(source)));
    REGEX_FLAGS.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(flag -> (flags & flag.getKey()) != 0)
        .map(flag -> Code.primary("$T.$L", types.of(Pattern.class), flag.getValue()))
        .reduce((a, b) -> Code.infix(a, "|", Code.Level.BITWISE, b))
        .ifPresent(arguments::add);
    return statics.constant(
        "regex" + flags + "/" + source,
        "REGEX",
        types.of(Pattern.class),
        types.call(Pattern.class, "compile", arguments.toArray(Code[]::new)));
  }

  Code bigInteger(BigInteger value) {
    return number(value, Kind.BIG_INTEGER);
  }

  /** An integer beside a value of this kind: a character if that is one and it is printable. */
  static Code beside(Kind kind, long value) {
    return kind == Kind.CHAR && isPrintable(value) ? character((int) value) : Code.number(value);
  }

  private static boolean isPrintable(long value) {
    return value >= ' ' && value <= '~' && value != '\'' && value != '\\';
  }

  private static Code character(int value) {
    return quoted(String.valueOf((char) value), '\'');
  }
}
