package dev.clause.processor.assemble;

import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Sorts a class's clauses into functions. */
final class Grouping {
  /** A function's clauses, and its head if it has one. */
  record Group(
      String name, int arity, AnnotatedClass.@Nullable Method head, List<ParsedClause> clauses) {}

  private final List<Group> groups = new ArrayList<>();
  private final Map<String, List<Group>> byName = new HashMap<>();
  private final Set<String> disputed = new HashSet<>();
  private final List<Finding> findings;

  Grouping(AnnotatedClass annotated, List<Finding> findings) {
    this.findings = findings;
    Map<MemberInfo, Group> heads = new HashMap<>();
    for (AnnotatedClass.Method method : annotated.methods()) {
      if (method.head() != null) {
        heads.put(method.member(), open(method.member().name(), method.member().arity(), method));
      }
    }
    Group above = null;
    for (AnnotatedClass.Method method : annotated.methods()) {
      above = heads.getOrDefault(method.member(), above);
      for (AnnotatedClass.Clause written : method.clauses()) {
        place(ParsedClause.parse(method.member(), written), method, above);
      }
    }
  }

  List<Group> groups() {
    return groups;
  }

  /** Whether a clause that was meant for this function could not be placed. */
  boolean isDisputed(Group group) {
    return disputed.contains(group.name());
  }

  private Group open(String name, int arity, AnnotatedClass.@Nullable Method head) {
    Group group = new Group(name, arity, head, new ArrayList<>());
    groups.add(group);
    byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(group);
    return group;
  }

  private void place(ParsedClause clause, AnnotatedClass.Method method, @Nullable Group above) {
    Source function = clause.written().function();
    String name = function != null ? function.text() : clause.method().name();
    if (method.head() != null) {
      refuse(
          clause,
          clause.method().name(),
          Message.HEAD_AND_CLAUSE.at(clause.span(), clause.method().name()));
    } else if (function == null && above != null) {
      above.clauses().add(clause);
    } else if (function != null
        && (!SourceVersion.isName(name, SourceVersion.RELEASE_17) || name.contains("."))) {
      refuse(clause, name, Message.BAD_NAME.at(function.whole(), name, "method"));
    } else {
      placeByName(clause, name, function);
    }
  }

  private void placeByName(ParsedClause clause, String name, @Nullable Source function) {
    List<Group> named = byName.getOrDefault(name, List.of());
    List<Group> fitting = named.stream().filter(group -> group.arity() == clause.arity()).toList();
    if (fitting.size() > 1) {
      Span span = function != null ? function.whole() : clause.span();
      refuse(clause, name, Message.AMBIGUOUS_FUNCTION.at(span, name + "/" + clause.arity()));
    } else if (fitting.size() == 1) {
      fitting.get(0).clauses().add(clause);
    } else if (!named.isEmpty() && named.get(0).head() != null && function != null) {
      named.get(0).clauses().add(clause);
    } else {
      open(name, clause.arity(), null).clauses().add(clause);
    }
  }

  private void refuse(ParsedClause clause, String function, Problem problem) {
    findings.add(clause.finding(problem));
    disputed.add(function);
  }
}
