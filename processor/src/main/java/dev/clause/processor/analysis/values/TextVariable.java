package dev.clause.processor.analysis.values;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Regions;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.match.Test;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The characters of a term that is a text, as a place among all strings in code point order. */
public final class TextVariable extends Variable {
  private final CutLine<String> scale = new CutLine<>();

  TextVariable(List<Variable> all) {
    super(all);
    scale.cutAt("");
  }

  /** Nothing lies below the empty string, so the first segment is no region. */
  @Override
  public int size() {
    return scale.segmentCount() - 1;
  }

  /** The least string in a region, as a sort key. */
  public String least(int region) {
    return scale.cuts().get(region);
  }

  /** Whether a region holds one string. */
  public boolean isSingle(int region) {
    return region + 1 < size() && least(region + 1).equals(least(region) + '\0');
  }

  /** The longest text that all of a region's strings start with. */
  public String sharedPrefix(int region) {
    String least = least(region);
    if (isSingle(region)) {
      return textOf(least);
    }
    int length = 0;
    while (region + 1 < size() && length < least.length()) {
      String beyond = beyond(least.substring(0, length + 1));
      if (beyond != null && beyond.compareTo(least(region + 1)) < 0) {
        break;
      }
      length++;
    }
    return textOf(least.substring(0, length));
  }

  public int regionOf(String key) {
    return scale.segmentFrom(key) - 1;
  }

  public Claim compares(Test.Order order, String text) {
    String key = keyOf(text);
    String next = key + '\0';
    return switch (order) {
      case LESS -> between("", key);
      case AT_MOST -> between("", next);
      case EQUAL -> between(key, next);
      case AT_LEAST -> between(key, null);
      case GREATER -> between(next, null);
    };
  }

  public Claim startsWith(String prefix) {
    return between(keyOf(prefix), beyond(keyOf(prefix)));
  }

  /** The least key above all that start with this one; null if there is none. */
  private static @Nullable String beyond(String key) {
    int end = key.length();
    while (end > 0 && key.charAt(end - 1) == Character.MAX_VALUE) {
      end--;
    }
    return end == 0 ? null : key.substring(0, end - 1) + (char) (key.charAt(end - 1) + 1);
  }

  private Claim between(String from, @Nullable String to) {
    scale.cutAt(from);
    if (to != null) {
      scale.cutAt(to);
    }
    return Claim.in(this, () -> new Regions(regionOf(from), to == null ? size() : regionOf(to)));
  }

  /** Moves surrogates above all other units, so that keys sort as their code points do. */
  private static String keyOf(String text) {
    char[] units = text.toCharArray();
    for (int i = 0; i < units.length; i++) {
      if (units[i] >= Character.MIN_SURROGATE) {
        units[i] = (char) (units[i] + (Character.isSurrogate(units[i]) ? 0x2000 : -0x800));
      }
    }
    return new String(units);
  }

  private static String textOf(String key) {
    char[] units = key.toCharArray();
    for (int i = 0; i < units.length; i++) {
      if (units[i] >= Character.MIN_SURROGATE) {
        units[i] = (char) (units[i] + (units[i] >= 0xF800 ? -0x2000 : 0x800));
      }
    }
    return new String(units);
  }
}
