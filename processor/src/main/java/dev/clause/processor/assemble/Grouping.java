package dev.clause.processor.assemble;

import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Source;
import dev.clause.processor.syntax.Parser;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        heads.put(method.member(), open(method.member().name(), subjectCount(method), method));
      }
    }
    for (AnnotatedClass.Method method : annotated.methods()) {
      Group own = heads.get(method.member());
      if (method.strayTable() != null) {
        findings.add(
            new Finding(
                method.strayTable(), Message.TABLE_AND_CLAUSE.at(null, method.member().name())));
        disputed.add(method.member().name());
      }
      if (own != null) {
        method
            .clauses()
            .forEach(written -> placeOnHead(ParsedClause.parse(method.member(), written), own));
      }
    }
    Group above = null;
    for (AnnotatedClass.Method method : annotated.methods()) {
      above = heads.getOrDefault(method.member(), above);
      for (AnnotatedClass.Clause written :
          method.head() == null ? method.clauses() : List.<AnnotatedClass.Clause>of()) {
        place(ParsedClause.parse(method.member(), written), above);
      }
    }
    for (AnnotatedClass.Method method : annotated.methods()) {
      AnnotatedClass.Head head = method.head();
      if (head != null && head.otherwise() != null) {
        Objects.requireNonNull(heads.get(method.member()))
            .clauses()
            .add(ParsedClause.otherwise(method.member(), head.site(), head.otherwise()));
      }
    }
  }

  private static int subjectCount(AnnotatedClass.Method head) {
    Source match = Objects.requireNonNull(head.head()).match();
    try {
      return match == null ? head.member().arity() : Parser.subjects(match, warning -> {}).size();
    } catch (Mistake reportedWithItsHead) {
      return Parser.likelyArity(Objects.requireNonNull(match));
    }
  }

  private void placeOnHead(ParsedClause clause, Group own) {
    Source function = clause.written().function();
    if (function != null && !function.text().equals(own.name())) {
      refuse(clause, own.name(), Message.FUNCTION_ON_HEAD.at(function.whole(), own.name()));
    } else if (clause.patterns() != null && clause.result() == null) {
      own.clauses().add(clause.unfinished(own.name()));
      disputed.add(own.name());
    } else {
      own.clauses().add(clause);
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

  private void place(ParsedClause clause, @Nullable Group above) {
    Source function = clause.written().function();
    String name = function != null ? function.text() : clause.method().name();
    if (clause.result() != null) {
      refuse(
          clause,
          function == null && above != null ? above.name() : name,
          Message.RESULT_ON_METHOD.at(clause.result().span(), clause.method().name()));
    } else if (function == null && above != null) {
      above.clauses().add(clause);
    } else if (function != null
        && (!SourceVersion.isName(name, SourceVersion.RELEASE_17) || name.contains("."))) {
      refuse(clause, name, Message.BAD_NAME.at(function.whole(), name, "method"));
    } else {
      placeByName(clause, name, function);
    }
  }

  private void placeByName(ParsedClause written, String name, @Nullable Source function) {
    List<Group> named = byName.getOrDefault(name, List.of());
    List<Group> heads = named.stream().filter(group -> group.head() != null).toList();
    ParsedClause clause = function != null && !heads.isEmpty() ? written : written.byPosition();
    List<Group> fitting = named.stream().filter(group -> group.arity() == clause.arity()).toList();
    if (fitting.isEmpty() && function != null && !heads.isEmpty()) {
      fitting = clause.matchesAnySubjects() ? heads : heads.subList(0, 1);
    }
    if (fitting.size() > 1) {
      refuse(
          clause,
          name,
          Message.AMBIGUOUS_FUNCTION.at(
              function != null ? function.whole() : clause.span(),
              clause.matchesAnySubjects() && fitting.get(0).arity() != clause.arity()
                  ? name
                  : name + "/" + clause.arity()));
    } else if (fitting.size() == 1) {
      fitting.get(0).clauses().add(fitting.get(0).head() != null ? written : clause);
    } else {
      open(name, clause.arity(), null).clauses().add(clause);
    }
  }

  private void refuse(ParsedClause clause, String function, Problem problem) {
    findings.add(clause.finding(problem));
    disputed.add(function);
  }
}
