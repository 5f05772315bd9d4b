package dev.clause.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Compares JSON trees by what they print. Their own {@code equals} may round numbers, or tell an
 * {@code int} from a {@code long}.
 */
public final class JsonTexts {
  private static final Pattern NUMBER =
      Pattern.compile("(-?)(\\d++)(?:\\.(\\d++))?(?:[eE]([-+]?\\d{1,99}))?");

  private final String text;
  private final boolean marksFloats;
  private int at;

  private JsonTexts(String text, boolean marksFloats) {
    this.text = text;
    this.marksFloats = marksFloats;
  }

  /** Whether a text node has a text. One without prints as null. */
  public static boolean isThere(@Nullable String text) {
    return text != null;
  }

  /** A text that two nodes share if they hold the same JSON, in which 1 is not 1.0. */
  public static String exact(@Nullable Object node) {
    return node == null ? "" : new JsonTexts(node.toString(), true).value();
  }

  /** As {@link #exact}, but 1 is 1.0. */
  public static String byValue(@Nullable Object node) {
    return node == null ? "" : new JsonTexts(node.toString(), false).value();
  }

  private String value() {
    skip(" \t\r\n");
    int start = at;
    if (accept('[')) {
      return "[" + String.join(",", items(']')) + "]";
    } else if (accept('{')) {
      List<String> members = items('}');
      Collections.sort(members);
      return "{" + String.join(",", members) + "}";
    } else if (accept('"')) {
      while (at < text.length() && !accept('"')) {
        at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
      }
      return text.substring(start, at);
    }
    while (at < text.length() && (at == start || ",:]} \t\r\n".indexOf(text.charAt(at)) < 0)) {
      at++;
    }
    return scalar(text.substring(start, at));
  }

  private List<String> items(char end) {
    List<String> items = new ArrayList<>();
    for (skip(" \t\r\n"); at < text.length() && !accept(end); skip(", \t\r\n")) {
      String item = value();
      skip(" \t\r\n");
      items.add(accept(':') ? item + ":" + value() : item);
    }
    return items;
  }

  /** A number becomes its significant digits and their exponent. */
  private String scalar(String word) {
    Matcher number = NUMBER.matcher(word);
    if (!number.matches()) {
      return word;
    }
    String fraction = Objects.requireNonNullElse(number.group(3), "");
    String digits = number.group(2) + fraction;
    int first = 0;
    int end = digits.length();
    while (first < end && digits.charAt(first) == '0') {
      first++;
    }
    while (first < end && digits.charAt(end - 1) == '0') {
      end--;
    }
    BigInteger exponent =
        new BigInteger(Objects.requireNonNullElse(number.group(4), "0"))
            .add(BigInteger.valueOf((long) digits.length() - end - fraction.length()));
    boolean isMarked = marksFloats && (number.group(3) != null || number.group(4) != null);
    return (first == end ? "0" : number.group(1) + digits.substring(first, end) + "e" + exponent)
        + (isMarked ? "f" : "");
  }

  private boolean accept(char wanted) {
    boolean isNext = at < text.length() && text.charAt(at) == wanted;
    at += isNext ? 1 : 0;
    return isNext;
  }

  private void skip(String characters) {
    while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }
}
