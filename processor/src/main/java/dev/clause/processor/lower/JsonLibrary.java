package dev.clause.processor.lower;

import dev.clause.processor.match.Kind;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read one library's JSON tree. Each entry is a row: all but the last are tests of a node,
 * and the last gives the value. A test is paths joined by {@code &} and {@code |}, each perhaps
 * after {@code !}. A step of a path is a method without parameters, or after a colon a static
 * method of the runtime's {@code JsonNumbers}, or after two of its {@code JsonTexts}.
 *
 * @param object gives what has {@code size()}, and {@code get(String)}, which is null for a member
 *     that is not there
 * @param integer gives a {@code Number}, as {@code real} does
 * @param asLong is read once {@code integer} has passed
 * @param array gives what has {@code get(int)} and {@code size()}
 */
record JsonLibrary(
    String node,
    String object,
    String array,
    String isNull,
    String string,
    String bool,
    String integer,
    String asLong,
    String real) {

  private static final List<JsonLibrary> ALL =
      List.of(
          jackson(
              "com.fasterxml.jackson.databind.JsonNode",
              "isNull|isMissingNode|isTextual&!textValue.::isThere",
              "isTextual textValue.::isThere textValue"),
          jackson(
              "tools.jackson.databind.JsonNode", "isNull|isMissingNode", "isString stringValue"),
          new JsonLibrary(
              "com.google.gson.JsonElement",
              "isJsonObject getAsJsonObject",
              "isJsonArray getAsJsonArray",
              "isJsonNull",
              "isJsonPrimitive getAsJsonPrimitive.isString getAsString",
              "isJsonPrimitive getAsJsonPrimitive.isBoolean getAsBoolean",
              "isJsonPrimitive getAsJsonPrimitive.isNumber getAsNumber.:isInteger getAsNumber",
              "getAsNumber.:fitsLong getAsLong",
              "isJsonPrimitive getAsJsonPrimitive.isNumber getAsNumber.:isFloat getAsNumber"));

  private static JsonLibrary jackson(String node, String isNull, String string) {
    return new JsonLibrary(
        node,
        "isObject this",
        "isArray this",
        isNull,
        string,
        "isBoolean booleanValue",
        "isIntegralNumber|isBigDecimal&numberValue.:isInteger numberValue",
        "canConvertToLong longValue",
        "isFloatingPointNumber numberValue.:isFloat numberValue");
  }

  /** The library whose nodes have this type, if any. */
  static @Nullable JsonLibrary of(JavaType type) {
    if (type.kind() != Kind.OTHER) {
      return null;
    }
    for (ClassInfo ancestor : type.info().ancestry()) {
      for (JsonLibrary library : ALL) {
        if (library.node.equals(ancestor.qualifiedName())) {
          return library;
        }
      }
    }
    return null;
  }
}
