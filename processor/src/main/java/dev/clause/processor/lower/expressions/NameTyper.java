package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Attempts;
import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Pins;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.Fields;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.terms.ParameterFit;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Spellings;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Types names, pins and keys. A name starts with a variable, a field or a class (JLS 6.5.2). */
final class NameTyper {
  private final Typer typer;
  private final Context context;
  private final Variables variables;
  private final Supplier<Branch> branch;

  NameTyper(Typer typer, Variables variables, Supplier<Branch> branch) {
    this.typer = typer;
    this.context = typer.context;
    this.variables = variables;
    this.branch = branch;
  }

  Typed name(Value.Name name, Wanted wanted) {
    Word first = name.first();
    int count = name.words().size();
    if (variables.isWritten(first.text()) || branch.get().bindings().containsKey(first.text())) {
      return keys(variable(name.prefix(1)), name, 1);
    }
    Term parameter = parameter(first);
    if (count > 1 && name.last().text().equals("class") && parameter == null) {
      return new Typed.Leaf(name, context.values.of(name, wanted.type()), null);
    }
    Typed qualified = qualified(name, wanted.type());
    if (qualified != null) {
      return qualified;
    } else if (parameter != null) {
      return keys(bound(name.prefix(1), new Branch.Binding(parameter, parameter, null)), name, 1);
    }
    Term constant =
        count == 1 && !first.isLowerCase()
            ? context.values.enumConstant(first, wanted.type())
            : null;
    if (constant != null) {
      return new Typed.Leaf(name, constant, null);
    }
    Fields.Found field = field(first);
    if (field == null) {
      throw unknown(name, wanted.type());
    }
    return keys(bareField(name.prefix(1), field), name, 1);
  }

  /** The field that Java would find; else one of another spelling, or a constant's getter. */
  private Fields.@Nullable Found field(Word word) {
    Fields.Found exact = context.fields.inJava(word.text());
    if (exact != null || !word.isLowerCase()) {
      return exact != null ? exact : context.fields.bare(word, false);
    }
    return Spellings.of(word.text()).stream()
        .map(context.fields::inJava)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> context.fields.imported(word));
  }

  private Typed bareField(Value.Name name, Fields.Found found) {
    MemberInfo member = found.member();
    Span span = name.span();
    if (!member.isStatic() && !found.owner().equals(context.scope.owner())) {
      throw context.scope.withoutInstance(found.owner(), member, span);
    } else if (!member.isStatic()) {
      context.receiver(span);
    }
    Object constant =
        member.element() instanceof VariableElement field ? field.getConstantValue() : null;
    Term known =
        constant == null || member.isStatic() ? null : context.terms.typed(constant, member.type());
    if (known != null) {
      context.gathered.note(new Meaning.OfMember(span, member));
      return new Typed.Leaf(name, known, constant);
    } else if (member.constantValue() == null
        && !context.scope.reach().opens(found.owner().generic(), member)) {
      throw context.scope.hidden(member, span);
    }
    // Unlike a pin, it is not taken to stay as it is while calls run.
    return field(name, found, typer.moment());
  }

  /** {@code this}, or the head's parameter that the word names. */
  private @Nullable Term parameter(Word word) {
    return word.text().equals("this")
        ? context.receiver(word.span())
        : context.headParameter(word.text());
  }

  /**
   * The static member of a class that the name starts with, and its keys; null if there is none.
   */
  private @Nullable Typed qualified(Value.Name name, @Nullable JavaType wanted) {
    for (int count = name.words().size() - 1; count > 0; count--) {
      Word word = name.words().get(count);
      ClassInfo type = context.types.find(name.prefix(count), wanted);
      if (type != null
          && context.scope.propertiesOf(type).find(word.text()).stream()
              .anyMatch(MemberInfo::isStatic)) {
        Fields.Found found =
            context.fields.qualified(context.types.require(name.prefix(count), wanted), word);
        return keys(field(name.prefix(count + 1), found, typer.moment()), name, count + 1);
      }
    }
    return null;
  }

  private Mistake unknown(Value.Name name, @Nullable JavaType wanted) {
    Word first = name.first();
    for (int count = name.words().size() - 1; count > 0; count--) {
      if (context.types.find(name.prefix(count), wanted) != null
          || (count == 1 && !first.isLowerCase())) {
        // This finds what is wrong with the class, or with its member.
        context.fields.qualified(
            context.types.require(name.prefix(count), wanted), name.words().get(count));
      }
    }
    if (!first.isLowerCase()) {
      return context.values.unknownName(name, wanted);
    }
    List<MemberInfo> getters = context.scope.propertiesOf(context.scope.owner()).find(first.text());
    if (!getters.isEmpty() && getters.get(0).isMethod()) {
      return Message.GETTER_AS_FIELD.mistake(first.span(), first.text(), getters.get(0).name());
    }
    Set<String> known = new HashSet<>(variables.names());
    known.addAll(context.parameterNames());
    known.addAll(context.fields.names());
    return Message.UNBOUND_VARIABLE
        .at(first.span(), first.text())
        .suggesting(first.text(), known)
        .mistake();
  }

  private Typed variable(Value.Name name) {
    Word word = name.first();
    Branch.Binding binding = branch.get().bindings().get(word.text());
    if (binding == null) {
      throw branch.get().failed()
          ? new Attempts.FollowOn()
          : Message.SIZE_BOUND_LATER.mistake(word.span(), word.text());
    }
    return bound(name, binding);
  }

  private Typed bound(Value.Name name, Branch.Binding binding) {
    Term known = branch.get().known(binding.value());
    context.noteValue(name.first(), known, variables);
    context.origins.mention(name.span(), binding.value());
    Term matched = typer.reading == Reading.DECLARED ? binding.declared() : known;
    JavaType type = binding.type();
    boolean isNarrower = matched instanceof Term.Narrowed && !matched.equals(binding.declared());
    return new Typed.Variable(
        name,
        type == null || (!type.isPrimitive() && isNarrower)
            ? asDeclared(matched, context.declaredType(matched))
            : TermBuilder.converted(ParameterFit.passed(matched, type), type),
        matched);
  }

  /** Patterns read a raw type as one with wildcards. */
  private Term asDeclared(Term value, JavaType declared) {
    return declared.isRaw() && typer.reading != Reading.LENIENT
        ? new Term.Applied(JavaOperator.CAST, List.of(value), declared)
        : value;
  }

  Typed pin(Value.Pin pin) {
    Value.Name name = pin.name();
    Word first = name.first();
    Term variable = Pins.variable(pin, context, variables, branch.get());
    if (variable != null) {
      Branch.Binding binding =
          branch
              .get()
              .bindings()
              .getOrDefault(first.text(), new Branch.Binding(variable, variable, null));
      return keys(bound(name.prefix(1), binding), name, 1);
    }
    Typed qualified = first.isLowerCase() ? null : qualified(name, null);
    if (qualified == null
        && !first.isLowerCase()
        && name.words().size() > 1
        && !context.fields.has(first, false)) {
      return new Typed.Leaf(pin, context.values.of(pin, null), null);
    }
    return qualified != null
        ? qualified
        : keys(field(name.prefix(1), context.fields.pinned(first), momentOfKeys()), name, 1);
  }

  private Typed field(Value.Name name, Fields.Found found, int moment) {
    MemberInfo member = found.member();
    Term read = afresh(context.fields.read(found, name.last().span()), member, moment);
    Term unshared =
        read instanceof Term.Occurrence occurrence && typer.guard == null
            ? occurrence.read()
            : read;
    if (member.element().getKind() != ElementKind.ENUM_CONSTANT) {
      context.origins.mention(name.span(), read);
    }
    Term known = typer.reading == Reading.DECLARED ? unshared : branch.get().known(unshared);
    if (!known.equals(unshared)) {
      context.gathered.note(new Meaning.OfValue(name.last().span(), JavaType.of(known)));
    }
    return new Typed.Leaf(
        name,
        known.equals(unshared) ? asDeclared(read, member.writtenType()) : known,
        member.constantValue());
  }

  /** Once a call may have changed a field, that is read anew. */
  private static Term afresh(Term read, MemberInfo member, int moment) {
    return member.isMutable() && moment != 0 ? new Term.Occurrence(read, moment) : read;
  }

  /** A guard takes pins and keys to stay as they are; a result reads them as Java does. */
  private int momentOfKeys() {
    return typer.guard == null ? typer.moment() : 0;
  }

  private Typed keys(Typed owner, Value.Name name, int from) {
    Typed value = owner;
    for (int i = from; i < name.words().size(); i++) {
      value = key(name.prefix(i + 1), value, name.words().get(i));
    }
    return value;
  }

  Typed key(Expression written, Typed owner, Word key) {
    Term value =
        read(owner instanceof Typed.Variable variable ? variable.matched() : owner.term(), key)
            .value();
    if (value instanceof Term.Member read
        && read.accessor().declaration() instanceof MemberInfo member) {
      if (written instanceof Value.Name
          && context.origins.isKnown(owner.written().span(), read.owner())) {
        context.origins.mention(written.span(), read);
      }
      value = asDeclared(afresh(read, member, momentOfKeys()), member.writtenType());
    }
    return new Typed.Key(written, value, owner, key);
  }

  KeyResolver.Reading read(Term owner, Word key) {
    JavaType type = JavaType.of(owner);
    context.gathered.expect(key.span(), Meaning.Slot.MEMBER, type);
    if (type.kind() == Kind.ARRAY && key.text().equals("length")) {
      return new KeyResolver.Reading(TestBuilder.notNull(owner), context.terms.length(owner));
    } else if (key.text().equals("__struct__")) {
      context.gathered.warn(Message.STRUCT_KEY.at(key.span()));
    }
    KeyResolver.Reading field =
        typer.reading == Reading.DECLARED
            ? context.keys.field(owner, key.text(), key.span())
            : null;
    KeyResolver.Reading reading =
        field != null ? field : context.keys.single(owner, key.text(), key.span());
    context.gathered.noteKey(key.span(), reading.value());
    if (typer.guard == null
        && type.info().isSealed()
        && !Conversions.leaves(type).stream().allMatch(leaf -> hasKey(leaf, reading))) {
      throw Message.KEY_NOT_CERTAIN.mistake(key.span(), type, key.text());
    }
    boolean narrows =
        typer.reading != Reading.DECLARED && (typer.guard == null || typer.guard.narrowsKeys());
    return narrows
        ? new KeyResolver.Reading(reading.condition(), branch.get().known(reading.value()))
        : reading;
  }

  private static boolean hasKey(JavaType subtype, KeyResolver.Reading reading) {
    return reading.condition().disjuncts().stream()
        .anyMatch(
            way -> !(way instanceof Test.IsInstance test) || subtype.isSubclassOf(test.type()));
  }

  private boolean isImportedField(Value.Name name) {
    return context.fields.imported(name.first()) != null && context.types.find(name, null) == null;
  }

  /** The class that an expression before a method's name stands for; null if it is a value. */
  @Nullable ClassInfo asType(Expression receiver, Word method) {
    if (!(receiver instanceof Value.Name name)) {
      return null;
    }
    String first = name.first().text();
    boolean isValue =
        branch.get().bindings().containsKey(first)
            || variables.isWritten(first)
            || first.equals("this")
            || context.headParameter(first) != null
            || (name.words().size() == 1
                && (context.fields.has(name.first(), true)
                    || context.fields.inJava(first) != null
                    || isImportedField(name)));
    ClassInfo type = isValue ? null : context.types.find(name, null);
    boolean looksLikeType =
        name.words().size() == 1
            && !name.first().isLowerCase()
            && !first.equals(first.toUpperCase(Locale.ROOT));
    return (type != null
                && !(name.last().isLowerCase()
                    && Members.methods(type.erased(), method.text()).stream()
                        .noneMatch(MemberInfo::isStatic)))
            || (!isValue && looksLikeType)
        ? context.types.require(name, null)
        : null;
  }
}
