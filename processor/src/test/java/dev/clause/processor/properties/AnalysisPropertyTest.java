package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.generators.Dice;
import dev.clause.processor.generators.Naive;
import dev.clause.processor.generators.RandomFunction;
import dev.clause.processor.generators.RandomProgram;
import dev.clause.processor.generators.Sort;
import dev.clause.processor.generators.Sort.Plain;
import dev.clause.processor.generators.World;
import dev.clause.processor.harness.Toolchain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Checks the analysis by brute force, over domains that are small but tell all clauses apart. */
class AnalysisPropertyTest {
  private static final List<Sort> SCALARS =
      List.of(
          Plain.INT,
          Plain.BOXED_INT,
          Plain.DOUBLE,
          Plain.BOXED_DOUBLE,
          Plain.BOOLEAN,
          Plain.BOXED_BOOLEAN,
          Plain.COLOR,
          Plain.STRING);
  private static final List<Sort> STRUCTURES =
      List.of(
          Plain.SHAPE,
          new Sort.ListOf(Plain.BOXED_BOOLEAN),
          new Sort.MapOf(Plain.BOXED_BOOLEAN),
          new Sort.OptionalOf(Plain.COLOR));

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void exactlyTheClausesThatNeverRunAreDeadAndExactlyTheFunctionsThatNeverThrowAreTotal(
      @ForAll long seed) {
    World world = new World(new Dice(seed), true);
    List<RandomFunction> functions = functions(world);
    ClassLoader types = new RandomProgram(world, List.of(), false, Toolchain.JAVAC).loader;
    List<RandomProgram> programs =
        Stream.of(Toolchain.values())
            .map(each -> new RandomProgram(world, functions, true, each))
            .toList();
    for (RandomFunction function : functions) {
      Set<Object> chosen = new HashSet<>();
      boolean throwsWithoutNull = false;
      for (List<Object> arguments : world.product(function.sorts, types)) {
        List<Object> result = function.interpret(arguments);
        if (result != null) {
          chosen.add(result.get(0));
        }
        throwsWithoutNull |= result == null && !Naive.show(arguments).contains("null");
      }
      for (RandomProgram program : programs) {
        String source = program.describe(world, function);
        for (int clause = 0; clause < function.clauseCount(); clause++) {
          assertWithMessage("%s\nclause %s is dead", source, clause)
              .that(program.isReportedDead(function, clause))
              .isEqualTo(!chosen.contains(clause));
        }
        assertWithMessage("%s\nis total", source)
            .that(program.missingCases(function).isEmpty())
            .isEqualTo(!throwsWithoutNull);
      }
    }
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void missingCasesCompileWhenPastedAndCloseTheGap(
      @ForAll long seed, @ForAll boolean total, @ForAll Toolchain toolchain) {
    World world = new World(new Dice(seed), true);
    List<RandomFunction> open = new ArrayList<>(functions(world));
    while (!open.isEmpty()) {
      RandomProgram program = new RandomProgram(world, open, total, toolchain);
      for (RandomFunction function : List.copyOf(open)) {
        List<String> cases = program.missingCases(function);
        assertWithMessage(program.describe(world, function))
            .that(cases)
            .containsNoneIn(function.pasted);
        boolean listedAll = !function.pasted.isEmpty() && function.pasted.size() % 5 != 0;
        assertWithMessage("%s\nstill misses %s", program.describe(world, function), cases)
            .that(listedAll && !cases.isEmpty())
            .isFalse();
        function.pasted.addAll(cases);
        if (cases.isEmpty()) {
          open.remove(function);
        }
      }
    }
  }

  private static List<RandomFunction> functions(World world) {
    Dice dice = world.dice;
    List<RandomFunction> functions = new ArrayList<>();
    while (functions.size() < 16) {
      Sort first = dice.pick(SCALARS);
      List<Sort> sorts =
          dice.oneIn(2)
              ? dice.several(1 + dice.below(3), () -> dice.oneIn(4) ? dice.pick(SCALARS) : first)
              : List.of(
                  dice.pick(STRUCTURES),
                  dice.oneIn(3)
                      ? Plain.SHAPE
                      : dice.pick(List.of(Plain.BOOLEAN, Plain.COLOR, Plain.BOXED_INT)));
      functions.add(new RandomFunction(world, "f" + functions.size(), sorts, 2 + dice.below(7)));
    }
    return functions;
  }
}
