package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses bit syntax. */
final class BinaryParser {
  private static final int MAX_UNIT = 256;
  private static final Map<String, Segment.Form> FORMS =
      Map.of(
          "integer", Segment.Form.INTEGER,
          "float", Segment.Form.FLOAT,
          "utf8", Segment.Form.UTF8,
          "binary", Segment.Form.BINARY,
          "bytes", Segment.Form.BINARY,
          "bits", Segment.Form.BITS,
          "bitstring", Segment.Form.BITS);
  private static final List<String> OTHER_MODIFIERS =
      List.of("signed", "unsigned", "big", "little", "size", "unit");

  private final Cursor cursor;
  private final PatternParser patterns;

  BinaryParser(Cursor cursor, PatternParser patterns) {
    this.cursor = cursor;
    this.patterns = patterns;
  }

  static List<String> modifiers() {
    return Stream.concat(FORMS.keySet().stream().sorted(), OTHER_MODIFIERS.stream()).toList();
  }

  Pattern binary() {
    int start = cursor.position();
    cursor.accept("<<");
    List<Segment> segments = patterns.separated(">>", this::segment);
    for (int i = 0; i < segments.size() - 1; i++) {
      if (segments.get(i).isRest()) {
        throw Message.REST_NOT_LAST.mistake(segments.get(i).span());
      }
    }
    return new Pattern.Binary(cursor.since(start), segments);
  }

  private Segment segment() {
    int start = cursor.position();
    Pattern value = patterns.pattern();
    Modifiers modifiers = new Modifiers();
    if (cursor.accept("::")) {
      do {
        modifiers.readOne();
      } while (cursor.accept("-"));
    } else if ((cursor.sees(":") || cursor.sees("/")) && cursor.foreign() == null) {
      throw Message.ERLANG_SEGMENT.mistake(cursor.next());
    }
    return modifiers.segment(cursor.since(start), value);
  }

  private final class Modifiers {
    private final Set<String> given = new HashSet<>();
    private Segment.@Nullable Form form;
    private @Nullable Expression size;
    private int unit;
    private boolean signed;
    private boolean little;

    void readOne() {
      Span span = cursor.next();
      if (!cursor.seesWord() || !cursor.word("a modifier").isLowerCase()) {
        readBareSize(span);
        return;
      }
      String word = span.text();
      switch (word) {
        case "signed", "unsigned" -> signed = once("sign", span, word.equals("signed"));
        case "little", "big" -> little = once("byte order", span, word.equals("little"));
        case "size" -> size = once("size", span, argument());
        case "unit" -> unit = once("unit", span, unitOf(argument()));
        default -> {
          if (!FORMS.containsKey(word)) {
            throw Message.UNKNOWN_MODIFIER.at(span, word).suggesting(word, modifiers()).mistake();
          }
          form = once("type", span, FORMS.get(word));
        }
      }
    }

    /** {@code 16}, or {@code 2*8} for a size and a unit. */
    private void readBareSize(Span span) {
      if (cursor.position() > span.start()) {
        throw Message.UNKNOWN_MODIFIER.mistake(span, span.text());
      }
      ValueParser values = new ValueParser(cursor);
      size = once("size", span, values.value("a size or a modifier such as `binary`"));
      if (cursor.accept("*")) {
        unit = once("unit", span, unitOf(values.value("a unit")));
      }
    }

    private <T> T once(String what, Span span, T value) {
      if (!given.add(what)) {
        throw Message.REPEATED_MODIFIER.mistake(span, what);
      }
      return value;
    }

    private Expression argument() {
      if (!cursor.accept("(")) {
        throw cursor.expected("`(`");
      }
      Expression argument = new ExpressionParser(cursor, false).expression();
      if (!cursor.accept(")")) {
        throw cursor.expected("`)`");
      }
      return argument;
    }

    private int unitOf(Expression written) {
      if (written instanceof Value.Whole whole
          && whole.value().signum() > 0
          && whole.value().compareTo(BigInteger.valueOf(MAX_UNIT)) <= 0) {
        return whole.value().intValue();
      }
      throw Message.BAD_UNIT.mistake(written.span(), MAX_UNIT);
    }

    Segment segment(Span span, Pattern value) {
      Segment.Form chosen = form;
      if (chosen == null) {
        chosen =
            value instanceof Value.Text
                ? Segment.Form.BINARY
                : value instanceof Value.Real ? Segment.Form.FLOAT : Segment.Form.INTEGER;
      }
      if (size != null && (chosen == Segment.Form.UTF8 || value instanceof Value.Text)) {
        throw Message.SIZE_ON_TEXT.mistake(span);
      }
      int bits = unit != 0 ? unit : chosen == Segment.Form.BINARY ? Byte.SIZE : 1;
      return new Segment(span, value, chosen, size, bits, signed, little);
    }
  }
}
