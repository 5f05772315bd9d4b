package cases;

import static cases.Check.*;

import dev.clause.*;
import java.math.*;
import java.nio.ByteBuffer;
import java.time.*;
import java.util.*;

/** Literals, keys, equality, order and bit syntax at their edges. */
@Dispatcher(imports = Values.Rules.class)
public class Values {
  enum Size { SMALL, EXTRA_LARGE }
  record Point(int x, int y) {}
  private record Secret(String firstName) {}
  static class Rules {
    static final String PREFIX = "id:";
    static final int MAX = 10;
    @Guard static boolean isShort(CharSequence text) { return text.length() < 3; }
    @Guard static boolean isShort(List<?> list) { return list.size() < 2; }
  }
  static final String KEY = "k";
  static final LocalDate EPOCH = LocalDate.of(1970, 1, 1);
  static final Set<String> ADMINS = Set.of("root");
  static final List<String> calls = new ArrayList<>();
  @Guard static boolean noted(String name, int n) { calls.add(name); return n > 0; }

  @Head static String letter(char c) { return ValuesDispatcher.letter(c); }
  @Clause("?a or 'e'") static String vowel() { return "vowel"; }
  @Clause("?a..?z") static String lower() { return "lower"; }
  @Clause("c when c == '\\n' or c in [?\\t, ?\\s]") static String space() { return "space"; }
  @Clause("_") static String symbol() { return "symbol"; }

  @Head static String literal(Object o) { return ValuesDispatcher.literal(o); }
  @Clause("0xFF") @Clause("0b10") @Clause("0o7") @Clause("1_000") static String radix() { return "radix"; }
  @Clause("123456789012345678901234567890") static String huge() { return "huge"; }
  @Clause("1.0e-3") static String milli() { return "milli"; }
  @Clause("'\\x41\\u00e9\\u{1F600}\\e'") static String escapes() { return "escapes"; }
  @Clause("Rules.PREFIX <> id") static String prefixed(String id) { return id; }
  @Clause("20..Short.MAX_VALUE") static String ranged() { return "ranged"; }
  @Clause("%{first_name: name}") static String reflected(String name) { return name; }
  @Clause("%{1 => one}") static String numbered(String one) { return one; }
  @Clause("%{^KEY => v}") static String pinned(String v) { return v; }
  @Clause("t when tuple_size(t) == 2 and elem(t, 1) == 5") static String pair() { return "pair"; }
  @Clause("%java.lang.Runnable{}") static String runs() { return "runs"; }
  @Clause("<<'P', n, _::binary>>") static String binary(int n) { return "binary " + n; }
  @Clause("f") static String single(float f) { return "float"; }
  @Clause("d") static String real(double d) { return "double"; }
  @Clause("b") static String small(byte b) { return "byte"; }
  @Clause("_") static String other() { return "other"; }

  @Head static String keyed(Map<Size, Integer> sizes, Map<Long, String> ids) { return ValuesDispatcher.keyed(sizes, ids); }
  @Clause("%{extra_large: n}, %{7 => s}") static String both(int n, String s) { return s + n; }
  @Clause("%{Size.SMALL => _}, m when m == %{}") static String bare() { return "bare"; }
  @Clause("_, _") static String unkeyed() { return "none"; }

  @Head static String same(Object a, Object b) { return ValuesDispatcher.same(a, b); }
  @Clause("x, x") static String identical() { return "same"; }
  @Clause("a, b when a === b") static String strict() { return "strict"; }
  @Clause("a, b when a == b") static String loose() { return "loose"; }
  @Clause("a, b when a < b") static String less() { return "less"; }
  @Clause("a, b when min(a, b) == b and max(a, b) == a") static String more() { return "more"; }
  @Clause("_, _") static String apart() { return "apart"; }

  @Head(total = true) static String when(LocalDate day, LocalDate other) { return ValuesDispatcher.when(day, other); }
  @Clause("d, _ when d < ^EPOCH") static String ancient() { return "ancient"; }
  @Clause("a, b when a < b") static String before() { return "before"; }
  @Clause("a, b when a == b") static String on() { return "on"; }
  @Clause("a, b when a > b") static String after() { return "after"; }

  @Head static String guarded(String s, List<Point> points) { return ValuesDispatcher.guarded(s, points); }
  @Clause("s, _ when s in ADMINS") static String admin() { return "admin"; }
  @Clause("s, p when is_short(s) and Rules.isShort(p)") static String brief() { return "brief"; }
  @Clause("_, [{x, y} | t] when (x > 0) == (y > 0) when hd(t).x rem 2 =:= 1") static String signs() { return "signs"; }
  @Clause("_, _") static String plain() { return "plain"; }

  @Head static int order(int n, boolean b) { return ValuesDispatcher.order(n, b); }
  @Clause("1, _") static int a() { return 1; }
  @Clause("n, true when noted('b', n - 5)") static int b() { return 2; }
  @Clause("2, _") @Clause("3, _") @Clause("4, _") static int c() { return 3; }
  @Clause("n, _ when noted('d', n)") static int d() { return 4; }
  @Clause("_, _") static int e() { return 5; }

  @Head static String wide(byte[] data) { return ValuesDispatcher.wide(data); }
  @Clause("<<1, n::64>> when n > 0") static String raw(long n) { return "raw " + n; }
  @Clause("<<2, n::72-little-signed>>") static String big(BigInteger n) { return "big " + n; }
  @Clause("<<3, size::32, body::binary-size(size * 2), _::binary>>") static String sized(ByteBuffer body) { return "sized " + body.remaining(); }
  @Clause("<<4, bits, n::size(bits), _::bits>>") static String dynamic(int n) { return "dynamic " + n; }
  @Clause("<<5::4, odd::binary-size(1), _::4>>") static String odd(byte[] odd) { return "odd " + odd[0]; }
  @Clause("<<6, half::float-16, x::little-float>>") static String floats(double half, double x) { return half + " " + x; }
  @Clause("<<7, size::64, _::binary-size(size)>>") static String hostile() { return "fits"; }
  @Clause("<<'\\x89é', c::utf8, Rules.MAX>>") static String text(int c) { return "text " + c; }
  @Clause("_") static String junk() { return "junk"; }

  @Head static String price(BigDecimal p) { return ValuesDispatcher.price(p); }
  @Clause("0") static String free() { return "free"; }
  @Clause("9.90") static String offer() { return "offer"; }
  @Clause("p when p * 3 == 0.3") static String tenth() { return "tenth"; }
  @Clause("_") static String usual() { return "usual"; }

  public static void main(String[] args) {
    eq(List.of("vowel", "vowel", "lower", "space", "space", "symbol"), "aez\n !".chars().mapToObj(c -> letter((char) c)).toList());
    eq(List.of("radix", "radix", "radix", "radix"), List.of(literal(255L), literal((byte) 2), literal(BigInteger.valueOf(7)), literal((short) 1000)));
    eq("huge", literal(new BigInteger("123456789012345678901234567890")));
    eq(List.of("milli", "milli", "float", "double"), List.of(literal(0.001), literal(0.001f), literal(255f), literal(255.0)));
    eq("escapes", literal(new StringBuilder("A\u00e9\ud83d\ude00\u001b")));
    eq(List.of("7", "ranged", "Ada", "one", "v"), List.of(literal("id:7"), literal(20), literal(new Secret("Ada")), literal(new TreeMap<>(Map.of(1L, "one"))), literal(Map.of("k", "v"))));
    eq(List.of("pair", "pair", "other"), List.of(literal(new Point(0, 5)), literal(Map.entry(0, 5)), literal(new Point(5, 0))));
    eq("runs", literal((Runnable) () -> {}));
    eq(List.of("binary 9", "binary 9"), List.of(literal(bytes('P', 9)), literal(ByteBuffer.wrap(bytes('P', 9)))));
    eq(List.of("byte", "other"), List.of(literal(-128L), literal(-129L)));
    eq("s1", keyed(Map.of(Size.EXTRA_LARGE, 1), Map.of(7L, "s")));
    eq("bare", keyed(new EnumMap<>(Map.of(Size.SMALL, 1)), Map.of()));
    eq("same", same(List.of(1, Map.of("a", new int[] {2})), List.of(1L, Map.of("a", new long[] {2}))));
    eq(List.of("same", "strict", "strict", "loose", "loose"), List.of(same(Double.NaN, Double.NaN), same(0.0, -0.0), same(new BigDecimal("1.0"), BigDecimal.ONE), same(1, 1.0), same(List.of(1), List.of(1.0))));
    eq(List.of("less", "less", "more", "more"), List.of(same("\uffee", "\ud83d\ude00"), same(Size.SMALL, Size.EXTRA_LARGE), same((1L << 53) + 1, 0x1p53), same(EPOCH.plusDays(1), EPOCH)));
    eq(List.of("apart", "apart", "apart", "apart"), List.of(same(1, "1"), same(null, 1), same(Double.NaN, 1), same(EPOCH, Duration.ZERO)));
    eq(List.of("ancient", "before", "on"), List.of(when(EPOCH.minusDays(1), null), when(EPOCH, EPOCH.plusDays(1)), when(EPOCH, LocalDate.of(1970, 1, 1))));
    eq(List.of("admin", "brief", "signs"), List.of(guarded("root", null), guarded("ab", List.of()), guarded("abc", List.of(new Point(1, 1)))));
    eq(List.of("signs", "plain"), List.of(guarded("abc", List.of(new Point(1, -1), new Point(3, 0))), guarded("abc", List.of(new Point(1, -1)))));
    eq(List.of(1, 3, 3, 2, 4), List.of(order(1, true), order(2, false), order(2, true), order(6, true), order(5, true)));
    eq(List.of("b", "b", "b", "d"), calls);
    eq("raw -1", wide(bytes(1, 255, 255, 255, 255, 255, 255, 255, 255)));
    eq("big -2", wide(bytes(2, 254, 255, 255, 255, 255, 255, 255, 255, 255)));
    eq(List.of("sized 2", "junk"), List.of(wide(bytes(3, 0, 0, 0, 1, 8, 9, 10)), wide(bytes(3, 255, 255, 255, 255, 8))));
    eq(List.of("dynamic 5", "dynamic 0", "junk"), List.of(wide(bytes(4, 3, 0xA0)), wide(bytes(4, 0)), wide(bytes(4, 9, 1))));
    eq("odd 18", wide(bytes(0x51, 0x2F)));
    eq("1.5 2.0", wide(bytes(6, 0x3E, 0, 0, 0, 0, 0, 0, 0, 0, 0x40)));
    eq("junk", wide(bytes(6, 0x7E, 0, 0, 0, 0, 0, 0, 0, 0, 0x40)));
    eq(List.of("fits", "junk", "junk"), List.of(wide(bytes(7, 0, 0, 0, 0, 0, 0, 0, 1, 9)), wide(bytes(7, 0x20, 0, 0, 0, 0, 0, 0, 1, 9)), wide(bytes(7, 255, 255, 255, 255, 255, 255, 255, 255))));
    eq(List.of("text 8364", "junk"), List.of(wide(bytes(0x89, 0xC3, 0xA9, 0xE2, 0x82, 0xAC, 10)), wide(bytes(0x89, 0xC3, 0xA9, 0xC0, 0x80, 10))));
    eq(List.of("free", "offer", "tenth", "usual"), List.of("0.00", "9.9", "0.1", "1").stream().map(p -> price(new BigDecimal(p))).toList());
  }
}
