package dev.clause.samples;

import dev.clause.FunctionClauseException;
import dev.clause.samples.Simplifier.Add;
import dev.clause.samples.Simplifier.Mul;
import dev.clause.samples.Simplifier.Num;
import dev.clause.samples.Simplifier.Var;
import dev.clause.samples.orders.OrderService;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Shows an input and the answer for each sample, and then a call that fails. */
public final class Demo {
  private Demo() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    show("Greeter", new Greeter.Person("Ada", 36), GreeterDispatcher::hello);
    Var x = new Var("x");
    show("Simplifier", new Add(new Mul(new Num(1), x), x), Simplifier::simplify);
    show(
        "SignUp",
        new TreeMap<String, Object>(Map.of("email", "ada@example.org", "age", 12)),
        SignUp::validate);
    show(
        "ImageHeader",
        "47494638396140013c00",
        hex -> ImageHeader.parse(HexFormat.of().parseHex(hex)));
    show("Recursion", 25, RecursionDispatcher::factorial);
    OrderService service = new OrderService();
    for (String request :
        List.of(
            "POST /orders {\"country\": \"DE\", \"cents\": 1000}",
            "POST /payments {\"type\": \"paid\", \"order\": \"/orders/1\", \"amount\": 1490}")) {
      String[] parts = request.split(" ", 3);
      show("OrderService", request, unused -> service.handle(parts[0], parts[1], parts[2]));
    }
    try {
      RecursionDispatcher.factorial(-1);
    } catch (FunctionClauseException failed) {
      System.out.println("\nA call that fails says why:\n" + failed.getMessage());
    }
  }

  private static <T> void show(String sample, T input, Function<T, Object> function) {
    System.out.printf("%-13s %s%n%13s %s%n", sample, input, "->", function.apply(input));
  }
}
