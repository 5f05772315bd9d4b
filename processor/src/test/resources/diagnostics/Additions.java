import dev.clause.*;
import java.util.*;

abstract class Additions {
  sealed interface Shape {}
  record Circle(int radius) implements Shape {}
  record Dot() implements Shape {}
  int limit;
  java.sql.Connection connection;
  javax.management.MBeanServer server;
  javax.naming.directory.Attributes attributes;

  static boolean two(String a, Object b) { return true; }
  static boolean two(Object a, String b) { return true; }
  static int size(String text) { return 0; }
  static void log(String text) {}

  @Head
  @Clause("2, _ -> [n]")
  @Clause("3, _ -> 'text'")
  @Clause("4, _ -> throw n")
  @Clause("5, _ -> shape.radius")
  @Clause("6, _ -> this.hashCode()")
  @Clause("7, _ -> new Shape().hashCode()")
  @Clause("8, _ -> StringBuilder('a').length()")
  @Clause("9, _ -> log('a')")
  @Clause(pattern = "10, _ -> 1", guard = "true -> 2")
  @Clause(value = "11, _ -> 1", function = "other")
  @Clause("12, _")
  static int results(int n, Shape shape) { return 0; }
  @Clause("_ -> 1") static int body() { return 0; }

  @Head(otherwise = "n") abstract void effect(int n);
  @Head(match = "m", otherwise = "0") abstract int unknown(int n);
  @Head(match = "count, count", otherwise = "0") abstract int twice(int count);

  @Head abstract int calls(String s, Object o, Shape shape);
  @Clause("s, _, _ when two(s, s)") int ambiguous() { return 0; }
  @Clause("_, _, _ when two(1, 2)") int none() { return 0; }
  @Clause("s, _, _ when s.length().foo()") int primitive() { return 0; }
  @Clause("_, o, _ when o.frobnicate()") int method() { return 0; }
  @Clause("_, o, _ when frobnicate(o)") int function() { return 0; }
  @Clause("_, o, _ when o instanceof String t") int binding() { return 0; }
  @Clause("_, o instanceof String, _") int inPattern() { return 0; }
  @Clause("^later, later, _") int pin() { return 0; }
  @Clause("_, [^later, later], _") int pinInside() { return 0; }
  @Clause("_, final String t, _") int isFinal() { return 0; }
  @Clause("_, String T, _") int capital() { return 0; }
  @Clause("_, List<int> _, _") int arguments() { return 0; }
  @Clause("_, List<String> _, _") int unchecked() { return 0; }
  @Clause("_, Attribute _, _") int twoTypes() { return 0; }
  @Clause("_, %Vault{code: 1}, _") int hidden() { return 0; }
  @Clause("_a <> '=' <> _b, _, _") int open() { return 0; }
  @Clause("~w(a b), _, _") int sigil() { return 0; }
  @Clause("~r/a, _, _") int unclosed() { return 0; }
  @Clause("~r/a/g, _, _") int flag() { return 0; }
  @Clause("~r/a{2,1}/, _, _") int regex() { return 0; }
  @Clause("~r/(?<year>a)/, _, _") int group() { return 0; }
  @Clause("frobnicate(_), _, _") int view() { return 0; }
  @Clause("two(_), _, _") int notAView() { return 0; }
  @Clause("size(_, _), _, _") int positions() { return 0; }

  @Head abstract int json(com.fasterxml.jackson.databind.JsonNode node);
  @Clause("%{action: _}") int key() { return 0; }
}

class Vault { private int code; }
