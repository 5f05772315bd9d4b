package dev.clause.processor.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Seeded choices. */
public final class Dice {
  private final Random random;

  public Dice(long seed) {
    random = new Random(seed);
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  public <T> T pick(List<? extends T> options) {
    return options.get(below(options.size()));
  }

  public <T> List<T> several(int count, Supplier<T> source) {
    List<T> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(source.get());
    }
    return items;
  }
}
