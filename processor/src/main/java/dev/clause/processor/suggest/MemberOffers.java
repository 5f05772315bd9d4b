package dev.clause.processor.suggest;

import dev.clause.processor.match.Kind;
import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.suggest.Suggestions.Sort;
import dev.clause.processor.suggest.Suggestions.Suggestion;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Offers keys, fields and methods. */
final class MemberOffers {
  private final ClassScope scope;
  private final Ranking found;

  MemberOffers(ClassScope scope, Ranking found) {
    this.scope = scope;
    this.found = found;
  }

  static String brackets(int parts) {
    return "(" + String.join(", ", Collections.nCopies(parts, "$")) + ")";
  }

  /** In Java's spelling, unless what was typed is in Elixir's. */
  void keys(JavaType owner, String after, String typed) {
    if (owner.kind() == Kind.ARRAY && after.isEmpty()) {
      found.add(new Suggestion("length", Sort.KEY, "int"));
    }
    if (owner.isPrimitive() || owner.kind() == Kind.MAP || owner.kind() == Kind.ARRAY) {
      return;
    }
    scope
        .keysOf(owner)
        .forEach(
            (key, member) -> {
              String java = Spellings.camel(key);
              boolean keepsSnake =
                  typed.contains("_")
                      || !scope.propertiesOf(member.owner()).find(java).contains(member);
              JavaType type = Generics.asMemberOf(owner, member, member.type());
              // After a dot, one of the JDK's methods is written as Java writes it.
              if (!after.isEmpty() || !member.isMethod() || !member.owner().isPlatformClass()) {
                found.add(
                    new Suggestion(
                        keepsSnake ? key : java, Sort.KEY, type.toString(), after, List.of()),
                    type);
              }
            });
  }

  Stream<MemberInfo> fieldsOf(ClassInfo type) {
    return type.ancestry().stream()
        .flatMap(ancestor -> ancestor.members().stream())
        .filter(member -> !member.isMethod() && scope.reach().opens(type.generic(), member));
  }

  void fields(ClassInfo type, boolean hasInstance) {
    fieldsOf(type).filter(field -> field.isStatic() || hasInstance).forEach(this::field);
  }

  private void field(MemberInfo field) {
    found.add(
        new Suggestion(
            field.name(), field.isStatic() ? Sort.CONSTANT : Sort.VARIABLE, field.type()),
        field.type());
  }

  /** What needs no qualifier, since it is imported. */
  void imported() {
    for (MemberInfo member : scope.imports().staticMembers()) {
      if (member.isMethod()) {
        method(List.of(member));
      } else {
        field(member);
      }
    }
  }

  void methods(JavaType site, Predicate<MemberInfo> fits) {
    List<List<MemberInfo>> all = new ArrayList<>();
    for (String name : site.isPrimitive() ? Set.<String>of() : new Methods(scope).namesIn(site)) {
      all.add(Members.methods(site, name).stream().filter(fits).toList());
    }
    all.removeIf(List::isEmpty);
    // Short names are the everyday ones.
    all.sort(Comparator.comparing(overloads -> overloads.get(0).name().length()));
    all.forEach(this::method);
  }

  private void method(List<MemberInfo> overloads) {
    MemberInfo first = overloads.get(0);
    List<String> parts =
        overloads.stream().allMatch(method -> method.arity() == 0) ? List.of() : List.of("");
    found.add(
        new Suggestion(
                first.name(),
                Sort.METHOD,
                Methods.listed(overloads).replace("`", "") + ": " + first.type(),
                brackets(parts.size()),
                parts)
            .calling(overloads),
        first.type());
  }
}
