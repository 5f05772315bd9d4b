package dev.clause.processor.suggest;

import dev.clause.processor.assemble.ClassChecker;
import dev.clause.processor.lower.guards.BuiltIns;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.Choices;
import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.suggest.Suggestions.Sort;
import dev.clause.processor.suggest.Suggestions.Suggestion;
import dev.clause.processor.terms.Comparisons;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Checks a draft of the clause to learn what is expected at the caret, and lists the names that
 * fit.
 */
public final class Suggester {
  private final ClassScope scope;
  private final Draft draft;
  private final Site site;
  private final List<Meaning.At> ofClass;
  private final List<Meaning> meanings;
  private final @Nullable MemberInfo head;
  private final Ranking found;
  private final MemberOffers members;
  private final TypeOffers types;

  private Suggester(AnnotatedClass annotated, Draft draft, Site site, Ranking found) {
    this.scope = new ClassScope(annotated, true);
    this.draft = draft;
    this.site = site;
    this.ofClass = ClassChecker.draft(annotated.with(site, draft.text()));
    this.meanings =
        ofClass.stream().filter(each -> each.site().isSame(site)).map(Meaning.At::meaning).toList();
    this.head = headOf(annotated, site);
    this.found = found;
    this.members = new MemberOffers(scope, found);
    this.types = new TypeOffers(scope, draft, found);
  }

  public static Suggestions at(AnnotatedClass annotated, Site site, Source text, int offset) {
    Span word = Draft.wordAt(text, offset);
    if (text.member().equals("function")) {
      return new Suggestions(word, functions(annotated, site));
    }
    MemberInfo head = headOf(annotated, site);
    boolean isPattern = text.member().equals("value") || text.member().equals("pattern");
    Draft draft =
        Draft.of(word, isPattern && head != null && head.element().equals(site.element()));
    Ranking found = new Ranking();
    if (draft != null) {
      new Suggester(annotated, draft, site, found).suggest();
    }
    if (found.isEmpty() || !word.text().isEmpty()) {
      Keywords.at(word).forEach(keyword -> found.add(new Suggestion(keyword, Sort.KEYWORD, "")));
    }
    boolean isContinued =
        word.end() < text.text().length() && "(:{<".indexOf(text.text().charAt(word.end())) >= 0;
    return new Suggestions(
        draft != null && draft.sigil() == ':' ? new Span(text, word.start() - 1, word.end()) : word,
        found.inOrder().stream()
            .map(
                each ->
                    isContinued ? new Suggestion(each.name(), each.sort(), each.detail()) : each)
            .toList());
  }

  private static List<Suggestion> functions(AnnotatedClass annotated, Site asked) {
    Set<String> names = new LinkedHashSet<>();
    for (AnnotatedClass.Method method : annotated.methods()) {
      if (method.head() != null) {
        names.add(method.member().name());
      }
      method.clauses().stream()
          .filter(clause -> !clause.site().isSame(asked))
          .map(AnnotatedClass.Clause::function)
          .filter(Objects::nonNull)
          .forEach(function -> names.add(function.text()));
    }
    return names.stream().map(name -> new Suggestion(name, Sort.METHOD, "function")).toList();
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

  private void suggest() {
    if (site.element() instanceof VariableElement parameter) {
      addDefaults(parameter);
    }
    for (Meaning meaning : meanings) {
      if (meaning instanceof Meaning.Expected expected && draft.isAt(expected.span())) {
        add(expected.slot(), expected.type());
      }
    }
  }

  private void addDefaults(VariableElement parameter) {
    for (MemberInfo method : scope.owner().members()) {
      if (method.element() instanceof ExecutableElement declared
          && declared.getParameters().contains(parameter)
          && !draft.follows("\\.")) {
        JavaType type = method.parameterTypes().get(declared.getParameters().indexOf(parameter));
        if (draft.sigil() == ':') {
          addAtoms(type);
        } else {
          addValues(type);
          types.begun();
        }
      }
    }
  }

  private void add(Meaning.Slot slot, JavaType type) {
    if (draft.sigil() == '^') {
      addVariables();
      addFields();
    } else if (draft.sigil() == ':') {
      addAtoms(
          slot == Meaning.Slot.KEY && type.kind() == Kind.MAP
              ? Generics.argumentOf(type, Map.class, 0).upper()
              : type);
    } else {
      switch (slot) {
        case PATTERN -> addPatterns(type);
        case KEY -> members.keys(type, ": ", draft.word().text());
        case OPERAND, RESULT -> addOperands(type, slot == Meaning.Slot.OPERAND);
        case MEMBER -> {
          wantWhatTheWholeMustBe();
          members.keys(type, "", draft.word().text());
          members.methods(type, method -> !method.isStatic());
        }
        case STATIC_MEMBER -> {
          wantWhatTheWholeMustBe();
          members.fields(type.info(), false);
          type.info()
              .memberTypes()
              .values()
              .forEach(member -> types.withBrackets(member, Sort.TYPE));
          members.methods(type, MemberInfo::isStatic);
          found.add(new Suggestion("class", Sort.KEYWORD, ""), false);
        }
        case TYPE -> {
          if (draft.follows("new|instanceof")) {
            types.subtypes(type);
            types.near();
          }
          types.begun();
        }
      }
    }
  }

  /** The type of the outermost expression that ends with the word. */
  private void wantWhatTheWholeMustBe() {
    for (Meaning meaning : meanings) {
      if (meaning instanceof Meaning.Expected expected
          && (expected.slot() == Meaning.Slot.RESULT || expected.slot() == Meaning.Slot.OPERAND)
          && expected.span().source().equals(draft.text())
          && expected.span().start() < draft.word().start()
          && expected.span().end() > draft.word().start()) {
        found.want(expected.type());
      }
    }
  }

  private void addPatterns(JavaType place) {
    types.subtypes(place);
    if (draft.sigil() == '%') {
      types.begun();
      return;
    }
    addNewVariables();
    addValues(place);
    for (ClassInfo owner : scope.guardOwners()) {
      members.methods(owner.generic(), method -> isView(method, place));
    }
    types.begun();
  }

  private boolean isView(MemberInfo method, JavaType place) {
    return method.arity() == 1
        && !method.returnsVoid()
        && !method.owner().isPlatformClass()
        && !method.equals(head)
        && !method.isAnnotated(Annotations.CLAUSE)
        && Conversions.overlap(place.boxed(), method.parameterTypes().get(0).boxed());
  }

  /** What has been typed comes first, so that accepting the list does not change a new name. */
  private void addNewVariables() {
    String typed = draft.word().text();
    boolean isBegun = !typed.isEmpty() && !Character.isUpperCase(typed.codePointAt(0));
    if (isBegun) {
      found.add(new Suggestion(typed, Sort.VARIABLE, "a variable"));
    }
    if (site.element() instanceof ExecutableElement method
        && (head == null || !head.element().equals(method))) {
      method
          .getParameters()
          .forEach(
              each ->
                  found.add(
                      new Suggestion(each.getSimpleName().toString(), Sort.VARIABLE, "parameter")));
    }
    for (Meaning.At each : isBegun ? ofClass : List.<Meaning.At>of()) {
      if (each.meaning() instanceof Meaning.OfVariable other && !draft.isAt(other.span())) {
        found.add(new Suggestion(other.name(), Sort.VARIABLE, "a variable"), false);
      }
    }
  }

  private void addValues(JavaType place) {
    addAtoms(place);
    scope.choicesOf(place).constantNames().stream()
        .sorted()
        .forEach(name -> found.add(new Suggestion(name, Sort.CONSTANT, place)));
    for (ClassInfo owner : scope.owner().withEnclosing()) {
      members
          .fieldsOf(owner)
          .filter(field -> field.isStatic() && Character.isUpperCase(field.name().charAt(0)))
          .filter(
              field ->
                  Comparisons.mayEqual(
                      new Term.Argument(0, place), new Term.Argument(1, field.type()), false))
          .forEach(
              field ->
                  found.add(
                      new Suggestion(field.name(), Sort.CONSTANT, field.type()), field.type()));
    }
    if (place.kind() == Kind.BOOLEAN || !draft.word().text().isEmpty()) {
      List.of("true", "false")
          .forEach(
              name ->
                  found.add(
                      new Suggestion(name, Sort.KEYWORD, "boolean"), place.kind() == Kind.BOOLEAN));
    }
    if (!place.isPrimitive()) {
      found.add(new Suggestion("nil", Sort.KEYWORD, "null"));
    }
  }

  /** The atom of a record that has components is only a tuple's tag. */
  private void addAtoms(JavaType place) {
    boolean isTag = draft.follows("\\{\\s*:");
    Choices choices = scope.choicesOf(place);
    List<String> atoms = place.isOptional() ? List.of(isTag ? ":some" : ":none") : choices.atoms();
    for (String atom : atoms) {
      if (isTag
          || choices.records(atom.substring(1)).stream()
              .allMatch(record -> record.info().components().isEmpty())) {
        found.add(new Suggestion(atom, Sort.ATOM, place));
      }
    }
  }

  private void addOperands(JavaType wanted, boolean inGuard) {
    found.want(wanted);
    addVariables();
    addValues(inGuard && wanted.kind() == Kind.BOOLEAN ? scope.world().object() : wanted);
    addFields();
    for (ClassInfo owner : scope.guardOwners()) {
      members.methods(
          owner.generic(),
          method ->
              !method.owner().isPlatformClass()
                  && (method.isStatic() || hasInstance())
                  && (!inGuard || !method.returnsVoid()));
    }
    members.imported();
    for (String name : inGuard ? new TreeSet<>(BuiltIns.names()) : Set.<String>of()) {
      Meaning.OfFunction function = Objects.requireNonNull(BuiltIns.meaningOf(name, draft.word()));
      found.add(
          new Suggestion(
              name,
              Sort.FUNCTION,
              function.signature() + ": " + function.description(),
              "($)",
              List.of("")),
          false);
    }
    if (!inGuard) {
      types.subtypes(wanted);
    }
    types.near();
    types.begun();
  }

  private boolean hasInstance() {
    return head == null || !head.isStatic();
  }

  private void addFields() {
    scope
        .owner()
        .withEnclosing()
        .forEach(owner -> members.fields(owner, owner.equals(scope.owner()) && hasInstance()));
  }

  private void addVariables() {
    for (Meaning meaning : meanings) {
      if (meaning instanceof Meaning.OfVariable variable && !draft.isAt(variable.span())) {
        JavaType type = typeAt(variable.span());
        found.add(new Suggestion(variable.name(), Sort.VARIABLE, type), type);
      }
    }
    for (int i = 0; head != null && i < head.arity(); i++) {
      JavaType type = head.parameterTypes().get(i);
      found.add(new Suggestion(head.parameterNames().get(i), Sort.VARIABLE, type), type);
    }
    if (head != null && !head.isStatic()) {
      found.add(
          new Suggestion("this", Sort.VARIABLE, scope.owner().generic()), scope.owner().generic());
    }
  }

  private JavaType typeAt(Span span) {
    for (Meaning meaning : meanings) {
      if (meaning instanceof Meaning.OfValue value && value.span().equals(span)) {
        return value.type();
      }
    }
    return scope.world().object();
  }
}
