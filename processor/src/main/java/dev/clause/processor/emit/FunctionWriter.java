package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.CheckedClass;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.CheckedFunction.Outcome;
import dev.clause.processor.model.Signature;
import dev.clause.processor.plan.Plan;
import dev.clause.processor.plan.Planner;
import dev.clause.processor.plan.Sizes;
import dev.clause.processor.plan.Splitter;
import dev.clause.processor.types.JavaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the methods that dispatch one function. */
final class FunctionWriter {

  /** What a method does with a clause's result. */
  private enum Mode {
    /** Returns it. */
    DIRECT,
    /** Returns it as a tail, for a caller further up to run. */
    STEP,
    /** Returns it, or goes round again if it is a tail call of this same function. */
    LOOP
  }

  private record Method(Statics.Holder holder, String name) {}

  private final Frame frame;
  private final TypeNames types;

  private final CheckedFunction function;
  private final Signature signature;
  private final List<Method> partMethods = new ArrayList<>();
  private final FailureWriter failure;
  private final @Nullable TailWriter tails;
  private final ResultWriter results;

  /** The parts that are passed a class's number. */
  private final Set<Integer> numbered = new HashSet<>();

  FunctionWriter(
      Frame frame, CheckedClass owner, CheckedFunction function, @Nullable TailWriter tails) {
    this.frame = frame;
    this.types = frame.types;
    this.failure = new FailureWriter(frame, owner, function);
    this.function = function;
    this.signature = function.signature();
    this.tails = tails;
    this.results = new ResultWriter(frame, function, tails);
  }

  /** Adds the methods that the function needs, and gives the body of its public one. */
  CodeBlock write() {
    Sizes sizes = new Sizes(this::sizeOf, frame.parameters.size());
    Plan whole = Planner.plan(function.rows());
    results.write(whole.rowsRun());
    List<Plan> parts = Splitter.split(whole, sizes);
    for (Plan part : parts) {
      if (part instanceof Plan.Table table) {
        table.methods().forEach(method -> numbered.add(method.part()));
        // Named now, so that no variable takes the name.
        frame.classNumber.get();
      }
      Statics.Holder holder = frame.statics.holderFor(sizes.of(part) * (tails == null ? 1 : 2));
      String suffix =
          tails != null && partMethods.isEmpty() ? "Step" : "Part" + (partMethods.size() + 1);
      partMethods.add(
          new Method(holder, frame.statics.methodNames.fresh(signature.name() + suffix)));
    }
    boolean inPlace = partMethods.get(0).holder.equals(frame.statics.top());
    for (int i = tails == null && inPlace ? 1 : 0; i < parts.size(); i++) {
      Method method = partMethods.get(i);
      TypeName result = tails == null ? types.of(signature.result()) : tails.stepType();
      method.holder.helpers.add(
          frame
              .method(method.name, result)
              .addModifiers(Modifier.PRIVATE)
              .addParameters(frame.parameters)
              .addParameters(i == 0 ? List.of() : frame.memo.parameters())
              .addParameters(
                  numbered.contains(i)
                      ? List.of(
                          ParameterSpec.builder(TypeName.INT, frame.classNumber.get()).build())
                      : List.of())
              .addCode(
                  body(
                      parts.get(i),
                      i == 0,
                      tails == null ? Mode.DIRECT : Mode.STEP,
                      frame.newScope()))
              .build());
    }
    CodeBlock.Builder out = CodeBlock.builder();
    if (tails == null) {
      return inPlace
          ? body(parts.get(0), true, Mode.DIRECT, frame.newScope())
          : giveBack(callOf(0), signature.result(), out).build();
    }
    boolean loops = inPlace && parts.size() == 1;
    tails.addCallClass(
        function.answers().stream()
            .filter(answer -> loops && answer.outcome() == Outcome.TAIL)
            .flatMap(answer -> answer.reads().stream())
            .toList(),
        arguments -> frame.call(partMethods.get(0).holder, partMethods.get(0).name, arguments));
    if (loops) {
      return tails.loop(scope -> body(parts.get(0), true, Mode.LOOP, scope));
    }
    return giveBack(tails.run(callOf(0)), signature.result(), out).build();
  }

  private int sizeOf(Plan.Run run) {
    int arguments = 0;
    for (Term read : function.answers().get(run.row()).reads()) {
      arguments += 6 + Sizes.of(read);
    }
    return 12 + arguments + (tails == null ? 0 : 2 * arguments + 40 + 60 * frame.parameters.size());
  }

  private Code callOf(int part) {
    List<Code> arguments = new ArrayList<>(frame.arguments());
    if (part > 0) {
      frame.memo.parameters().forEach(memo -> arguments.add(Code.primary("$L", memo.name())));
    }
    if (numbered.contains(part)) {
      arguments.add(Code.primary("$L", frame.classNumber.get()));
    }
    return frame.call(partMethods.get(part).holder, partMethods.get(part).name, arguments);
  }

  /** Returns a value, or evaluates it and then returns if there is none. */
  static CodeBlock.Builder giveBack(@Nullable Code value, JavaType type, CodeBlock.Builder out) {
    if (value == null) {
      return out.addStatement("return");
    }
    return type.isVoid()
        ? out.addStatement("$L", value.block()).addStatement("return")
        : out.addStatement("return $L", value.block());
  }

  private CodeBlock body(Plan plan, boolean isFirst, Mode mode, Scope outermost) {
    CodeBlock.Builder out = CodeBlock.builder();
    frame.memo.startMethod();
    if (isFirst) {
      frame.memo.declare(out);
    }
    readFields(outermost, plan, out);
    JavaType returned = mode == Mode.STEP ? frame.world.object() : signature.result();
    PlanWriter.Exits exits =
        new PlanWriter.Exits() {
          @Override
          public void run(Plan.Run run, Scope scope, CodeBlock.Builder code) {
            runRow(run.row(), mode, scope, code);
          }

          @Override
          public void jump(Plan.Jump jump, CodeBlock.Builder code) {
            giveBack(callOf(jump.part()), returned, code);
          }

          @Override
          public boolean isConstant(Plan.Run run) {
            return mode != Mode.STEP && givesConstant(run);
          }

          @Override
          public void choose(
              Code condition, Plan.Run yes, Plan.Run no, Scope scope, CodeBlock.Builder code) {
            quote(yes.row(), code);
            quote(no.row(), code);
            code.addStatement(
                "return $L ? $L : $L",
                condition.at(Code.Level.COMPARISON).block(),
                results.call(yes.row(), scope).block(),
                results.call(no.row(), scope).block());
          }
        };
    new PlanWriter(frame, function, exits, out)
        .write(
            plan,
            outermost,
            plan.canFail() && !function.isPartial() ? failure.passed() : List.of());
    if (plan.canFail() && function.isPartial()) {
      finish(types.call(Optional.class, "empty"), signature.result(), mode, out);
    } else if (plan.canFail()) {
      out.addStatement(
          "throw $L", failure.call(outermost, partMethods.size() == 1 && tails == null).block());
    }
    return out.build();
  }

  /**
   * A subject that is a field is read at the start: that has no effect, and is plainer than a memo.
   */
  private void readFields(Scope scope, Plan plan, CodeBlock.Builder out) {
    for (Term subject :
        partMethods.size() == 1 && !(plan instanceof Plan.Run)
            ? function.subjects()
            : List.<Term>of()) {
      if (subject instanceof Term.Member field && !field.accessor().isMethod()) {
        CodeBlock value = frame.terms.of(subject, scope).block();
        out.addStatement(
            "$T $L = $L", types.of(JavaType.of(subject)), scope.declare(subject), value);
      }
    }
  }

  private boolean givesConstant(Plan.Run run) {
    CheckedFunction.Answer answer = function.answers().get(run.row());
    return answer.outcome() == Outcome.RETURNED
        && answer.value() instanceof Term.Constant
        && answer.reads().stream().allMatch(Term.Argument.class::isInstance);
  }

  private void quote(int row, CodeBlock.Builder out) {
    CheckedFunction.Clause clause = function.clauses().get(function.rows().get(row).clause());
    out.add(
        "// $L\n",
        AsciiSource.inComment(
            clause.text().isEmpty()
                ? (function.subjects().isEmpty() ? "no arguments" : "_")
                : clause.text()));
  }

  private void runRow(int row, Mode mode, Scope scope, CodeBlock.Builder out) {
    quote(row, out);
    CheckedFunction.Answer answer = function.answers().get(row);
    Term call = answer.inputs() == null ? answer.value() : null;
    Code code =
        call == null ? results.call(row, scope) : results.valueOf(call, answer.outcome(), scope);
    if (answer.outcome() == Outcome.TAIL && mode == Mode.LOOP) {
      Objects.requireNonNull(tails).goRound(code, scope, out);
    } else if (answer.outcome() == Outcome.TAIL) {
      out.addStatement("return $L", code.block());
    } else if (call != null && answer.outcome() == Outcome.WRAPPED_IN_OPTIONAL) {
      finish(types.call(Optional.class, "ofNullable", code), signature.result(), mode, out);
    } else {
      finish(
          code,
          call == null || signature.result().isVoid() ? signature.result() : JavaType.of(call),
          mode,
          out);
    }
  }

  private void finish(@Nullable Code value, JavaType type, Mode mode, CodeBlock.Builder out) {
    if (mode == Mode.STEP) {
      Objects.requireNonNull(tails).done(value, type, out);
    } else {
      giveBack(value, type, out);
    }
  }
}
