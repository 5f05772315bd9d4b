package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.CheckedFunction.Outcome;
import dev.clause.processor.model.NamedTerm;
import dev.clause.processor.plan.Sizes;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes each result once, as a method of its own. There coverage counts it, a debugger shows its
 * variables, and a stack trace names it.
 */
final class ResultWriter {
  private static final int SIZE_OF_METHOD = 40;

  private record Method(Statics.Holder holder, String name) {}

  private final Frame frame;
  private final TypeNames types;
  private final CheckedFunction function;
  private final JavaType result;
  private final @Nullable TailWriter tails;
  private final Map<Integer, Method> byRow = new HashMap<>();

  /** A clause's rows share a method unless their variables have other types. */
  private final Map<List<Object>, Method> bySource = new HashMap<>();

  ResultWriter(Frame frame, CheckedFunction function, @Nullable TailWriter tails) {
    this.frame = frame;
    this.types = frame.types;
    this.function = function;
    this.result = function.signature().result();
    this.tails = tails;
  }

  /** Adds the methods of the rows that a plan runs, in the order of the clauses. */
  void write(Collection<Integer> rows) {
    rows.stream()
        .filter(row -> function.answers().get(row).inputs() != null)
        .sorted()
        .forEach(row -> byRow.put(row, add(row)));
  }

  /** A value of the function's own type, or for a tail, of its steps'. */
  Code call(int row, Scope scope) {
    Method method = Objects.requireNonNull(byRow.get(row));
    return frame.call(
        method.holder,
        method.name,
        function.answers().get(row).reads().stream()
            .map(input -> frame.terms.of(input, scope))
            .toList());
  }

  private Method add(int row) {
    CheckedFunction.Answer answer = function.answers().get(row);
    int number = function.rows().get(row).clause();
    Scope scope = Scope.apart(frame.statics.names.nested());
    List<ParameterSpec> parameters = parameters(Objects.requireNonNull(answer.inputs()), scope);
    CodeBlock body = body(answer, scope);
    boolean isOnlyRow =
        (row == 0 || function.rows().get(row - 1).clause() != number)
            && (row + 1 == function.rows().size()
                || function.rows().get(row + 1).clause() != number);
    return bySource.computeIfAbsent(
        isOnlyRow ? List.of(number) : List.of(number, parameters, body),
        unused -> {
          CheckedFunction.Clause clause = function.clauses().get(number);
          String name =
              frame.statics.methodNames.freshAfterDigits(
                  function.signature().name()
                      + (clause.isOtherwise() ? "Otherwise" : "Clause" + (number + 1)));
          Statics.Holder holder =
              frame.statics.holderForResult(
                  SIZE_OF_METHOD + (answer.value() == null ? 0 : Sizes.of(answer.value())));
          holder.helpers.add(
              frame
                  .method(
                      name,
                      answer.outcome() == Outcome.TAIL
                          ? Objects.requireNonNull(tails).stepType()
                          : types.of(result))
                  .addParameters(parameters)
                  .addCode(
                      "// $L\n",
                      AsciiSource.inComment((clause.text() + " " + clause.method()).strip()))
                  .addCode(body)
                  .build());
          return new Method(holder, name);
        });
  }

  private List<ParameterSpec> parameters(List<NamedTerm> inputs, Scope scope) {
    if (!frame.receiver.isEmpty()) {
      scope.names().reserve(frame.receiver);
    }
    List<ParameterSpec> parameters = new ArrayList<>();
    for (NamedTerm input : inputs) {
      String name =
          input.term() instanceof Term.Receiver
              ? frame.receiver
              : scope.names().fresh(Spellings.decapitalised(input.name()));
      scope.bind(input.term(), name);
      parameters.add(ParameterSpec.builder(types.of(JavaType.of(input.term())), name).build());
    }
    return parameters;
  }

  private CodeBlock body(CheckedFunction.Answer answer, Scope scope) {
    Term value = answer.value();
    if (value == null && result.isVoid()) {
      return CodeBlock.of("return;\n");
    }
    Code code =
        value == null
            ? types.call(Optional.class, "empty")
            : valueOf(value, answer.outcome(), scope);
    String format =
        answer.outcome() == Outcome.THROWN
            ? "throw $L"
            // On one line, so that coverage counts one.
            : answer.outcome() == Outcome.RETURNED && result.isVoid() ? "$L; return" : "return $L";
    return CodeBlock.builder()
        .addStatement(
            format,
            (answer.outcome() == Outcome.WRAPPED_IN_OPTIONAL
                    ? types.call(Optional.class, "ofNullable", code)
                    : code)
                .block())
        .build();
  }

  /** A result, or the call of a clause's method. */
  Code valueOf(Term value, Outcome outcome, Scope scope) {
    JavaType type = JavaType.of(value);
    if (type.info().hasRawSupertype()
        || type.mentions(JavaType::isRaw)
        || (value instanceof Term.Invocation call
            && ((Callee) call.method()).method().writtenType().isRaw())) {
      // The user has had javac's warning where the raw type was written.
      types.suppress("unchecked");
    }
    if (result.isVoid()
        && outcome == Outcome.RETURNED
        && value instanceof Term.Invocation call
        && ((Callee) call.method()).verbatim() == null) {
      return frame.calls.statement((Callee) call.method(), call.operands(), scope);
    }
    Code code = frame.java.inPlace(value, scope);
    boolean unwritable =
        type.mentions(JavaType.Intersection.class::isInstance)
            && !(value instanceof Term.Applied)
            && !(value instanceof Term.Invocation call
                && ((Callee) call.method()).verbatim() != null)
            && !type.kind().isNumber()
            && outcome != Outcome.THROWN;
    return unwritable ? types.runtime("Unchecked", "cast", code) : code;
  }
}
