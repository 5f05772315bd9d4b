package dev.clause.processor.emit;

import dev.clause.processor.match.Accessor;
import dev.clause.processor.match.Kind;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import java.util.List;
import java.util.Objects;

/**
 * Writes reads of fields and accessors, so that Java finds the member that was checked, with the
 * type that it had.
 */
final class MemberWriter {
  private final TypeNames types;

  private final HandleWriter handles;

  MemberWriter(Statics statics) {
    this.types = statics.types;
    this.handles = statics.handles;
  }

  /** What a handle gave, as the type that it is known to have. */
  Code fromHandle(Code value, MemberInfo member, JavaType wanted) {
    JavaType given =
        member.isConstructor() ? member.owner().erased() : HandleWriter.erased(member.type());
    return given.isPrimitive()
            || (!wanted.isRaw() && Generics.isSubtype(given, Generics.denotable(wanted)))
        ? value
        : cast(value, Generics.denotable(wanted));
  }

  /**
   * A member of a value that has this type, and whose code has the nearest type that can be
   * written.
   */
  Code read(Code owner, JavaType ownerType, Accessor accessor, JavaType wanted) {
    MemberInfo member = (MemberInfo) accessor.declaration();
    JavaType view = Generics.denotable(ownerType);
    if (!types.reach().includes(member)) {
      JavaType opener = Objects.requireNonNull(types.reach().opener(member)).erased();
      return fromHandle(
          handles.invoke(
              member,
              member.isStatic()
                  ? List.of()
                  : List.of(view.isSubclassOf(opener) ? owner : types.cast(owner, view, opener))),
          member,
          wanted);
    }
    Code target = owner;
    if (!Members.isNamedOn(view, member)) {
      view = types.reach().nameable(Generics.denotable(Members.viewFor(ownerType, member)));
      target =
          accessor.isStatic()
              ? Code.primary("$T", types.of(view.info()))
              : types.cast(owner, ownerType, view);
    }
    Code value = accessor.isMethod() ? target.call(accessor.name()) : target.field(accessor.name());
    // Java would infer a generic accessor's result from where it stands.
    return member.type().mentions(member.typeParameters()::contains)
        ? cast(value, Generics.denotable(wanted))
        : typed(value, view, member.owner(), member.writtenType(), wanted);
  }

  /**
   * What a list, a map or an {@code Optional} holds, whose type is that class's variable at the
   * index.
   */
  Code content(Code value, JavaType ownerType, Class<?> container, int index, JavaType wanted) {
    ClassInfo declaring = ownerType.info().world().of(container).info();
    return typed(
        value,
        Generics.denotable(ownerType),
        declaring,
        declaring.typeParameters().get(index),
        wanted);
  }

  /**
   * Casts a value whose type in Java's eyes is raw, erased, out of reach, or wider than tests have
   * shown.
   */
  Code typed(Code value, JavaType owner, ClassInfo declaring, JavaType declared, JavaType wanted) {
    if (declared.isPrimitive()) {
      return value;
    }
    boolean erased =
        (!declared.parts().isEmpty() || declared instanceof JavaType.Variable)
            && Generics.isRawAs(owner, declaring);
    JavaType given =
        erased ? Generics.erasure(declared) : Generics.seenFrom(owner, declaring, declared);
    JavaType target = Generics.denotable(wanted);
    if (declared instanceof JavaType.ArrayOf
        && owner.mentions(
            part -> part instanceof JavaType.Wildcard && part.upper().kind() == Kind.ARRAY)) {
      // ecj gives an array of captured arrays the wrong dimensions.
      return types.unchecked(value, target);
    } else if (!given.isRaw()
        && !types.isHidden(given)
        && !(given instanceof JavaType.Intersection)
        && Generics.isSubtype(given, target)
        && (!erased || target.parts().isEmpty())) {
      return value;
    }
    return cast(value, target);
  }

  private Code cast(Code value, JavaType target) {
    types.suppress("cast");
    return Conversions.isReifiable(target) || target.isRaw()
        ? value.castTo(types.of(target))
        : types.unchecked(value, target);
  }
}
