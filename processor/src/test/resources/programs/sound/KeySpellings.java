package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** A key finds the same component under Object as at the record's own type. */
public class KeySpellings {
  record Address(String line1, String ZIP_CODE, String Town, String URLPath) {}

  @Head(otherwise = "'none'")
  @Clause("%{line_1: a, zip_code: b, town: c, url_path: d} -> '' + a + b + c + d")
  static String untyped(Object value) { return KeySpellingsDispatcher.untyped(value); }

  public static void main(String[] args) {
    eq("abcd", untyped(new Address("a", "b", "c", "d")));
    eq("none", untyped(Map.of("line1", 1, "zip_code", 2, "town", 3, "url_path", 4)));
  }
}
