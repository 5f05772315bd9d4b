package dev.clause.processor.plan;

import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the tests so far have shown of one term. It never reasons that a value is the last constant
 * or subtype because it is none of the others: a library may have gained one since.
 */
record TermKnowledge(
    @Nullable Boolean isNull,
    List<Type> is,
    List<Type> isNot,
    Test.@Nullable Numeric numeric,
    Integers values,
    @Nullable Test exactly,
    Map<Integer, Integer> characters) {

  static final TermKnowledge NONE =
      new TermKnowledge(null, List.of(), List.of(), null, Integers.ALL, null, Map.of());

  private static final int MAX_REMEMBERED = 32;

  /** The test's outcome, if it follows. */
  @Nullable Boolean decide(Test.Unary test) {
    if (test instanceof Test.IsNull) {
      return isNull;
    } else if (Boolean.TRUE.equals(isNull)) {
      return false;
    } else if (test instanceof Test.IsInstance instance) {
      return isInstance(instance.type());
    } else if (test instanceof Test.IsTractable) {
      return (numeric == null || numeric == Test.Numeric.ANY) ? null : Boolean.TRUE;
    } else if (test instanceof Test.IsNumber number) {
      return isNumber(number.numeric());
    } else if (test instanceof Test.InRange range) {
      Integers possible = values.intersect(range.subject().range());
      return range.values().containsAll(possible)
          ? Boolean.TRUE
          : range.values().intersect(possible).isEmpty() ? Boolean.FALSE : null;
    } else if (test instanceof Test.IsText text) {
      return isText(text);
    } else if (exactly != null
        && (test instanceof Test.IsConstant || test instanceof Test.IsBoolean)) {
      return exactly.equals(test);
    }
    boolean otherType =
        test instanceof Test.IsConstant constant
            && Boolean.FALSE.equals(isInstance(constant.type()));
    return otherType ? Boolean.FALSE : null;
  }

  private @Nullable Boolean isInstance(Type type) {
    if (is.isEmpty() && isNot.isEmpty() && numeric == null) {
      return null;
    } else if (is.stream().anyMatch(known -> known.isSubclassOf(type))) {
      return true;
    }
    boolean excluded =
        !is.stream().allMatch(type::mayOverlap)
            || isNot.stream().anyMatch(type::isSubclassOf)
            || (numeric != null
                && type.extent() == Type.Extent.FINAL
                && !numeric.includes(type.kind()));
    return excluded ? Boolean.FALSE : null;
  }

  private @Nullable Boolean isNumber(Test.Numeric wanted) {
    for (Type type : is) {
      if (type.kind().isNumber() || type.extent() == Type.Extent.FINAL) {
        return wanted.includes(type.kind());
      }
    }
    if (numeric == null || (numeric == Test.Numeric.ANY && wanted != numeric)) {
      return null;
    }
    return wanted == numeric || wanted == Test.Numeric.ANY;
  }

  private @Nullable Boolean isText(Test.IsText test) {
    for (Map.Entry<Integer, Integer> known : characters.entrySet()) {
      Integer wanted = characterOf(test, known.getKey());
      if (wanted != null && !wanted.equals(known.getValue())) {
        return false;
      }
    }
    if (!(exactly instanceof Test.IsText known)) {
      return null;
    } else if (!known.prefix()) {
      return test.prefix()
          ? known.text().startsWith(test.text())
          : known.text().equals(test.text());
    } else if (test.prefix() && known.text().startsWith(test.text())) {
      return true;
    }
    return test.text().startsWith(known.text()) ? null : Boolean.FALSE;
  }

  /** What a text that passes the test has at this position; null if the test leaves that open. */
  static @Nullable Integer characterOf(Test.IsText test, int position) {
    if (position < test.text().length()) {
      return (int) test.text().charAt(position);
    }
    return test.prefix() ? null : Selector.END_OF_TEXT;
  }

  TermKnowledge with(Test.Unary test, boolean outcome) {
    if (test instanceof Test.IsNull) {
      return new TermKnowledge(outcome, is, isNot, numeric, values, exactly, characters);
    } else if (test instanceof Test.InRange range) {
      Integers left = outcome ? values.intersect(range.values()) : values.minus(range.values());
      return !outcome && left.bounds().size() > MAX_REMEMBERED
          ? this
          : new TermKnowledge(isNull, is, isNot, numeric, left, exactly, characters);
    } else if (test instanceof Test.IsInstance instance) {
      return outcome
          ? new TermKnowledge(
              false, plus(is, instance.type()), isNot, numeric, values, exactly, characters)
          : new TermKnowledge(
              isNull, is, plus(isNot, instance.type()), numeric, values, exactly, characters);
    } else if (!outcome) {
      return test instanceof Test.IsBoolean bool && !bool.subject().mayBeNull()
          ? with(new Test.IsBoolean(bool.subject(), !bool.value()), true)
          : this;
    } else if (test instanceof Test.IsNumber number) {
      return new TermKnowledge(false, is, isNot, number.numeric(), values, exactly, characters);
    }
    boolean tellsValue =
        test instanceof Test.IsConstant
            || test instanceof Test.IsBoolean
            || test instanceof Test.IsText;
    List<Type> types = test instanceof Test.IsConstant constant ? plus(is, constant.type()) : is;
    return tellsValue
        ? new TermKnowledge(false, types, isNot, numeric, values, test, characters)
        : this;
  }

  TermKnowledge withCharacter(int position, int character) {
    Map<Integer, Integer> more = new HashMap<>(characters);
    more.put(position, character);
    return new TermKnowledge(isNull, is, isNot, numeric, values, exactly, more);
  }

  private static List<Type> plus(List<Type> types, Type type) {
    List<Type> more = new ArrayList<>(types.subList(0, Math.min(types.size(), MAX_REMEMBERED - 1)));
    more.add(0, type);
    return more;
  }
}
