package dev.clause.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Seeded choices. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  <T> T pick(List<? extends T> options) {
    return options.get(below(options.size()));
  }

  <T> List<T> several(int count, Supplier<T> source) {
    List<T> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(source.get());
    }
    return items;
  }
}
