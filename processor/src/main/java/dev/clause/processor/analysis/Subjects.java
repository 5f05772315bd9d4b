package dev.clause.processor.analysis;

import dev.clause.processor.match.Accessor;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Gives each term its subject. Terms that read the same value in different ways share one. */
final class Subjects {
  final List<Variable> variables = new ArrayList<>();

  private final Function<Kind, Type> builtins;
  private final Map<Term, Subject> byTerm = new HashMap<>();
  private final Map<List<Object>, Subject> byPlace = new HashMap<>();
  private final Map<Type, LeafTypes> leaves = new HashMap<>();

  Subjects(Function<Kind, Type> builtins) {
    this.builtins = builtins;
  }

  Type builtin(Kind kind) {
    return builtins.apply(kind);
  }

  LeafTypes leavesOf(Type type) {
    return leaves.computeIfAbsent(type, unused -> LeafTypes.of(type, builtins));
  }

  Subject of(Term narrowed) {
    Term term = narrowed.unnarrowed();
    Subject known = byTerm.get(term);
    if (known != null) {
      return known;
    }
    List<Object> place = new ArrayList<>(stepOf(term));
    for (Term operand : term.operands()) {
      place.add(operand instanceof Term.Constant ? stepOf(operand) : of(operand));
    }
    Subject subject = byPlace.computeIfAbsent(place, unused -> create(term));
    byTerm.put(term, subject);
    return subject;
  }

  private Subject create(Term term) {
    LeafTypes own = leavesOf(term.type());
    if (term.isInteger() && !term.type().kind().isInteger()) {
      own = new LeafTypes(new LinkedHashSet<>(), Set.of());
      EnumSet.range(Kind.BYTE, Kind.BIG_INTEGER).stream().map(builtins).forEach(own.exact()::add);
    }
    Subject subject = new Subject(variables, term, own);
    if (term instanceof Term.Step step) {
      of(step.owner()).children.add(subject);
    }
    return subject;
  }

  /** What tells a term from others with the same operands. */
  private static List<Object> stepOf(Term term) {
    if (term instanceof Term.Member member) {
      return stepOf(member.accessor(), member.type());
    } else if (term instanceof Term.SharedMember shared) {
      Set<List<Object>> steps = new LinkedHashSet<>();
      shared.cases().forEach(member -> steps.add(stepOf(member)));
      return steps.size() == 1 ? steps.iterator().next() : List.of(term);
    } else if (term instanceof Term.Constant constant) {
      return constant.value() instanceof BigInteger integer ? List.of(integer) : List.of(term);
    } else if (term instanceof Term.Element element) {
      return List.of(Term.Element.class, element.index(), element.type());
    } else if (term instanceof Term.BitField field) {
      return List.of(Term.BitField.class, field.signed(), field.little(), field.isInteger());
    } else if (term instanceof Term.Computed computed) {
      return List.of(
          computed.operation(), computed.operation() == Operation.KEY_COUNT ? "" : computed.type());
    } else if (term instanceof Term.Length) {
      return List.of(Term.Length.class);
    } else if (term instanceof Term.Lookup || term instanceof Term.Content) {
      return List.of(term.getClass(), term.type());
    }
    return List.of(term);
  }

  private static List<Object> stepOf(Accessor accessor, Type type) {
    return List.of(accessor.name(), accessor.declaration().slot(), type);
  }

  TextVariable textOf(Subject subject) {
    if (subject.text == null) {
      subject.text = new TextVariable(variables);
    }
    return subject.text;
  }

  Flag newFlag() {
    return new Flag(variables);
  }
}
