package dev.clause.server.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A piece of an annotation's text, by its spelling alone, so that unfinished text has them too. */
public record Token(Sort sort, int start, String text) {
  /** Each has a group in the expression, in this order. */
  public enum Sort {
    COMMENT,
    REGEX,
    STRING,
    NUMBER,
    ATOM,
    WORD,
    BRACKET,
    OPERATOR
  }

  private static final Pattern ANY =
      Pattern.compile(
          String.join(
              "|",
              "((?<!\\S)#(?!\\S).*)",
              "(~r(?:/(?:[^/\\\\\\n]|\\\\.)*+/?|\\{(?:[^{}\\\\\\n]|\\\\.|\\{[^}\\n]*+})*+}?)[a-z]*+)",
              "('(?:[^'\\\\\\n]|\\\\.)*+'?|\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|(?<![\\w)\\]])\\?\\\\?\\S(?!\\w))",
              "(\\d\\w*+(?:\\.\\d\\w*+)?)",
              "((?<![\\w:]):\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)",
              "(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)",
              "([(){}\\[\\],.]|<<|>>)",
              "(->|::|\\S)"));

  public static List<Token> in(String text) {
    return ANY.matcher(text)
        .results()
        .map(
            found -> {
              int group =
                  IntStream.rangeClosed(1, found.groupCount())
                      .filter(each -> found.start(each) >= 0)
                      .findFirst()
                      .orElseThrow();
              return new Token(Sort.values()[group - 1], found.start(), found.group());
            })
        .toList();
  }

  public int end() {
    return start + text.length();
  }

  public boolean is(String written) {
    return text.equals(written);
  }
}
