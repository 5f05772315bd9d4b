package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.generators.Dice;
import dev.clause.processor.generators.Naive;
import dev.clause.processor.generators.RandomFunction;
import dev.clause.processor.generators.RandomProgram;
import dev.clause.processor.generators.Sort;
import dev.clause.processor.generators.World;
import dev.clause.processor.harness.MethodSizes;
import dev.clause.processor.harness.Toolchain;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class DispatchPropertyTest {
  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theDispatcherAgreesWithTryingClausesInTurn(@ForAll long seed) {
    for (Toolchain toolchain : Toolchain.values()) {
      World world = new World(new Dice(seed), false);
      Dice dice = world.dice;
      List<RandomFunction> functions = new ArrayList<>();
      while (functions.size() < 12) {
        List<Sort> sorts = dice.several(1 + dice.below(3), () -> world.sort(2));
        // Now and then a function is large enough to be split over several methods.
        functions.add(
            new RandomFunction(
                world, "f" + functions.size(), sorts, dice.oneIn(20) ? 70 : 1 + dice.below(10)));
      }
      RandomProgram program = new RandomProgram(world, functions, false, toolchain);
      assertThat(MethodSizes.largest(program.build)).isLessThan(8000);
      functions.forEach(function -> compare(world, program, function));
    }
  }

  private static void compare(World world, RandomProgram program, RandomFunction function) {
    for (int call = 0; call < 200; call++) {
      List<Object> arguments =
          function.sorts.stream().map(sort -> world.value(sort, 2, program.loader)).toList();
      List<Object> expected = function.interpret(arguments);
      String shown = Naive.show(arguments);
      String actual = Naive.show(program.dispatch(function, arguments));
      boolean condemned =
          expected != null && program.isReportedDead(function, (Integer) expected.get(0));
      if (condemned
          || !actual.equals(Naive.show(expected))
          || !shown.equals(Naive.show(arguments))) {
        assertWithMessage(
                "%s\ncalled with %s = %s\nexpected %s%s, got %s",
                program.describe(world, function),
                arguments,
                shown,
                Naive.show(expected),
                condemned ? " (reported dead)" : "",
                actual)
            .fail();
      }
    }
  }
}
