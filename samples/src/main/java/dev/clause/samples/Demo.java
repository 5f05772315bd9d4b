package dev.clause.samples;

import dev.clause.samples.Simplifier.Add;
import dev.clause.samples.Simplifier.Mul;
import dev.clause.samples.Simplifier.Num;
import dev.clause.samples.Simplifier.Var;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Prints a line or two from each sample. */
public final class Demo {
  private Demo() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    Door door = new Door("1234");
    Var x = new Var("x");
    Stream.of(
            GreeterDispatcher.hello(new Greeter.Person("Ada", 36)),
            GreeterDispatcher.hello(new Greeter.Robot(7)),
            Simplifier.simplify(new Add(new Mul(new Num(1), x), new Add(x, new Num(0)))),
            Webhooks.receive("push", "{\"ref\": \"refs/tags/v1.2\"}"),
            SignUp.validate(Map.of("email", "ada@example.org", "age", 36)),
            SignUp.validate(Map.of("email", "ada@example.org", "age", 12)),
            List.of(door.handle(new Door.Code("0000")), door.handle(new Door.Code("1234"))),
            ImageHeader.parse(HexFormat.of().parseHex("47494638396140013c00")),
            RecursionDispatcher.factorial(25),
            Recursion.merge(List.of(1, 4, 9), List.of(2, 3, 10)))
        .forEach(System.out::println);
  }
}
