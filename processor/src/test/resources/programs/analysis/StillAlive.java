package cases;

import dev.clause.*;
import java.math.*;
import java.util.*;

/** More clauses that look dead and are not. */
@SuppressWarnings({"clause:missing","clause:unused"})
abstract class StillAlive {
  enum C {R,G,B}
  static sealed class Base permits Sub {} static final class Sub extends Base {}
  static class Bean { Integer n; public int getAge() {return 1;} } static class Kid extends Bean { Integer n; }
  record P(double x, Float f, Long l, String s) {}
  static int mut = 1; static final Integer BOX = 3; static final int RND = new Random().nextInt();
  @Guard static boolean g(Object o) { return true; }

  @Head abstract void a(Base b);
  @Clause("%Sub{}") @Clause("%Base{}") @Clause("_") void a0() {}

  @Head abstract void b(double a, double b);
  @Clause("a, b when a < b") @Clause("a, b when a >= b") @Clause("a, a") @Clause("_, _") void b0() {}

  @Head abstract void c(double a);
  @Clause("a when a == a") @Clause("_") void c0() {}

  @Head abstract void d(int a);
  @Clause("^mut") @Clause("1") @Clause("^RND") @Clause("^BOX") @Clause("3") void d0() {}

  @Head abstract void e(int a);
  @Clause("a when g(a)") @Clause("a when g(a)") @Clause("a when not g(a)") @Clause("_") void e0() {}

  @Head abstract void f(Object a);
  @Clause("a when a > 0") @Clause("a when a <= 0") @Clause("a when is_number(a)") @Clause("_") void f0() {}

  @Head abstract void h(Object a);
  @Clause("a when is_integer(a)") @Clause("a when is_float(a)") @Clause("a when is_number(a)") @Clause("%Number{}") void h0() {}

  @Head abstract void i(Bean a);
  @Clause("%Kid{n: nil}") @Clause("%Kid{} = %Bean{age: 1}") @Clause("%{n: nil}") void i0() {}

  @Head abstract void j(List<Object> a);
  @Clause("l when hd(l) == 1 or true") @Clause("[]") void j0() {}

  @Head abstract void k(long a);
  @Clause("a when a + 1 > 9223372036854775807") @Clause("a when a * a < 0 or a == 1") @Clause("a when abs(a) > 9223372036854775807") void k0() {}

  @Head abstract void l(Object a);
  @Clause("n") void l0(int n) {}
  @Clause("n") void l1(long n) {}
  @Clause("n when is_integer(n)") void l2() {}

  @Head abstract void m(String a, String b);
  @Clause("a, b when a < b") @Clause("a, b when a >= b") @Clause("nil, _") @Clause("_, nil") void m0() {}

  @Head abstract void n(Map<String,Object> a);
  @Clause("%{a: x} when x != nil") @Clause("%{a: nil}") @Clause("m when map_size(m) > 0") @Clause("%{}") @Clause("_") void n0() {}

  @Head abstract void o(Object a, Object b);
  @Clause("x, x") @Clause("a, b when a == b") void o0() {}

  @Head abstract void p(byte[] a);
  @Clause("<<_::utf8>>") @Clause("<<_>>") @Clause("<<_::float>>") @Clause("<<_::64>>") @Clause("<<n, _::binary-size(n)>>") @Clause("<<_, _::binary>>") void p0() {}

  @Head abstract void q(Optional<C> a);
  @Clause(":none") @Clause("{:some, _}") @Clause("_") void q0() {}

  @Head abstract void r(BigDecimal a);
  @Clause("a when a <= 1") @Clause("a when a >= 2") @Clause("%BigDecimal{}") void r0() {}

  @Head abstract void s(Object a);
  @Clause("[_ | _]") @Clause("[]") @Clause("%Collection{}") @Clause("%Iterable{}") void s0() {}

  @Head abstract void t(float a);
  @Clause("0.1") @Clause("a when a > 0.1") @Clause("a when a < 0.1") @Clause("_") void t0() {}

  @Head abstract <T> void u(T a);
  @Clause("s") void u0(String s) {}
  @Clause("1") @Clause("_") void u1() {}

  @Head abstract void v(int a, int b);
  @Clause("a, b when a / b > 0.0 or a / b <= 0.0") @Clause("_, 0") void v0() {}

  @Head abstract void w(Object a);
  @Clause("a when not is_nil(a.name)") @Clause("a when is_nil(a.name)") @Clause("%{}") @Clause("_") void w0() {}
}
