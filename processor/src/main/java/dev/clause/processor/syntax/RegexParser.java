package dev.clause.processor.syntax;

import dev.clause.processor.report.Message;
import dev.clause.processor.syntax.Pattern.Regex;
import dev.clause.processor.syntax.Pattern.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Parses {@code ~r/…/flags}, and has the JDK check what is between the slashes. */
final class RegexParser {
  private static final String FLAGS = "imsxu";
  private static final List<Integer> BITS =
      List.of(
          Pattern.CASE_INSENSITIVE,
          Pattern.MULTILINE,
          Pattern.DOTALL,
          Pattern.COMMENTS,
          Pattern.UNICODE_CASE);
  private static final Pattern GROUP = Pattern.compile("\\(\\?<([a-zA-Z][a-zA-Z0-9]*)>");

  private RegexParser() {}

  static Regex regex(Cursor cursor) {
    int start = cursor.position();
    if (!cursor.sees("~r/")) {
      throw Message.OTHER_SIGIL.mistake(cursor.span(start, start + 2));
    }
    int first = start + "~r/".length();
    int end = first;
    while (cursor.codePointAt(end) != '/') {
      if (cursor.codePointAt(end) < 0) {
        throw Message.UNCLOSED_REGEX.mistake(cursor.span(start, end));
      }
      end += cursor.codePointAt(end) == '\\' ? 2 : 1;
    }
    int flags = 0;
    int after = cursor.wordEnd(end + 1);
    for (int at = end + 1; at < after; at++) {
      int flag = FLAGS.indexOf(cursor.text().charAt(at));
      if (flag < 0) {
        throw Message.REGEX_FLAG.mistake(cursor.span(at, at + 1), cursor.text().charAt(at));
      }
      flags |= BITS.get(flag);
    }
    String source = cursor.text().substring(first, end);
    cursor.advanceTo(after);
    return new Regex(
        cursor.since(start),
        withQuotedSlashes(source),
        flags,
        List.copyOf(groups(cursor, first, source, flags)));
  }

  private static List<Variable> groups(Cursor cursor, int offset, String source, int flags) {
    Matcher matched;
    try {
      Pattern unused = Pattern.compile(source, flags);
      // With an empty alternative it matches, and can then be asked which groups it has.
      matched = Pattern.compile("|" + source, flags).matcher("");
    } catch (PatternSyntaxException wrong) {
      int at = offset + Math.min(Math.max(wrong.getIndex(), 0), source.length());
      throw Message.BAD_REGEX.mistake(cursor.span(at, at + 1), wrong.getDescription());
    }
    Map<String, Variable> groups = new LinkedHashMap<>();
    for (Matcher named = GROUP.matcher(source); named.find(); ) {
      if (hasGroup(matched, named.group(1))) {
        groups.putIfAbsent(
            named.group(1),
            new Variable(
                cursor.span(offset + named.start(1), offset + named.end(1)), named.group(1)));
      }
    }
    return List.copyOf(groups.values());
  }

  private static boolean hasGroup(Matcher matcher, String name) {
    try {
      return matcher.matches() && matcher.start(name) >= -1;
    } catch (IllegalArgumentException onlyLooksLikeOne) {
      return false;
    }
  }

  /**
   * Between {@code \Q} and {@code \E} the JDK would take the backslash of {@code \/} for a
   * character.
   */
  private static String withQuotedSlashes(String source) {
    StringBuilder regex = new StringBuilder();
    boolean isQuoted = false;
    for (int at = 0; at < source.length(); at++) {
      char next = at + 1 < source.length() && source.charAt(at) == '\\' ? source.charAt(at + 1) : 0;
      if (next != 0 && (!isQuoted || next == 'E' || next == '/')) {
        regex.append(isQuoted && next == '/' ? "" : "\\");
        isQuoted = isQuoted ? next != 'E' : next == 'Q';
        at++;
      }
      regex.append(source.charAt(at));
    }
    return regex.toString();
  }
}
