package cases;

import static cases.Check.*;

import dev.clause.*;

/** Base hides the interface's constant, and Leaf inherits it again. */
public class FieldByTwoPaths {
  interface Named { String name = "constant"; }
  static class Base implements Named { String name = "field"; }
  static class Leaf extends Base implements Named {}

  @Head(otherwise = "'none'")
  @Clause("%Base{name: n} -> n")
  static String name(Leaf leaf) { return FieldByTwoPathsDispatcher.name(leaf); }

  public static void main(String[] args) throws Exception { eq("field", name(new Leaf())); }
}
