package dev.clause.processor.suggest;

import dev.clause.processor.assemble.ClassChecker;
import dev.clause.processor.lower.guards.BuiltIns;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.Choices;
import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.resolve.TypeResolver;
import dev.clause.processor.suggest.Suggestions.Sort;
import dev.clause.processor.suggest.Suggestions.Suggestion;
import dev.clause.processor.terms.Comparisons;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Spellings;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a draft of the clause to learn what is expected at the caret, and lists the names that
 * fit.
 */
public final class Suggester {
  private static final Set<String> MEMBERS = Set.of("value", "pattern", "guard", "otherwise");

  private final ClassScope scope;
  private final Draft draft;
  private final List<Meaning> meanings;
  private final @Nullable MemberInfo head;
  private final Map<String, Suggestion> found = new LinkedHashMap<>();

  private Suggester(
      AnnotatedClass annotated, Draft draft, List<Meaning> meanings, @Nullable MemberInfo head) {
    this.scope = new ClassScope(annotated, true);
    this.draft = draft;
    this.meanings = meanings;
    this.head = head;
  }

  public static Suggestions at(AnnotatedClass annotated, Site site, Source text, int offset) {
    Span word = Draft.wordAt(text, offset);
    MemberInfo head = headOf(annotated, site);
    boolean isPattern = text.member().equals("value") || text.member().equals("pattern");
    Draft draft =
        MEMBERS.contains(text.member())
            ? Draft.of(word, isPattern && head != null && head.element().equals(site.element()))
            : null;
    if (draft == null) {
      return new Suggestions(word, List.of());
    }
    List<Meaning> meanings =
        ClassChecker.draft(annotated.with(site, draft.text())).stream()
            .filter(each -> each.site().isSame(site))
            .map(Meaning.At::meaning)
            .toList();
    return new Suggester(annotated, draft, meanings, head).suggest();
  }

  private static @Nullable MemberInfo headOf(AnnotatedClass annotated, Site site) {
    String function = Annotations.text(site, "function").map(Source::text).orElse("");
    MemberInfo head = null;
    for (AnnotatedClass.Method method : annotated.methods()) {
      if (method.head() != null
          && (function.isBlank() || method.member().name().equals(function))) {
        head = method.member();
      }
      if (function.isBlank() && method.member().element().equals(site.element())) {
        break;
      }
    }
    return head;
  }

  private Suggestions suggest() {
    for (Meaning meaning : meanings) {
      if (meaning instanceof Meaning.Expected expected && draft.isAt(expected.span())) {
        add(expected.slot(), expected.type());
      }
    }
    Span word = draft.word();
    boolean isContinued =
        word.end() < word.source().text().length()
            && "(:{<".indexOf(word.source().text().charAt(word.end())) >= 0;
    return new Suggestions(
        draft.sigil() == ':' ? new Span(word.source(), word.start() - 1, word.end()) : word,
        found.values().stream()
            .map(
                each ->
                    isContinued ? new Suggestion(each.name(), each.sort(), each.detail()) : each)
            .sorted(Comparator.comparing(Suggestion::sort))
            .toList());
  }

  private void add(Meaning.Slot slot, JavaType type) {
    if (draft.sigil() == '^') {
      addVariables();
      scope.owner().withEnclosing().forEach(owner -> addFields(owner, owner.equals(scope.owner())));
    } else if (draft.sigil() == ':') {
      addAtoms(
          slot == Meaning.Slot.KEY && type.kind() == Kind.MAP
              ? Generics.argumentOf(type, Map.class, 0).upper()
              : type);
    } else {
      switch (slot) {
        case PATTERN -> addPatterns(type);
        case KEY -> addKeys(type, ": ");
        case OPERAND, RESULT -> addOperands(type, slot == Meaning.Slot.OPERAND);
        case MEMBER -> {
          addKeys(type, "");
          addMethods(type, method -> !method.isStatic());
        }
        case STATIC_MEMBER -> {
          addFields(type.info(), false);
          type.info().memberTypes().values().forEach(member -> addType(member, Sort.TYPE));
          addMethods(type, MemberInfo::isStatic);
        }
      }
    }
  }

  private void addPatterns(JavaType place) {
    boolean isOpen = !place.info().isSealed() && place.extent() != Type.Extent.FINAL;
    if (!place.isPrimitive() && place.kind() != Kind.ARRAY) {
      scope.choicesOf(place).classes().values().stream()
          .filter(type -> type.isRecord() || !type.equals(place.info()) || draft.sigil() == '%')
          .sorted(Comparator.comparing(ClassInfo::simpleName))
          .forEach(type -> addType(type, Sort.SUBTYPE));
    }
    if (isOpen && !place.isPrimitive()) {
      new TypeResolver(scope, List.of())
          .inSight().stream()
              .filter(type -> type.isSubclassOf(place.info()))
              .forEach(type -> addType(type, Sort.TYPE));
    }
    if (draft.sigil() != '%') {
      addValues(place);
    }
  }

  private void addType(ClassInfo type, Sort sort) {
    if (!scope.reach().includes(type)) {
      return;
    }
    boolean byPosition = type.isRecord() && draft.sigil() != '%';
    List<String> parts =
        byPosition ? type.components() : draft.sigil() == '%' ? List.of("") : List.of();
    String after = byPosition ? brackets(parts.size()) : draft.sigil() == '%' ? "{$}" : "";
    add(new Suggestion(type.simpleName(), sort, type.qualifiedName(), after, parts));
  }

  private static String brackets(int parts) {
    return "(" + String.join(", ", Collections.nCopies(parts, "$")) + ")";
  }

  private void addValues(JavaType place) {
    addAtoms(place);
    scope.choicesOf(place).constantNames().stream()
        .sorted()
        .forEach(name -> add(new Suggestion(name, Sort.CONSTANT, place)));
    for (ClassInfo owner : scope.owner().withEnclosing()) {
      fieldsOf(owner)
          .filter(field -> field.isStatic() && Character.isUpperCase(field.name().charAt(0)))
          .filter(
              field ->
                  Comparisons.mayEqual(
                      new Term.Argument(0, place), new Term.Argument(1, field.type()), false))
          .forEach(field -> add(new Suggestion(field.name(), Sort.CONSTANT, field.type())));
    }
    if (place.kind() == Kind.BOOLEAN) {
      List.of("true", "false").forEach(name -> add(new Suggestion(name, Sort.KEYWORD, "boolean")));
    }
    if (!place.isPrimitive()) {
      add(new Suggestion("nil", Sort.KEYWORD, "null"));
    }
  }

  /** The atom of a record that has components is only a tuple's tag. */
  private void addAtoms(JavaType place) {
    boolean isTag =
        draft.text().text().substring(0, draft.word().start()).replace(" ", "").endsWith("{:");
    Choices choices = scope.choicesOf(place);
    List<String> atoms = place.isOptional() ? List.of(isTag ? ":some" : ":none") : choices.atoms();
    for (String atom : atoms) {
      if (isTag
          || choices.records(atom.substring(1)).stream()
              .allMatch(record -> record.info().components().isEmpty())) {
        add(new Suggestion(atom, Sort.ATOM, place));
      }
    }
  }

  private void addKeys(JavaType owner, String after) {
    if (owner.isPrimitive() || owner.kind() == Kind.MAP || owner.kind() == Kind.ARRAY) {
      return;
    }
    scope
        .keysOf(owner)
        .forEach(
            (key, member) -> {
              String java = Spellings.camel(key);
              boolean keepsSnake =
                  draft.word().text().contains("_")
                      || !scope.propertiesOf(member.owner()).find(java).contains(member);
              add(
                  new Suggestion(
                      keepsSnake ? key : java,
                      Sort.KEY,
                      Generics.asMemberOf(owner, member, member.type()).toString(),
                      after,
                      List.of()));
            });
  }

  private void addOperands(JavaType wanted, boolean inGuard) {
    addVariables();
    addValues(inGuard && wanted.kind() == Kind.BOOLEAN ? scope.world().object() : wanted);
    scope
        .guardOwners()
        .forEach(
            owner ->
                addMethods(
                    owner.generic(),
                    method ->
                        !method.owner().isPlatformClass()
                            && (method.isStatic() || head == null || !head.isStatic())
                            && (!inGuard || !method.returnsVoid())));
    for (String name : inGuard ? new TreeSet<>(BuiltIns.names()) : Set.<String>of()) {
      Meaning.OfFunction function = Objects.requireNonNull(BuiltIns.meaningOf(name, draft.word()));
      add(
          new Suggestion(
              name,
              Sort.FUNCTION,
              function.signature() + ": " + function.description(),
              "($)",
              List.of("")));
    }
    if (!inGuard) {
      addPatterns(wanted);
    }
    new TypeResolver(scope, List.of())
        .inSight()
        .forEach(type -> add(new Suggestion(type.simpleName(), Sort.TYPE, type.qualifiedName())));
  }

  private void addVariables() {
    for (Meaning meaning : meanings) {
      if (meaning instanceof Meaning.OfVariable variable && !draft.isAt(variable.span())) {
        String type =
            meanings.stream()
                .filter(
                    other ->
                        other instanceof Meaning.OfValue && other.span().equals(variable.span()))
                .map(other -> ((Meaning.OfValue) other).type().toString())
                .findFirst()
                .orElse("");
        add(new Suggestion(variable.name(), Sort.VARIABLE, type));
      }
    }
    for (int i = 0; head != null && i < head.arity(); i++) {
      add(
          new Suggestion(
              head.parameterNames().get(i), Sort.VARIABLE, head.parameterTypes().get(i)));
    }
    if (head != null && !head.isStatic()) {
      add(new Suggestion("this", Sort.VARIABLE, scope.owner().generic()));
    }
  }

  private Stream<MemberInfo> fieldsOf(ClassInfo type) {
    return type.ancestry().stream()
        .flatMap(ancestor -> ancestor.members().stream())
        .filter(member -> !member.isMethod() && scope.reach().opens(type.generic(), member));
  }

  private void addFields(ClassInfo type, boolean hasInstance) {
    fieldsOf(type)
        .filter(field -> field.isStatic() || hasInstance)
        .forEach(field -> add(new Suggestion(field.name(), Sort.CONSTANT, field.type())));
  }

  private void addMethods(JavaType site, Predicate<MemberInfo> fits) {
    for (String name : site.isPrimitive() ? Set.<String>of() : new Methods(scope).namesIn(site)) {
      List<MemberInfo> overloads = Members.methods(site, name).stream().filter(fits).toList();
      if (!overloads.isEmpty()) {
        List<String> parts =
            overloads.stream().allMatch(method -> method.arity() == 0) ? List.of() : List.of("");
        add(
            new Suggestion(
                name,
                Sort.METHOD,
                Methods.listed(overloads).replace("`", "") + ": " + overloads.get(0).type(),
                brackets(parts.size()),
                parts));
      }
    }
  }

  private void add(Suggestion suggestion) {
    found.putIfAbsent(suggestion.name(), suggestion);
  }
}
