package cases;

import dev.clause.*;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.*;

/** Dead clauses that take more than patterns to see, beside live ones that look the same. */
@SuppressWarnings("clause:missing")
abstract class Deeper {
  enum Color { RED, GREEN }
  sealed interface Shape {}
  record Circle(int radius) implements Shape {}
  record User(int age, String name) implements Shape {}
  sealed static class Base {}
  static final class Derived extends Base {}
  static final int MAX = 10;
  int limit;
  @Guard static boolean lucky(int n) { return n == 7; }

  @Head abstract void bytes(byte b);
  @Clause("-128..-1") @Clause("n when n >= 0") void a() {}
  @Clause("_") void a2() {} // expect: warning unreachable "previous clauses cover it"

  @Head abstract void constants(int n);
  @Clause("^limit") @Clause("n when n < MAX") @Clause("11") void b() {}
  @Clause("n when n == ^limit") void b2() {} // expect: warning unreachable "always matches"
  @Clause("9") void b3() {} // expect: warning unreachable "always matches"
  @Clause("n when n + 1 == MAX") void b4() {} // expect: warning unreachable

  @Head abstract void keys(Shape s);
  @Clause("u when u.age >= 18") void c() {}
  @Clause("User(21, _)") void c2() {} // expect: warning unreachable
  @Clause("User(17, _)") void c3() {}

  @Head abstract void chain(int a, int b, int c);
  @Clause("a, _, c when a < c") void d() {}
  @Clause("a, b, c when a < b and b <= c") void d2() {} // expect: warning unreachable
  @Clause("a, b, c when c < b and b < a and a <= 1 and c >= 0") void d3() {} // expect: warning unreachable "never true"
  @Clause("a, b, c when c < b and b < a and a <= 2 and c >= 0") void d4() {}

  @Head abstract void pigeons(boolean a, boolean b, boolean c);
  @Clause("x, x, _") @Clause("x, _, x") @Clause("_, x, x") void e() {}
  @Clause("_, _, _") void e2() {} // expect: warning unreachable

  @Head abstract void dates(LocalDate a, LocalDate b);
  @Clause("a, b when a < b") @Clause("a, b when a == b") void f() {}
  @Clause("a, b when b >= a") void f2() {} // expect: warning unreachable

  @Head abstract void untyped(Object a, Object b);
  @Clause("x, x") @Clause("n, _ when n >= 0") @Clause("%Collection{}, _") @Clause("%{name: _}, _") void g() {}
  @Clause("'a', 'a'") void g2() {} // expect: warning unreachable
  @Clause("nil, nil") void g3() {} // expect: warning unreachable
  @Clause("1.5, _") void g4() {} // expect: warning unreachable
  @Clause("[], _") void g5() {} // expect: warning unreachable
  @Clause("%{'name' => 1}, _") void g6() {} // expect: warning unreachable
  @Clause("x, _ when is_list(x) and is_integer(x)") void g7() {} // expect: warning unreachable "never true"
  @Clause("-1, -1.0") @Clause("-0.5, -0.5") @Clause("%Iterable{}, _") void g8() {}

  @Head abstract void typed(Object o);
  @Clause("n") void h(Number n) {}
  @Clause("d") void h2(double d) {} // expect: warning unreachable
  @Clause("s") void h3(CharSequence s) {}
  @Clause("s") void h4(String s) {} // expect: warning unreachable

  @Head abstract void bits(ByteBuffer b);
  @Clause("<<4::4, _::4, _::binary>>") @Clause("<<n::16-little>> when n >= 256") void i() {}
  @Clause("<<0x45, 0>>") void i2() {} // expect: warning unreachable
  @Clause("<<9, 1>>") void i3() {} // expect: warning unreachable
  @Clause("<<1, 0>>") @Clause("<<n, _::binary-size(n), _::binary>>") void i4() {}
  @Clause("<<n, _::binary-size(n)>>") void i5() {} // expect: warning unreachable

  @Head abstract void texts(String s);
  @Clause("<<c::utf8, _::binary>> when c in ?a..?z") @Clause("s when s >= 'M' and s < 'P'") @Clause("s when byte_size(s) == 0") void j() {}
  @Clause("'hello ' <> _") void j2() {} // expect: warning unreachable
  @Clause("'N' <> _") void j3() {} // expect: warning unreachable
  @Clause("''") void j4() {} // expect: warning unreachable
  @Clause("'P'") void j5() {}

  @Head abstract void sizes(Map<String, Integer> m, List<Color> l);
  @Clause("m, _ when map_size(m) > 0") @Clause("_, [_ | t] when t != []") void k() {}
  @Clause("%{a: _}, _") void k2() {} // expect: warning unreachable
  @Clause("_, l when length(l) in 2..5") void k3() {} // expect: warning unreachable

  @Head abstract void concrete(Base base);
  @Clause("%Derived{}") @Clause("%Base{}") @Clause("nil") void l() {}
  @Clause("_") void l2() {} // expect: warning unreachable

  @Head abstract void impure(int n);
  @Clause("n when lucky(n)") @Clause("n when lucky(n)") @Clause("n when not lucky(n)") @Clause("_") void m() {}

  @Head abstract void lists(List<String> a, List<String> b);
  @Clause("l, l") void n() {}
  @Clause("[], []") void n2() {} // expect: warning unreachable
  @Clause("[_], [_]") void n3() {}
  @Clause("['a', 'b'], ['a', 'b']") void n4() {} // expect: warning unreachable
  @Clause("['a', 'b'], ['a', 'c']") @Clause("['a', 'b' | _], ['a', 'b' | _]") void n5() {}

  record Named(String name) {}
  record Numbered(int number) {}
  @Head abstract void untyped(Object o);
  @Clause("%{name: 'a'}") @Clause("Named('b')") @Clause("%{name: _}") @Clause("%Numbered{}") void p() {}
  @Clause("%Named{}") void p2() {} // expect: warning unreachable

  @SuppressWarnings("clause:unreachable") @Head abstract void silenced(int n);
  @Clause("_") @Clause("1") void o() {}
}
