package dev.clause.processor.suggest;

import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Type;
import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.resolve.TypeResolver;
import dev.clause.processor.suggest.Suggestions.Sort;
import dev.clause.processor.suggest.Suggestions.Suggestion;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Offers the names of types. */
final class TypeOffers {
  private static final List<String> PRIMITIVES =
      List.of("int", "long", "double", "boolean", "char", "byte", "float", "short");

  private final ClassScope scope;
  private final Draft draft;
  private final Ranking found;

  TypeOffers(ClassScope scope, Draft draft, Ranking found) {
    this.scope = scope;
    this.draft = draft;
    this.found = found;
  }

  /** The types that a value at the place may have, each with the brackets of its pattern. */
  void subtypes(JavaType place) {
    if (place.isPrimitive() || (draft.follows("new") && place.equals(scope.world().object()))) {
      return;
    } else if (place.kind() != Kind.ARRAY) {
      scope.choicesOf(place).classes().values().stream()
          .filter(type -> type.isRecord() || !type.equals(place.info()) || draft.sigil() == '%')
          .sorted(Comparator.comparing(ClassInfo::simpleName))
          .forEach(type -> withBrackets(type, Sort.SUBTYPE));
    }
    if (!place.info().isSealed() && place.extent() != Type.Extent.FINAL) {
      inSight().stream()
          .filter(type -> type.isSubclassOf(place.info()))
          .forEach(type -> withBrackets(type, Sort.TYPE));
    }
  }

  private Collection<ClassInfo> inSight() {
    return new TypeResolver(scope, List.of()).inSight();
  }

  void withBrackets(ClassInfo type, Sort sort) {
    if (!scope.reach().includes(type)) {
      return;
    }
    boolean byPosition = type.isRecord() && draft.sigil() != '%' && !draft.follows("instanceof");
    List<String> parts =
        byPosition ? type.components() : draft.sigil() == '%' ? List.of("") : List.of();
    String after =
        byPosition ? MemberOffers.brackets(parts.size()) : draft.sigil() == '%' ? "{$}" : "";
    found.add(
        new Suggestion(type.simpleName(), sort, type.qualifiedName(), after, parts)
            .calling(constructorsOf(type)));
  }

  /** In a pattern, only a record's own components count. */
  private List<MemberInfo> constructorsOf(ClassInfo type) {
    boolean isMade = draft.follows("new");
    return !isMade && !type.isRecord()
        ? List.of()
        : type.constructors().stream()
            .filter(
                each ->
                    isMade ? !each.isPrivate() : each.parameterNames().equals(type.components()))
            .toList();
  }

  /** Those that the class names or imports. */
  void near() {
    Stream.concat(inSight().stream(), scope.signatureClasses().stream())
        .forEach(
            type ->
                found.add(
                    new Suggestion(type.simpleName(), Sort.TYPE, type.qualifiedName())
                        .calling(constructorsOf(type)),
                    false));
  }

  /** Every type that starts as the word does, which must have been begun. */
  void begun() {
    String typed = draft.word().text();
    if (typed.isEmpty()) {
      return;
    } else if (!Character.isUpperCase(typed.codePointAt(0))) {
      PRIMITIVES.forEach(name -> found.add(new Suggestion(name, Sort.TYPE, ""), false));
      return;
    }
    near();
    String initial = typed.substring(0, 1);
    scope.world().classNamesBeside(scope.owner()).stream()
        .filter(name -> name.startsWith(initial))
        .sorted()
        .forEach(
            name -> found.add(new Suggestion(name, Sort.TYPE, scope.owner().packageName()), false));
    boolean isThrown = draft.follows("throw\\s+new");
    for (String qualified : JdkClasses.ALL) {
      String name = JdkClasses.simpleName(qualified);
      if (name.startsWith(initial)) {
        found.add(
            new Suggestion(name, Sort.TYPE, qualified)
                .calling(
                    name.equals(typed)
                        ? scope.world().find(qualified).map(this::constructorsOf).orElse(List.of())
                        : List.of()),
            isThrown && name.matches(".*(Exception|Error)"));
      }
    }
  }
}
