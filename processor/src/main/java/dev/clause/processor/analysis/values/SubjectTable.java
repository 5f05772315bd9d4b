package dev.clause.processor.analysis.values;

import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Variable;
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
import org.jspecify.annotations.Nullable;

/** Gives each term its subject. Terms that read the same value in different ways share one. */
public final class SubjectTable {
  public final List<Variable> variables = new ArrayList<>();

  public final Host host;
  private final Map<Term, Subject> byTerm = new HashMap<>();
  private final Map<List<Object>, Subject> byPlace = new HashMap<>();
  private final Map<Type, LeafTypes> leaves = new HashMap<>();

  public SubjectTable(Host host) {
    this.host = host;
  }

  public List<Subject> all() {
    List<Subject> all = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable instanceof Subject subject) {
        all.add(subject);
      }
    }
    return all;
  }

  /** Null if no test has mentioned the term. */
  public @Nullable Subject find(Term term) {
    return byTerm.get(term.unnarrowed());
  }

  public Type builtin(Kind kind) {
    return host.builtin(kind);
  }

  public LeafTypes leavesOf(Type type) {
    return leaves.computeIfAbsent(type, unused -> LeafTypes.of(type, host::builtin));
  }

  public Subject of(Term narrowed) {
    Term term = narrowed.unnarrowed();
    Subject known = byTerm.get(term);
    if (known != null) {
      return known;
    }
    Term usual = Synonyms.of(term, host);
    if (usual != null) {
      byTerm.put(term, of(usual));
      return of(usual);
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
      EnumSet.range(Kind.BYTE, Kind.BIG_INTEGER).stream()
          .map(host::builtin)
          .forEach(own.exact()::add);
    }
    Subject subject = new Subject(variables, term, own, host);
    if (term instanceof Term.Step step) {
      of(step.owner()).children.add(subject);
    }
    for (Term operand : term.operands()) {
      Subject source = operand instanceof Term.Constant ? null : of(operand);
      subject.operands.add(source);
      if (source != null && term instanceof Term.Computed && Subject.isFunction(term)) {
        source.functions.add(subject);
      }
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
      // Its operands may have been narrowed, and then its range holds only for that type.
      return (computed.operation() == Operation.KEY_COUNT
              || computed.operation() == Operation.BYTE_SIZE)
          ? List.of(computed.operation())
          : List.of(computed.operation(), computed.type(), computed.isInteger(), computed.range());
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

  public TextVariable textOf(Subject subject) {
    if (subject.text == null) {
      subject.text = new TextVariable(variables);
    }
    return subject.text;
  }

  public Flag newFlag() {
    return new Flag(variables);
  }
}
