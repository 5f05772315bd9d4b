package dev.clause.processor.lower.guards;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each function that is built into guards means, for people. */
public final class BuiltIns {
  private static final Map<String, String> ENTRIES =
      read(
          """
      abs(number): the number without its sign
      band(a, b): the bitwise and of two integers
      bor(a, b): the bitwise or of two integers
      bsl(a, bits): the integer shifted left, which never overflows
      bsr(a, bits): the integer shifted right, keeping its sign
      bxor(a, b): the bitwise exclusive or of two integers
      byte_size(binary): the number of bytes in a binary, or in a string as UTF-8
      ceil(number): the least integer that is not below the number
      div(a, b): integer division, truncated towards zero; fails if b is 0
      elem(tuple, index): a record's component or an entry's part, counted from 0
      floor(number): the greatest integer that is not above the number
      hd(list): the first element; fails on an empty list
      is_atom(value): whether it is an enum constant, a boolean or null
      is_binary(value): whether it is a String, a byte[] or a ByteBuffer
      is_boolean(value): whether it is true or false
      is_float(value): whether it is a floating-point number
      is_integer(value): whether it is an integer of any width
      is_list(value): whether it is a List, or an array that is declared as one
      is_map(value): whether it is a Map or a record
      is_map_key(map, key): whether the map or record has the key
      is_nil(value): whether it is null
      is_number(value): whether it is a number
      is_struct(value, Type): whether it is an instance of the type; without a type, whether it is a record
      is_tuple(value): whether it is a record or a Map.Entry
      length(list): the number of elements in a list or an array
      map_size(map): the number of keys
      max(a, b): the greater of two values
      min(a, b): the lesser of two values
      rem(a, b): the remainder, which has the sign of a; fails if b is 0
      round(number): the nearest integer, with halves rounded away from zero
      tl(list): the list without its first element; fails on an empty list
      trunc(number): the number without its fraction
      tuple_size(tuple): the number of a record's components, or 2 for an entry
      """);

  private BuiltIns() {}

  private static Map<String, String> read(String lines) {
    Map<String, String> byName = new HashMap<>();
    for (String line : lines.split("\n", 0)) {
      byName.put(line.substring(0, line.indexOf('(')), line);
    }
    return Map.copyOf(byName);
  }

  public static Set<String> names() {
    return ENTRIES.keySet();
  }

  /** Null for a name that is none of these. */
  public static Meaning.@Nullable OfFunction meaningOf(String name, Span span) {
    String line = ENTRIES.get(name);
    if (line == null) {
      return null;
    }
    int colon = line.indexOf(':');
    return new Meaning.OfFunction(span, line.substring(0, colon), line.substring(colon + 2));
  }
}
