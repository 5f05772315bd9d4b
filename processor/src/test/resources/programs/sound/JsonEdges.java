package cases;

import static cases.Check.*;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.*;
import com.google.gson.*;
import dev.clause.*;
import java.math.*;
import java.util.*;

/** Trees that no parser gives, and numbers that a double cannot hold. */
public class JsonEdges {
  @Clauses("""
      [nil]             -> 'null'
      ['a' <> _]        -> 'text'
      [1.1]             -> 'literal'
      [BigDecimal _]    -> 'decimal'
      _                 -> 'other'
      """)
  static String kind(JsonNode node) { return JsonEdgesDispatcher.kind(node); }

  @Clauses("""
      [x, x]             -> 'same'
      [x, y] when x == y -> 'equal'
      _                  -> 'other'
      """)
  static String pair(JsonElement element) { return JsonEdgesDispatcher.pair(element); }

  @Head(otherwise = "0")
  @Clause("Map<?, ?> _ -> 1") // expect: warning unreachable
  @Clause("x when is_tuple(x) -> 2") // expect: warning unreachable
  @Clause("List<JsonNode> items -> items.size()")
  static int never(JsonNode node) { return JsonEdgesDispatcher.never(node); }

  static JsonNode array(JsonNode item) { return JsonNodeFactory.instance.arrayNode().add(item); }

  public static void main(String[] args) {
    eq("null", kind(array(new TextNode(null))));
    eq("literal", kind(array(new FloatNode(1.1f))));
    eq("decimal", kind(array(new DecimalNode(new BigDecimal("1e10000")))));
    eq("other", kind(array(new DecimalNode(new BigDecimal("1e10001")))));
    eq("other", pair(new Gson().fromJson("[9007199254740992, 9007199254740993]", JsonElement.class)));
    eq("same", pair(new Gson().fromJson("[{a: 1.50, b: '}'}, {b: '}', a: 15e-1}]", JsonElement.class)));
    eq("equal", pair(new Gson().fromJson("[[100], [1e2]]", JsonElement.class)));
    eq(1, never(array(NullNode.instance)));
  }
}
