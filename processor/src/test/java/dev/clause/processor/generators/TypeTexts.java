package dev.clause.processor.generators;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Random generic types, as source. Many are not well formed. */
public final class TypeTexts {
  public static final List<String> PLAIN =
      List.of(
          "String",
          "Integer",
          "Number",
          "Object",
          "CharSequence",
          "Serializable",
          "List<String>",
          "List<Integer>",
          "int[]");
  private static final List<String> BOUNDS =
      List.of(
          "",
          "",
          "",
          " extends Number",
          " extends CharSequence",
          " extends Comparable<#>",
          " extends Comparable<? super #>",
          " extends Serializable & Comparable<#>",
          " extends Number & Comparable<#>",
          " extends List<String>",
          " extends Cloneable & List<?>");

  private final Dice dice;

  public TypeTexts(Dice dice) {
    this.dice = dice;
  }

  /** The declaration of some type variables, or nothing for none. */
  public String declare(List<String> variables) {
    return variables.isEmpty()
        ? ""
        : variables.stream()
            .map(name -> name + dice.pick(BOUNDS).replace("#", name))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  public String type(List<String> variables) {
    int roll = dice.below(8);
    if (roll < 4 && !variables.isEmpty()) {
      return dice.pick(variables);
    } else if (roll == 4) {
      return dice.pick(List.of("List", "List", "Comparable", "Optional"))
          + (dice.oneIn(8) ? "" : "<" + argument(variables) + ">");
    }
    return roll == 5 && !variables.isEmpty() ? dice.pick(variables) + "[]" : dice.pick(PLAIN);
  }

  public String argument(List<String> variables) {
    return switch (dice.below(7)) {
      case 0 -> "?";
      case 1, 2 -> "? extends " + type(variables);
      case 3 -> "? super " + type(variables);
      default -> type(variables);
    };
  }

  /** A generic class with its arguments, or now and then raw. */
  public String applied(String name, int count, Supplier<String> argument) {
    return count == 0 || dice.oneIn(12)
        ? name
        : name + "<" + String.join(", ", dice.several(count, argument)) + ">";
  }
}
