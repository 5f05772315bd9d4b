package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** Members and bounds that only Java's exact rules tell apart. */
public class Overlapping {
  @Head static String bounds(char c) { return OverlappingDispatcher.bounds(c); }
  @Clause("x") static <X> String same(X x) { return "clause"; }
  static <X extends Comparable<X>> String same(X x) { return "rival"; }

  interface Aged { int age(); }
  record Pet(int age) implements Aged, Cloneable {}
  record Kennel<T extends Cloneable>(List<T> pets) {}

  @Head static int age(Kennel<? extends Aged> kennel) { return OverlappingDispatcher.age(kennel); }
  @Clause("Kennel([%{age: a} | _])") static int first(int a) { return a; }
  @Clause("_") static int none() { return 0; }

  @Head static int both(Object o) { return OverlappingDispatcher.both(o); }
  @Clause("p") static <P extends Cloneable & Aged> int aged(P p) { return p.age(); }
  @Clause("_") static int other() { return 0; }

  interface Careful { int size() throws java.io.IOException; }
  interface Carefree { int size(); }
  interface Sized extends Careful, Carefree {}

  @Head static int size(Sized sized) { return OverlappingDispatcher.size(sized); }
  @Clause("%{size: n}") static int sized(int n) { return n; }

  public static void main(String[] args) throws Exception {
    eq("clause", bounds('c'));
    eq(3, age(new Kennel<>(List.of(new Pet(3)))));
    eq(List.of(3, 0), List.of(both(new Pet(3)), both(new int[0])));
    eq(2, size(() -> 2));
  }
}
