package dev.clause.processor.resolve;

import dev.clause.processor.match.Accessor;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Finds the field or the getter that a constant's name or a pin stands for, and reads it. */
public final class Fields {
  /** A member, and the class that it was found in. */
  public record Found(ClassInfo owner, MemberInfo member) {}

  private enum Match {
    EXACT,
    INHERITED,
    ANY
  }

  private final ClassScope scope;
  private final TermBuilder terms;
  private final Gathered gathered;
  private final @Nullable MemberInfo head;

  public Fields(ClassScope scope, TermBuilder terms, Gathered gathered, @Nullable MemberInfo head) {
    this.head = head;
    this.scope = scope;
    this.terms = terms;
    this.gathered = gathered;
  }

  /**
   * Whether the class or one around it has a field or, unless {@code exactly}, a getter that the
   * word finds.
   */
  public boolean has(Word word, boolean exactly) {
    return scope.owner().withEnclosing().stream()
        .flatMap(owner -> scope.propertiesOf(owner).find(word.text()).stream())
        .anyMatch(member -> !exactly || (!member.isMethod() && !word.isLowerCase()));
  }

  /**
   * The member of the class or of one around it. Only a pin reads one of the instance. An exact
   * spelling comes first, and a private member of a superclass last.
   */
  public @Nullable Found bare(Word word, boolean pinned) {
    for (Match match : Match.values()) {
      for (ClassInfo owner : scope.owner().withEnclosing()) {
        boolean isOwn = owner.equals(scope.owner());
        List<MemberInfo> members =
            named(owner, word.text()).stream()
                .filter(member -> match == Match.ANY || Members.isInherited(owner, member))
                .filter(
                    member ->
                        match != Match.EXACT
                            || (Properties.isExactly(word.text(), member)
                                && (isOwn || member.isStatic())))
                .toList();
        Found found = first(owner, members, word, pinned && isOwn);
        if (found != null) {
          return found;
        }
      }
    }
    return imported(word);
  }

  /**
   * A static field that the file imports, or a constant of a class in {@code @Dispatcher(imports)}.
   */
  public @Nullable Found imported(Word word) {
    Predicate<ClassInfo> hasIt =
        type ->
            Stream.ofNullable(Members.field(type, word.text()))
                .anyMatch(field -> field.isStatic() && scope.reach().opens(type.generic(), field));
    List<ClassInfo> owners = scope.imports().ownersOf(word.text(), hasIt);
    Map<MemberInfo, Found> fields = new LinkedHashMap<>();
    for (ClassInfo owner :
        owners.isEmpty() ? scope.imports().listed().stream().filter(hasIt).toList() : owners) {
      MemberInfo field = Objects.requireNonNull(Members.field(owner, word.text()));
      fields.putIfAbsent(field, new Found(owner, field));
    }
    if (fields.size() > 1) {
      throw Message.AMBIGUOUS_CONSTANT.mistake(
          word.span(),
          word.text(),
          Message.listed(
              fields.values().stream()
                  .map(each -> each.owner.simpleName() + "." + word.text())
                  .toList()));
    }
    return fields.values().stream().findFirst().orElse(null);
  }

  /** The field that Java would find for a name alone, if any. It may need an instance. */
  public @Nullable Found inJava(String name) {
    for (ClassInfo owner : scope.owner().withEnclosing()) {
      MemberInfo field = Members.field(owner, name);
      if (field != null) {
        return new Found(owner, field);
      }
    }
    return null;
  }

  /** The members that a key finds. The head that it stands on is one only if there is no other. */
  List<MemberInfo> named(ClassInfo owner, String key) {
    List<MemberInfo> members = scope.propertiesOf(owner).find(key);
    if (members.size() <= 1 || members.stream().noneMatch(this::isHead)) {
      return members;
    }
    List<MemberInfo> others = members.stream().filter(member -> !isHead(member)).toList();
    return others.stream().anyMatch(member -> scope.reach().opens(owner.generic(), member))
        ? others
        : members;
  }

  boolean hasHead() {
    return head != null;
  }

  /** Whether reading the member may run the head again. */
  boolean isHead(MemberInfo member) {
    return head != null
        && member.name().equals(head.name())
        && (member.equals(head) || head.overrides(member) || member.overrides(head));
  }

  /** The member that follows a class's name and a dot. */
  public Found qualified(ClassInfo owner, Word word) {
    gathered.expect(word.span(), Meaning.Slot.STATIC_MEMBER, owner.erased());
    Found found = first(owner, named(owner, word.text()), word, false);
    if (found == null) {
      Properties properties = scope.propertiesOf(owner);
      throw Message.UNKNOWN_CONSTANT
          .at(word.span(), owner.simpleName(), word.text())
          .suggesting(
              word.text(),
              properties.keys(member -> member.isStatic() && !member.isMethod()).stream()
                  .map(key -> properties.find(key).get(0).name())
                  .toList())
          .mistake();
    }
    return found;
  }

  private @Nullable Found first(
      ClassInfo owner, List<MemberInfo> members, Word word, boolean mayUseReceiver) {
    for (MemberInfo member : members) {
      if (scope.reach().includes(member) && (member.isStatic() || mayUseReceiver)) {
        return new Found(owner, member);
      }
    }
    for (MemberInfo member : members) {
      if (scope.reach().opens(owner.generic(), member) && (member.isStatic() || mayUseReceiver)) {
        return new Found(owner, member);
      }
    }
    if (members.isEmpty()) {
      return null;
    }
    MemberInfo member = members.get(0);
    throw scope.reach().opens(owner.generic(), member)
        ? scope.withoutInstance(owner, member, word.span())
        : scope.hidden(member, word.span());
  }

  /** The member's value, which for a compile-time constant is known. */
  public Term value(Found found, Span span) {
    Object constant = found.member.constantValue();
    Term.Constant known = constant == null ? null : terms.exactly(constant);
    if (known == null) {
      return read(found, span);
    }
    note(found, span);
    scope.relyOn(found.member.owner());
    return known;
  }

  /** A read of the member, with the type that it is declared with. */
  public Term read(Found found, Span span) {
    MemberInfo member = found.member;
    note(found, span);
    if (member.element().getKind() == ElementKind.ENUM_CONSTANT) {
      return new Term.Constant(member.name(), member.owner().erased());
    }
    Object constant = scope.reach().includes(member) ? null : member.constantValue();
    Term.Constant known = constant == null ? null : terms.typed(constant, member.type());
    if (known != null) {
      return known;
    }
    gathered.useReceiverFor(member);
    scope.requireNameableOn(found.owner.generic(), member, span);
    Accessor accessor =
        new Accessor(
            found.owner.erased(),
            member.name(),
            member.name(),
            member.isMethod(),
            member.isStatic(),
            member);
    return new Term.Pinned(accessor, scope.typeOf(found.owner.generic(), member));
  }

  private void note(Found found, Span span) {
    if (isHead(found.member)) {
      gathered.warn(Message.KEY_IS_HEAD.at(span, span.text(), found.member.name()));
    }
    gathered.use(found.owner.generic(), found.member, span);
    gathered.note(new Meaning.OfMember(span, found.member));
  }

  /** The names of the fields that the class and those around it declare. */
  public List<String> names() {
    return scope.owner().withEnclosing().stream()
        .flatMap(owner -> owner.members().stream())
        .filter(member -> !member.isMethod())
        .map(MemberInfo::name)
        .toList();
  }

  /** The member that a pin reads. */
  public Found pinned(Word word) {
    Found found = bare(word, true);
    if (found == null) {
      throw Message.UNKNOWN_FIELD
          .at(word.span(), scope.owner().simpleName(), word.text())
          .suggesting(word.text(), names())
          .mistake();
    }
    return found;
  }
}
