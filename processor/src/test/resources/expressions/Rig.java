import java.math.BigDecimal;

/** What random expressions call, and what their meanings in a guard are written with. */
class Rig {
  /** Exact arithmetic and Java's differ here, so the case says nothing. */
  static final class Overflow extends Error {
    private static final long serialVersionUID = 1L;
  }

  static final int SMALL = 100;
  static final StringBuilder trace = new StringBuilder();
  static int ticks;

  private static <T> T note(String type, T value) {
    ticks++;
    trace.append(type).append(value != null && value.getClass().isArray() ? "array" : value).append(';');
    return value;
  }

  static boolean seen(boolean value) { return note("boolean ", value); }
  static byte seen(byte value) { return note("byte ", value); }
  static short seen(short value) { return note("short ", value); }
  static char seen(char value) { return (char) (int) note("char ", (int) value); }
  static int seen(int value) { return note("int ", value); }
  static long seen(long value) { return note("long ", value); }
  static float seen(float value) { return note("float ", value); }
  static double seen(double value) { return note("double ", value); }
  static Object seen(Object value) { return note("Object ", value); }

  private static long exact(long wrapped, BigDecimal value) {
    if (value.compareTo(BigDecimal.valueOf(wrapped)) != 0) throw new Overflow();
    return wrapped;
  }

  static int plus(int a, int b) { return (int) exact(a + b, decimal(a).add(decimal(b))); }
  static int minus(int a, int b) { return (int) exact(a - b, decimal(a).subtract(decimal(b))); }
  static int times(int a, int b) { return (int) exact(a * b, decimal(a).multiply(decimal(b))); }
  static long plus(long a, long b) { return exact(a + b, decimal(a).add(decimal(b))); }
  static long minus(long a, long b) { return exact(a - b, decimal(a).subtract(decimal(b))); }
  static long times(long a, long b) { return exact(a * b, decimal(a).multiply(decimal(b))); }
  static float over(float a, float b) { return a / (float) divisor(b); }
  static double over(double a, double b) { return a / divisor(b); }
  static double plusAsDoubles(double a, double b) { return a + b; }
  static double minusAsDoubles(double a, double b) { return a - b; }
  static double timesAsDoubles(double a, double b) { return a * b; }
  static double overAsDoubles(double a, double b) { return a / divisor(b); }

  private static double divisor(double value) {
    if (value == 0) throw new ArithmeticException();
    return value;
  }

  private static Number number(Object value) {
    return value instanceof Character c ? (Number) (int) c : (Number) value;
  }

  private static BigDecimal decimal(Number value) {
    if (!(value instanceof Double || value instanceof Float)) return BigDecimal.valueOf(value.longValue());
    double real = value.doubleValue();
    return Double.isInfinite(real) ? BigDecimal.valueOf((long) Math.signum(real), -999) : new BigDecimal(real);
  }

  /** By value, with no rounding. Null equals nothing, and has no order. */
  static boolean compare(Object left, String operator, Object right) {
    boolean isEquality = operator.equals("==") || operator.equals("!=");
    if (isEquality && (left == null || right == null || left instanceof Boolean)) {
      return java.util.Objects.equals(left, right) == operator.equals("==");
    }
    if (Double.isNaN(number(left).doubleValue()) | Double.isNaN(number(right).doubleValue())) return operator.equals("!=");
    int order = decimal(number(left)).compareTo(decimal(number(right)));
    return operator.equals("!=") ? order != 0 : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }
}
