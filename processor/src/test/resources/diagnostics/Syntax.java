package mistakes;

import dev.clause.*;
import java.util.*;

abstract class Syntax {
  record Circle(int radius) {}

  @Head abstract void f(Object o);
  @Clause("[1, 2}") void unexpected() {}
  @Clause("%Circle{radius: ") void cut() {}
  @Clause("'abc") void unclosed() {}
  @Clause("'\\u{110000}'") void escape() {}
  @Clause("10L") void suffix() {}
  @Clause("1.0e999") void huge() {}
  @Clause("\u201cadmin\u201d") void curly() {}
  @Clause("\u22121") void dash() {}
  @Clause("[a,\u00a0b]") void nonBreakingSpace() {}
  @Clause("$a") void erlangCharacter() {}
  @Clause("#{name := n}") void erlangMap() {}
  @Clause("<<n:16>>") void erlangSegment() {}
  @Clause("Circle{radius: r}") void noPercent(int r) {}
  @Clause("%Circle(r)") void percent(int r) {}
  @Clause("(a, b)") void parentheses() {}
  @Clause("%{name => n}") void variableKey(Object n) {}
  @Clause("Circle(radius: r)") void keyword(int r) {}
  @Clause("1 | 2") void bar() {}
  @Clause("n > 0") void condition() {}
  @Clause("<<n::littel>>") void modifier() {}
  @Clause("<<n::8-16>>") void twoSizes() {}
  @Clause("<<n::2-unit(0)>>") void unit() {}
  @Clause("<<c::utf8-8>>") void sizedText() {}
  @Clause("<<a::binary, 0>>") void restFirst() {}
  @Clause("n when n = 1") void assignment() {}
  @Clause("n when 1 < n < 9") void chained() {}
  @Clause("x when x == {1, 2}") void tupleInGuard() {}
  @Clause(value = "1", pattern = "2") void both() {}
  @Clause(pattern = "[1,", guard = "x >") void twoMistakes() {}
  @Clause("%{\r\n\t'\u6f22\u5b57' => a,\tb: ],\r\n\tc: 1\r\n}\r\n") void severalLines() {}
  @Clause("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]") void deep() {}

  static final String EIGHT = "n+n+n+n+n+n+n+n+";
  static final String MANY = EIGHT + EIGHT + EIGHT + EIGHT + EIGHT + EIGHT + EIGHT + EIGHT;
  @Clause("n when " + MANY + MANY + EIGHT + "n > 0") void longSum() {}

  @Head abstract void command(String[] words);
  @Clause("['del' | 'rm', _]") void barInList() {}
  @Clause("['quit', ...]") void ellipsis() {}
}
