package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** No type that can be written is within these methods' bounds, so their calls leave it to Java. */
public class SelfBoundedCall {
  static <X extends CharSequence & Comparable<X>> String of(X text) { return "bounded"; }
  static <X> String of(X any) { return "any"; }
  static <E extends Enum<E>> String constant(Enum<E> constant) { return "enum"; }
  static String constant(Comparable<?> any) { return "comparable"; }
  static String list(int number) { return "int"; }
  static String list(Collection<?> any) { return "collection"; }
  static <X extends java.io.Serializable & List<?>> String list(X list) { return "list"; }
  static String plain(Object any) { return "object"; }
  static String plain(String text) { return "string"; }

  @Head(otherwise = "'none'")
  @Clause("0, _ -> of(nil)")
  @Clause("1, _ -> constant(nil)")
  @Clause("2, _ -> Comparator.naturalOrder().toString()")
  @Clause("3, nil = x -> plain(x)")
  @Clause("4, _ -> plain(nil)")
  @Clause("5, _ -> list(nil)")
  static String call(int which, Object value) { return SelfBoundedCallDispatcher.call(which, value); }

  public static void main(String[] args) throws Exception {
    eq("bounded", call(0, null));
    eq("enum", call(1, null));
    eq(Comparator.naturalOrder().toString(), call(2, null));
    eq("object", call(3, null));
    eq("string", call(4, null));
    eq("list", call(5, null));
  }
}
