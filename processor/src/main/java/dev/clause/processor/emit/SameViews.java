package dev.clause.processor.emit;

import dev.clause.processor.match.Accessor;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.model.CheckedFunction;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which calls of a view are of one value, though clauses reach that by different paths. */
final class SameViews {
  private final Set<Term> views = new LinkedHashSet<>();
  private final Map<Accessor, String> sharedNames = new HashMap<>();

  /** The reads of classes that could also be maps, whose keys are then other values. */
  private final Set<List<Object>> besideKeys = new HashSet<>();

  private final Map<Term, Term> representatives = new HashMap<>();

  SameViews(CheckedFunction function) {
    function
        .answers()
        .forEach(answer -> answer.reads().forEach(read -> read.anyTerm(this::isNoted)));
    function
        .rows()
        .forEach(row -> row.condition().forEachTest(test -> test.anyTerm(this::isNoted)));
    Map<Object, Term> firsts = new HashMap<>();
    views.forEach(view -> view.anyTerm(this::isAccessorNoted));
    views.forEach(
        view ->
            representatives.put(view, firsts.computeIfAbsent(pathOf(view, true), path -> view)));
  }

  private boolean isNoted(Term term) {
    if (term instanceof Term.Invocation call && call.site() == Term.Invocation.SHARED) {
      views.add(term);
    } else if (term instanceof Term.SharedMember shared) {
      shared.cases().stream()
          .filter(member -> member.accessor().isMethod())
          .forEach(
              member ->
                  sharedNames.putIfAbsent(
                      member.accessor(), shared.cases().get(0).accessor().name()));
    }
    return false;
  }

  private boolean isAccessorNoted(Term term) {
    if (term instanceof Term.Member member && member.owner().type().kind() != Kind.RECORD) {
      besideKeys.add(List.of(member.accessor().name(), pathOf(member.owner(), false)));
    }
    return false;
  }

  /** One term for all the calls of a view on one value; any other term itself. */
  Term of(Term term) {
    return representatives.isEmpty() ? term : representatives.getOrDefault(term, term);
  }

  private Object pathOf(Term narrowed, boolean joinsKeys) {
    Term term = narrowed.unnarrowed();
    Term read =
        term instanceof Term.SharedMember shared
                && shared.cases().stream().allMatch(each -> each.accessor().isMethod())
            ? shared.cases().get(0)
            : term;
    if (read instanceof Term.Member member && member.accessor().isMethod()) {
      return List.of(
          sharedNames.getOrDefault(member.accessor(), member.accessor().name()),
          pathOf(member.owner(), joinsKeys));
    } else if (read instanceof Term.Lookup lookup
        && lookup.key() instanceof Term.Constant key
        && key.value() instanceof String name) {
      List<Object> path = List.of(name, pathOf(lookup.owner(), joinsKeys));
      return joinsKeys && besideKeys.contains(List.of(name, pathOf(lookup.owner(), false)))
          ? List.of(path)
          : path;
    }
    Object step =
        read instanceof Term.Invocation call && call.site() < 0
            ? ((Callee) call.method()).method()
            : read instanceof Term.Element element
                ? (Object) element.index()
                : read instanceof Term.Content ? Term.Content.class : null;
    return step == null
        ? read
        : List.of(
            step, read.operands().stream().map(operand -> pathOf(operand, joinsKeys)).toList());
  }
}
