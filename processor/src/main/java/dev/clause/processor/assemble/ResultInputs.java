package dev.clause.processor.assemble;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.NamedTerm;
import dev.clause.processor.types.JavaType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds what a result takes from the match, so that it can be a method of its own. */
final class ResultInputs {
  private final Map<String, Branch.Binding> bindings;
  private final List<Term> subjects;
  private final List<String> parameters;
  private final Map<Term, String> inputs = new LinkedHashMap<>();

  private ResultInputs(Branch branch, List<Term> subjects, List<String> parameters) {
    this.bindings = new TreeMap<>(branch.bindings());
    this.subjects = subjects;
    this.parameters = parameters;
  }

  /**
   * A debugger can only show the variables that are passed, so those that only the guard reads are
   * too, if that is free.
   */
  static List<NamedTerm> of(
      @Nullable Term result,
      Branch branch,
      boolean isOnlyWay,
      List<Term> subjects,
      List<String> parameters) {
    ResultInputs found = new ResultInputs(branch, subjects, parameters);
    Optional.ofNullable(result).ifPresent(found::collect);
    found.bindings.forEach(
        (name, binding) -> {
          if (isOnlyWay && !found.inputs.containsValue(name) && isFree(binding.value())) {
            found.inputs.putIfAbsent(binding.value(), name);
          }
        });
    return found.inputs.entrySet().stream()
        .map(input -> new NamedTerm(input.getValue(), input.getKey()))
        .toList();
  }

  private static boolean isFree(Term narrowed) {
    Term term = narrowed.unnarrowed();
    return term instanceof Term.Argument
        || (term instanceof Term.Member member
            && member.owner().type().components().contains(member.accessor().name())
            && isFree(member.owner()));
  }

  private void collect(Term term) {
    String name = nameOf(term);
    if (name != null) {
      inputs.putIfAbsent(term, name);
    } else if (term instanceof Term.Occurrence occurrence
        && occurrence.read() instanceof Term.Pinned pinned) {
      collect(pinned);
    } else if (term instanceof Term.Pinned pinned && !pinned.accessor().isStatic()) {
      inputs.putIfAbsent(
          new Term.Receiver(((JavaType) pinned.accessor().owner()).info().generic()), "this");
    } else {
      term.operands().forEach(this::collect);
    }
  }

  /** Null for what the result works out itself. */
  private @Nullable String nameOf(Term term) {
    if (term instanceof Term.Receiver) {
      return "this";
    }
    for (Map.Entry<String, Branch.Binding> variable : bindings.entrySet()) {
      if (isValueOf(variable.getValue(), term)) {
        return variable.getKey();
      }
    }
    Term value = term.unnarrowed();
    if (value instanceof Term.Argument argument) {
      return parameters.get(argument.index());
    }
    // Tests have shown these of one read, so they are not read again.
    boolean isTested =
        subjects.contains(value)
            || (term instanceof Term.Narrowed
                && !term.anyTerm(
                    part ->
                        part instanceof Term.Invocation
                            || part instanceof Term.Applied
                            || part instanceof Term.Occurrence));
    return !isTested
        ? null
        : value instanceof Term.Member member ? member.accessor().key() : "value";
  }

  /** A variable's type may have had its value narrowed, converted or built in another form. */
  private static boolean isValueOf(Branch.Binding binding, Term term) {
    Term value = binding.value().unnarrowed();
    Term seen = term.unnarrowed();
    if (seen instanceof Term.Computed converted
        && converted.operation() == Operation.CONVERT
        && !seen.equals(value)) {
      return converted.type().equals(binding.type())
          && isValueOf(binding, converted.operands().get(0));
    } else if (seen instanceof Term.Tail tail && value instanceof Term.Tail other) {
      return tail.owner().equals(other.owner()) && tail.skipped() == other.skipped();
    }
    return seen.equals(value)
        || ((seen instanceof Term.Slice || seen instanceof Term.BitField)
            && seen.getClass() == value.getClass()
            && seen.operands().equals(value.operands()));
  }
}
