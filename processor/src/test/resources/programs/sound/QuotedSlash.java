package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** An escaped slash is a slash, also where the rest is quoted. */
public class QuotedSlash {
  @Head(otherwise = "0")
  @Clause("~r/\\Qa\\/b\\E/ -> 1")
  @Clause("~r/\\\\Qa\\/b/ -> 2")
  static int of(String text) { return QuotedSlashDispatcher.of(text); }

  public static void main(String[] args) {
    eq(List.of(1, 0, 2), List.of(of("a/b"), of("a\\/b"), of("\\Qa/b")));
  }
}
