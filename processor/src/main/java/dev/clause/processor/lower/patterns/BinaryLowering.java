package dev.clause.processor.lower.patterns;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.lower.guards.GuardLowering;
import dev.clause.processor.lower.guards.GuardValue;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Segment;
import dev.clause.processor.syntax.Segment.Form;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.JavaType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers bit syntax. Every read comes after a test that the binary is long enough for it. */
final class BinaryLowering {
  /** The offset after such a segment mentions the offset before it twice, so their cost doubles. */
  private static final int MAX_COMPUTED_SIZES = 8;

  private static final long MAX_BITS = 8L * Integer.MAX_VALUE;

  private final Context context;
  private final Variables variables;
  private final PatternLowering patterns;
  private final TermBuilder terms;

  BinaryLowering(Context context, Variables variables, PatternLowering patterns) {
    this.context = context;
    this.variables = variables;
    this.patterns = patterns;
    this.terms = context.terms;
  }

  List<Branch> lower(Pattern.Binary binary, Term term, Branch branch) {
    if (term.type().kind().isText()) {
      return inText(binary, term, branch);
    }
    List<Branch> ways = new ArrayList<>();
    for (JavaType type : List.of(context.world.bytes(), context.world.of(Kind.BYTE_BUFFER))) {
      if (type.isSubclassOf(term.type()) || term.type().isSubclassOf(type)) {
        Branch start = branch.require(TestBuilder.isInstance(term, type));
        ways.addAll(new Reader(binary, TestBuilder.narrowed(term, type)).read(start));
      }
    }
    if (ways.isEmpty()) {
      throw Message.WRONG_SHAPE.mistake(binary.span(), "a binary", term.type());
    } else if (TestBuilder.admits(term, Kind.STRING)
        && binary.segments().stream().allMatch(BinaryLowering::fitsText)) {
      ways.addAll(inText(binary, term, branch));
    }
    return branch.join(ways);
  }

  private static boolean fitsText(Segment segment) {
    return segment.form() == Form.UTF8
        || segment.value() instanceof Value.Text
        || segment.isRest()
        || isAscii(segment);
  }

  private static boolean isAscii(Segment segment) {
    return segment.form() == Form.INTEGER
        && segment.size() == null
        && segment.value() instanceof Value.Whole whole
        && Integers.between(0, 127).contains(whole.value());
  }

  private List<Branch> inText(Pattern.Binary binary, Term term, Branch branch) {
    List<Branch> branches = List.of(branch.require(TestBuilder.isText(term, "", true)));
    Term rest = TestBuilder.narrowed(term, Kind.TEXT);
    for (Segment segment : binary.segments()) {
      String literal = literalText(segment);
      boolean isOneChar =
          !fitsText(segment)
              && segment.form() == Form.INTEGER
              && segment.size() == null
              && !segment.signed()
              && segment.unit() == 1;
      if (!fitsText(segment) && !isOneChar) {
        throw Message.BITS_OF_STRING.mistake(segment.span());
      } else if (segment.isRest()) {
        return patterns.match(segment.value(), terms.rest(rest, ""), branches);
      } else if (literal != null && !isOneChar) {
        branches = require(branches, TestBuilder.isText(rest, literal, true));
        rest = terms.rest(rest, literal);
      } else {
        branches = require(branches, Formula.not(TestBuilder.isText(rest, "", false)));
        Term codePoint =
            isOneChar
                ? new Term.Computed(
                    Operation.FIRST_CHAR,
                    List.of(rest),
                    context.world.primitive("char"),
                    true,
                    Kind.CHAR.range())
                : terms.count(Operation.CODE_POINT, 0, Character.MAX_CODE_POINT, rest);
        branches = patterns.match(segment.value(), codePoint, branches);
        rest = new Term.AfterCodePoint(rest, isOneChar, context.world.of(Kind.STRING));
      }
    }
    return require(branches, TestBuilder.isText(rest, "", false));
  }

  private static @Nullable String literalText(Segment segment) {
    if (segment.value() instanceof Value.Whole whole
        && Integers.between(0, 0xD7FF).contains(whole.value())) {
      return Character.toString(whole.value().intValue());
    }
    return segment.value() instanceof Value.Text text ? text.value() : null;
  }

  private static List<Branch> require(List<Branch> branches, Formula test) {
    return branches.stream().map(branch -> branch.require(test)).toList();
  }

  /**
   * A place in a binary.
   *
   * @param base the bits that were only known at run time
   * @param fixed the bits since then
   * @param least the fewest bits that can lie before this place
   * @param baseIsAligned whether the base is always a whole number of bytes
   */
  private record Offset(Term base, long fixed, long least, boolean baseIsAligned) {
    Offset plus(long bits) {
      return new Offset(base, fixed + bits, least + bits, baseIsAligned);
    }

    boolean isFixed() {
      return base instanceof Term.Constant;
    }
  }

  /** Reads one pattern's segments from one kind of binary. */
  private final class Reader {
    private final Pattern.Binary pattern;
    private final Term binary;
    private final Term length;
    private Offset at = new Offset(terms.integer(0), 0, 0, true);
    private int computedSizes;

    Reader(Pattern.Binary pattern, Term binary) {
      this.pattern = pattern;
      this.binary = binary;
      this.length = terms.length(binary);
    }

    List<Branch> read(Branch start) {
      List<Branch> branches = List.of(start);
      for (Segment segment : pattern.segments()) {
        if (segment.isRest()) {
          return rest(segment, branches);
        }
        branches = segment(segment, branches);
      }
      requireWholeBytes(pattern.span());
      return require(branches, Formula.all(reaches(at), ends(at)));
    }

    private List<Branch> segment(Segment segment, List<Branch> branches) {
      if (segment.value() instanceof Value.Text text) {
        return literal(text, branches);
      } else if (segment.form() == Form.UTF8) {
        return utf8(segment, branches);
      }
      GuardValue size = size(segment, branches);
      Term bits =
          context.calculator.apply(Operation.MULTIPLY, size.term(), terms.integer(segment.unit()));
      Term from = offset(at);
      at = after(segment, bits);
      // Skipped bits need no test of their own: the next read, or the end, is further on.
      boolean skipped = segment.value() instanceof Pattern.Wildcard && segment.form() != Form.FLOAT;
      List<Branch> sized =
          require(
              branches,
              Formula.all(
                  size.defined(), skipped && at.isFixed() ? Formula.always() : reaches(at)));
      if (skipped) {
        return sized;
      }
      Term value = value(segment, from, bits);
      if (segment.form() == Form.FLOAT) {
        sized = require(sized, new Test.IsFinite(value));
      } else if (value instanceof Term.Slice && segment.unit() % Byte.SIZE != 0) {
        sized = require(sized, isWholeBytes(bits));
      }
      return patterns.match(segment.value(), value, sized);
    }

    private List<Branch> literal(Value.Text text, List<Branch> branches) {
      List<Formula> tests = new ArrayList<>();
      for (char expected : text.bytes().toCharArray()) {
        Term field = integer(offset(at), terms.integer(Byte.SIZE), false, false);
        at = at.plus(Byte.SIZE);
        tests.add(Formula.all(reaches(at), TestBuilder.inRange(field, Integers.of(expected))));
      }
      return require(branches, Formula.all(tests));
    }

    private List<Branch> utf8(Segment segment, List<Branch> branches) {
      Term codePoint =
          terms.count(Operation.UTF8_AT, -1, Character.MAX_CODE_POINT, binary, offset(at));
      Formula valid =
          Formula.all(
              reaches(at.plus(Byte.SIZE)), TestBuilder.inRange(codePoint, Integers.atLeast(0)));
      Term end = terms.count(Operation.UTF8_END, 0, MAX_BITS, binary, offset(at));
      at =
          new Offset(
              end, 0, at.least() + Byte.SIZE, at.baseIsAligned() && at.fixed() % Byte.SIZE == 0);
      return patterns.match(segment.value(), codePoint, require(branches, valid));
    }

    private List<Branch> rest(Segment segment, List<Branch> branches) {
      Formula reached = reaches(at);
      if (segment.form() == Form.BITS && segment.value() instanceof Pattern.Wildcard) {
        return require(branches, reached);
      }
      requireWholeBytes(segment.span());
      Term bits =
          at.isFixed()
              ? inBits(
                  context.calculator.apply(
                      Operation.SUBTRACT, length, terms.integer(at.fixed() / Byte.SIZE)))
              : context.calculator.apply(Operation.SUBTRACT, inBits(length), offset(at));
      Formula aligned = at.baseIsAligned() ? Formula.always() : isWholeBytes(offset(at));
      return patterns.match(
          segment.value(),
          slice(offset(at), bits),
          require(branches, Formula.all(reached, aligned)));
    }

    /** The size in units, which is defined only if it is an integer that a binary could have. */
    private GuardValue size(Segment segment, List<Branch> branches) {
      Expression written = segment.size();
      if (written == null) {
        return GuardValue.of(terms.integer(segment.form() == Form.FLOAT ? Double.SIZE : Byte.SIZE));
      }
      Set<GuardValue> sizes = new LinkedHashSet<>();
      branches.forEach(
          branch -> sizes.add(new GuardLowering(context, variables, branch).value(written, null)));
      GuardValue size = sizes.iterator().next();
      Integers allowed = Integers.between(0, MAX_BITS / segment.unit());
      Formula fits = TestBuilder.isIntegerIn(size.term(), allowed);
      if (fits.isFalse() || sizes.size() > 1) {
        throw Message.BAD_SIZE.mistake(written.span());
      } else if (size.term() instanceof Term.Constant) {
        return size;
      } else if (++computedSizes > MAX_COMPUTED_SIZES) {
        throw Message.TOO_MANY_SIZES.mistake(written.span(), MAX_COMPUTED_SIZES);
      }
      Term units =
          fits.isTrue() && size.term().type().isPrimitive()
              ? size.term()
              : terms.count(Operation.CONVERT, 0, allowed.max().longValue(), size.term());
      return new GuardValue(Formula.all(size.defined(), fits), units);
    }

    private Offset after(Segment segment, Term bits) {
      if (bits instanceof Term.Constant) {
        return at.plus(bits.range().min().longValue());
      }
      Term base = context.calculator.apply(Operation.ADD, at.base(), bits);
      return new Offset(
          base, at.fixed(), at.least(), at.baseIsAligned() && segment.unit() % Byte.SIZE == 0);
    }

    private Term value(Segment segment, Term from, Term bits) {
      long size = bits instanceof Term.Constant ? bits.range().min().longValue() : -1;
      if (segment.form() == Form.INTEGER) {
        return integer(from, bits, segment.signed(), segment.little());
      } else if (segment.form() != Form.FLOAT) {
        if (size > 0 && size % Byte.SIZE != 0) {
          throw Message.PARTIAL_BYTE.mistake(segment.span(), size % Byte.SIZE);
        }
        return slice(from, bits);
      } else if (size != Short.SIZE && size != Float.SIZE && size != Double.SIZE) {
        throw Message.FLOAT_SIZE.mistake(segment.span());
      }
      return new Term.BitField(
          binary,
          from,
          bits,
          true,
          segment.little(),
          context.world.primitive("double"),
          Integers.ALL);
    }

    private Term integer(Term from, Term bits, boolean signed, boolean little) {
      long size = bits instanceof Term.Constant ? bits.range().min().longValue() : Long.MAX_VALUE;
      Integers range = signed ? Integers.ALL : Integers.atLeast(0);
      if (size == 0) {
        range = Integers.of(0);
      } else if (size <= Short.MAX_VALUE) {
        BigInteger count = BigInteger.ONE.shiftLeft((int) size);
        BigInteger low = signed ? count.shiftRight(1).negate() : BigInteger.ZERO;
        range = Integers.between(low, low.add(count).subtract(BigInteger.ONE));
      }
      JavaType type =
          Integers.INTS.containsAll(range)
              ? context.world.primitive("int")
              : Integers.LONGS.containsAll(range)
                  ? context.world.primitive("long")
                  : context.world.of(Number.class);
      return new Term.BitField(binary, from, bits, signed, little && size > Byte.SIZE, type, range);
    }

    private Term slice(Term from, Term bits) {
      JavaType type =
          binary.type().kind() == Kind.ARRAY
              ? context.world.bytes()
              : context.world.of(Kind.BYTE_BUFFER);
      return new Term.Slice(binary, from, bits, type);
    }

    private Term offset(Offset place) {
      return context.calculator.apply(Operation.ADD, place.base(), terms.integer(place.fixed()));
    }

    private Term inBits(Term bytes) {
      return context.calculator.apply(Operation.MULTIPLY, bytes, terms.integer(Byte.SIZE));
    }

    private Formula reaches(Offset place) {
      Formula fixed =
          TestBuilder.inRange(
              length, Integers.atLeast((place.least() + Byte.SIZE - 1) / Byte.SIZE));
      return place.isFixed()
          ? fixed
          : Formula.all(
              fixed,
              context.comparisons.compare(Test.Order.AT_MOST, offset(place), inBits(length)));
    }

    private Formula ends(Offset place) {
      return place.isFixed()
          ? TestBuilder.inRange(length, Integers.of(place.fixed() / Byte.SIZE))
          : context.comparisons.compare(Test.Order.EQUAL, offset(place), inBits(length));
    }

    private Formula isWholeBytes(Term bits) {
      return TestBuilder.inRange(
          context.calculator.apply(Operation.REM, bits, terms.integer(Byte.SIZE)), Integers.of(0));
    }

    private void requireWholeBytes(Span span) {
      if (at.baseIsAligned() && at.fixed() % Byte.SIZE != 0) {
        throw Message.PARTIAL_BYTE.mistake(span, at.fixed() % Byte.SIZE);
      }
    }
  }
}
