package dev.clause.runtime;

import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** String patterns over any {@link CharSequence}, without copying. */
public final class Texts {
  private Texts() {}

  /** Whether the text, from an index on, starts with the prefix. */
  public static boolean startsWith(CharSequence text, int start, String prefix) {
    if (text instanceof String string) {
      return string.startsWith(prefix, start);
    } else if (text.length() - start < prefix.length()) {
      return false;
    }
    for (int i = 0; i < prefix.length(); i++) {
      if (text.charAt(start + i) != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the text, from an index on, is exactly the literal. */
  public static boolean is(CharSequence text, int start, String literal) {
    return text.length() - start == literal.length() && startsWith(text, start, literal);
  }

  /** Whether the text ends with the suffix. */
  public static boolean endsWith(CharSequence text, String suffix) {
    return text.length() >= suffix.length()
        && startsWith(text, text.length() - suffix.length(), suffix);
  }

  /** The matcher, if its expression matches all of its text; else null. */
  public static @Nullable Matcher ifMatching(Matcher matcher) {
    return matcher.matches() ? matcher : null;
  }

  /** What to switch on: the text, cut where it is already longer than every case. */
  public static String label(CharSequence text, int longestCase) {
    if (text instanceof String string) {
      return string;
    }
    return text.subSequence(0, Math.min(text.length(), longestCase + 1)).toString();
  }

  /** The index after the code point at this one. */
  public static int next(CharSequence text, int index) {
    return index + Character.charCount(Character.codePointAt(text, index));
  }

  /** A view of the text from an index on. A view of a view is as flat as the first. */
  public static CharSequence view(CharSequence text, int start) {
    return text instanceof Suffix suffix
        ? new Suffix(suffix.whole, suffix.start + start)
        : new Suffix(text, start);
  }

  /** A copy of the text from an index on. */
  public static String copy(CharSequence text, int start) {
    return text.subSequence(start, text.length()).toString();
  }

  /** The length in UTF-8 of the text from an index on. */
  public static long byteSize(CharSequence text, int start) {
    long size = 0;
    for (int i = start; i < text.length(); i = next(text, i)) {
      size += Bits.utf8Size(Character.codePointAt(text, i));
    }
    return size;
  }

  /** Compares by code point, where {@link String#compareTo} compares by UTF-16 unit. */
  public static int compare(CharSequence a, CharSequence b) {
    int shared = Math.min(a.length(), b.length());
    for (int i = 0; i < shared; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return rank(a.charAt(i)) - rank(b.charAt(i));
      }
    }
    return a.length() - b.length();
  }

  private static int rank(char unit) {
    return Character.isSurrogate(unit) ? unit + 0x10000 : unit;
  }

  private static final class Suffix implements CharSequence {
    final CharSequence whole;
    final int start;

    Suffix(CharSequence whole, int start) {
      this.whole = whole;
      this.start = start;
    }

    @Override
    public int length() {
      return Math.max(0, whole.length() - start);
    }

    @Override
    public char charAt(int index) {
      return whole.charAt(start + Objects.checkIndex(index, length()));
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      Objects.checkFromToIndex(from, to, length());
      return from == to ? "" : whole.subSequence(start + from, start + to);
    }

    @Override
    public String toString() {
      return subSequence(0, length()).toString();
    }
  }
}
