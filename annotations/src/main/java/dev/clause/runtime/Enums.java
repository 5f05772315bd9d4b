package dev.clause.runtime;

import java.util.List;

/** Lets a dispatcher switch on an enum without depending on the order of its constants. */
public final class Enums {
  private Enums() {}

  /**
   * For each ordinal, the position of its constant among the names, counted from 1; or 0 for a
   * constant that is not among them. Spaces separate the names.
   */
  public static int[] numbers(Enum<?>[] constants, String names) {
    List<String> known = List.of(names.split(" ", -1));

    int[] numbers = new int[constants.length];
    for (int i = 0; i < constants.length; i++) {
      numbers[i] = known.indexOf(constants[i].name()) + 1;
    }
    return numbers;
  }
}
