package cases;

import dev.clause.*;
import java.util.*;

/** Each mistake has the key that its kind has. */
abstract class Keys {
  enum C {R,G}
  sealed interface S {}
  record A(int x, String t) implements S {}
  record Ok(Object v) implements S {}
  private record H(int x) {}
  private static int priv; @Guard private static boolean pg(int x) {return true;} @Guard static boolean g(int x) {return true;} static boolean plain(int x) { return true; }

  @Head abstract void a(Object o);
  @Clause(":r") void a0() {} // expect: error type
  @Clause("{1, 2}") void a1() {} // expect: error type
  @Clause("%H{}") void a2() {} // expect: error access
  @Clause("%Bean{secret: 1}") void a3() {} // expect: error access
  @Clause("x when g(x, x)") void a6() {} // expect: error arity
  @Clause("x when length(x, x) > 1") void a8() {} // expect: error arity
  @Clause("^nope") void a9() {} // expect: error unknown
  @Clause("A(x, _) or Ok(_)") void a10(int x) {} // expect: error unbound
  @Clause("x when is_function(x)") void a11() {} // expect: error unknown
  @Clause("<<a::binary, 1>>") void a12(byte[] a) {} // expect: error syntax
  @Clause("<<_a::size(q)>>") void a13() {} // expect: error unbound
  @Clause("[1, 2") void a15() {} // expect: error syntax
  @Clause("'abc") void a16() {} // expect: error syntax
  @Clause(value = "_", pattern = "_") void a18() {} // expect: error syntax
  @Clause("C.X") void a19() {} // expect: error unknown
  @Clause("Bean(_)") void a20() {} // expect: error type
  @Clause("_ when _ > 1") void a21() {} // expect: error unbound
  @Clause("x when is_struct(x, Nope)") void a22() {} // expect: error unknown
  @Clause("l") void a23(List<String> l) {} // expect: warning unchecked

  @Head abstract void b(S s);
  @Clause("{:ok}") void b0() {} // expect: error arity
  @Clause("{:okk, _}") void b1() {} // expect: error unknown "ok"
  @Clause(":ok") void b2() {} // expect: error arity
  @Clause("A(nil, _)") void b3() {} // expect: error type
  @Clause("A(1.5, _)") void b4() {} // expect: error type
  @Clause("A(x, x)") void b5() {} // expect: error type
  @Clause("A(x, _) when x") void b6() {} // expect: error type
  @Clause("A(_, t) when t + 1 > 2") void b7() {} // expect: error type
  @Clause("A(_, t) when length(t) > 2") void b8() {} // expect: error type
  @Clause("%String{}") void b9() {} // expect: error type
  @Clause("s when s.nope > 1") void b10() {} // expect: error unknown
  @Clause("A(_, 1..2)") void b11() {} // expect: error type
  @Clause("A(x, _) when x + 1") void b13() {} // expect: error type
  @Clause(value = "_", function = "nope") void b14() {}

  @Head abstract void c(@Default("'x'") int n); // expect: error head
  @Clause("_") void c0() {}

  @Head abstract void d(@Default("x") int n); // expect: error head
  @Clause("_") void d0() {}

  @Head abstract void e(@Default("nil") int n); // expect: error head
  @Clause("_") void e0() {}

  @Head abstract void f(int n, @Default("1") int m); // expect: error head
  @Clause("_, _") void f0() {}

  @Head abstract void f(int n);
  @Clause("_") void f1() {}
}

class Bean { private int secret; }
