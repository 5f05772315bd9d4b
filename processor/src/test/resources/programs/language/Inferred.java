package cases;

import dev.clause.*;
import java.util.*;

/** Signatures without a head. */
public class Inferred {
  sealed interface Visitor {}
  record Person(String name, int age) implements Visitor {}
  record Robot(long serial) implements Visitor {}
  interface Animal {}
  static class Cat implements Animal {}
  static class Dog implements Animal {}
  enum Color { RED, GREEN }
  @Clause(pattern="%<name: n> = person", guard="is_binary(n)") static String m(String n, Map<String, Object> person) { return n; }
  @Clause(pattern="%<name: n> = person", guard="is_binary(n)") static String o(String n, Object person) { return n; }
  @Clause(pattern="%<name: n> = person", guard="is_binary(n)") static String u(String n) { return n; } // expect: warning unused
  @Clause("%Cat{}") static Cat pet() { return new Cat(); }
  @Clause("d") static Dog pet(Dog d) { return d; }
  @Clause("Color.RED") static int col() { return 1; } @Clause(":green") static int col(int... none) { return 2; } // expect: error unbound
  @Clause("c") static String ch(char c) { return "c"; }
  @Clause("b") static String ch(byte b) { return "b"; }
  @Clause("[]") static <T> Optional<T> first() { return Optional.empty(); }
  @Clause("[h | _] = l") static <T> Optional<T> first(T h, List<T> l) { return Optional.of(h); }
  @Clause("<<1, r::binary>>") static int bin(byte[] r) { return r.length; }
  @Clause("{:person, _, a} = v") static int tg(int a, Visitor v) { return a; }
  @Clause("%Robot{}") static int tg() { return 0; }
  @Clause("0") static void vo() {}
  @Clause("n") static void vo(int n) {}
  @Clause("'a'") static List<String> ls() { return List.of(); }
  @Clause("s") static ArrayList<String> ls(String s) { return new ArrayList<>(); }
  @Clause("true") static Integer bx() { return 1; }
  @Clause("b") static int bx(boolean b) { return 2; }
  static void use() { Animal a = InferredDispatcher.pet((Animal) null); Optional<String> s = InferredDispatcher.first(List.of("a")); List<String> l = InferredDispatcher.ls(""); int n = InferredDispatcher.bx(true) + InferredDispatcher.bin(new byte[0]); InferredDispatcher.vo(1); InferredDispatcher.m(Map.of()); InferredDispatcher.ch('a'); }
}
