package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.clause.processor.emit.Code.Level;
import dev.clause.processor.match.Accessor;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import dev.clause.processor.model.Callee;
import dev.clause.processor.plan.Sizes;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Spellings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes terms. Each becomes an expression of its own type, from the variables in scope. */
final class TermWriter {
  private static final int CASES_PER_METHOD = 200;

  /** A text, as a stretch of another from an index on; a null start is zero. */
  record Stretch(Code whole, boolean isString, @Nullable Code start) {
    Code startOrZero() {
      return start == null ? Code.number(0) : start;
    }
  }

  private final Frame frame;
  private final TypeNames types;
  private final Map<List<Term.Member>, Function<Code, Code>> readers = new HashMap<>();

  TermWriter(Frame frame) {
    this.frame = frame;
    this.types = frame.types;
  }

  Code of(Term term, Scope scope) {
    Code variable = scope.find(term);
    if (variable != null) {
      Code start = term instanceof Term.Argument ? scope.startOf(term) : null;
      return start == null ? variable : types.runtime("Lists", "from", variable, start);
    }
    return term instanceof Term.Constant constant
        ? frame.literals.of(constant)
        : frame.memo.around(term, scope, () -> evaluated(term, scope));
  }

  private Code evaluated(Term term, Scope scope) {
    if (term instanceof Term.Occurrence occurrence) {
      return evaluated(occurrence.read(), scope);
    } else if (term instanceof Term.Matched subject) {
      Term value = subject.value();
      return value.type().equals(subject.type())
          ? of(value, scope)
          : types.cast(of(value, scope), JavaType.of(value), JavaType.of(subject));
    } else if (term instanceof Term.Spelt number) {
      return Literals.signed(number.digits());
    } else if (term instanceof Term.Applied applied) {
      return frame.java.of(applied, scope);
    } else if (term instanceof Term.Pinned pinned) {
      Accessor accessor = pinned.accessor();
      ClassInfo owner = ((JavaType) accessor.owner()).info();
      Code target =
          accessor.isStatic()
              ? Code.primary("$T", types.of(owner))
              : Code.primary("$L", frame.receiver);
      return frame.members.read(target, owner.generic(), accessor, JavaType.of(term));
    } else if (term instanceof Term.Invocation call) {
      return frame.calls.of((Callee) call.method(), call.operands(), scope);
    } else if (term instanceof Term.Truth truth) {
      return frame.tests.of(truth.formula(), scope);
    } else if (term instanceof Term.Computed computed) {
      return computed(computed, scope);
    } else if (term instanceof Term.BitField field) {
      return frame.bits.field(field, scope);
    }
    return term instanceof Term.Part part ? part(part, scope) : step((Term.Step) term, scope);
  }

  /** The term, or for a list that is held with an index, the longer list. */
  Code whole(Term term, Scope scope) {
    return term instanceof Term.Items items
        ? of(items.owner(), scope)
        : Objects.requireNonNullElseGet(scope.find(term), () -> of(term, scope));
  }

  private static Code index(Term list, int index, Scope scope) {
    Code start = scope.startOf(list);
    if (start == null || index == 0) {
      return start == null ? Code.number(index) : start;
    }
    return Code.infix(start, "+", Level.SUM, Code.number(index));
  }

  private Code step(Term.Step term, Scope scope) {
    if (term instanceof Term.SharedMember shared) {
      return shared(shared, scope);
    } else if (term instanceof Term.Match match) {
      return types.runtime("Texts", "ifMatching", matcher(match, scope));
    } else if (term instanceof Term.Group group) {
      return of(group.owner(), scope).call("group", Literals.string(group.name()));
    }
    boolean byIndex = term instanceof Term.Element || term instanceof Term.Length;
    Code owner = byIndex ? whole(term.owner(), scope) : of(term.owner(), scope);
    Code start = byIndex ? scope.startOf(term.owner()) : null;
    JavaType ownerType = JavaType.of(term.owner());
    if (term instanceof Term.Narrowed) {
      return Generics.isSubtype(
              Generics.denotable(ownerType), Generics.denotable(JavaType.of(term)))
          ? owner
          : types.cast(owner, ownerType, JavaType.of(term));
    } else if (term instanceof Term.Member member) {
      return frame.members.read(owner, ownerType, member.accessor(), JavaType.of(term));
    } else if (term instanceof Term.Element element) {
      return ownerType instanceof JavaType.ArrayOf array
          ? frame.members.typed(
              Code.primary("$L[$L]", owner.at(Level.PRIMARY), element.index()),
              ownerType,
              ownerType.info(),
              array.component(),
              JavaType.of(term))
          : frame.members.content(
              owner.call("get", index(term.owner(), element.index(), scope)),
              ownerType,
              List.class,
              0,
              JavaType.of(term));
    } else if (start != null) {
      return Code.infix(owner.call("size"), "-", Level.SUM, start);
    } else if (term instanceof Term.Length) {
      return ownerType.kind() == Kind.ARRAY
          ? owner.field("length")
          : owner.call(ownerType.kind() == Kind.LIST ? "size" : "remaining");
    } else if (term instanceof Term.Lookup lookup) {
      Code value = lookup(lookup, "get", "get", scope);
      return lookup.orComponent()
          ? value
          : frame.members.content(value, ownerType, Map.class, 1, JavaType.of(term));
    }
    return ownerType.kind() == Kind.OPTIONAL
        ? frame.members.content(owner.call("get"), ownerType, Optional.class, 0, JavaType.of(term))
        : owner.call("getAs" + Spellings.capitalised(term.type().toString()));
  }

  /** A matcher that is yet to be asked. */
  Code matcher(Term.Match match, Scope scope) {
    return frame
        .literals
        .regex(match.regex(), match.flags())
        .call("matcher", as(match.owner(), frame.world.of(Kind.TEXT), false, scope));
  }

  Code hasKey(Term.Lookup lookup, Scope scope) {
    return lookup(lookup, "containsKey", "has", scope);
  }

  /** Whether a key that is there holds null. */
  Code holdsNull(Term.Lookup lookup, Scope scope) {
    Code map = of(lookup.owner(), scope);
    Code key = of(lookup.key(), scope);
    return lookup.orComponent()
        ? frame.statics.records().call("holdsNull", map, key)
        : types.runtime("Maps", "holdsNull", map, key);
  }

  private Code lookup(Term.Lookup lookup, String direct, String careful, Scope scope) {
    Code map = of(lookup.owner(), scope);
    Code key = of(lookup.key(), scope);
    if (lookup.orComponent()) {
      return frame.statics.records().call(careful, map, key);
    }
    // A map cannot reject a key of its own key type, unless that is null.
    JavaType keyType = Generics.argumentOf(JavaType.of(lookup.owner()), Map.class, 0);
    boolean safe =
        !lookup.key().mayBeNull()
            && keyType.equals(JavaType.of(lookup.key()).boxed())
            && keyType.extent() == Type.Extent.FINAL;
    return safe ? map.call(direct, key) : types.runtime("Maps", careful, map, key);
  }

  private Code shared(Term.SharedMember shared, Scope scope) {
    for (Term.Member member : shared.cases()) {
      if (scope.find(member.owner()) != null) {
        return as(member, JavaType.of(shared), true, scope);
      }
    }
    Code owner = of(shared.owner(), scope);
    if (shared.cases().size() > Sizes.MAX_INLINE_CASES || scope.isApart()) {
      return readers.computeIfAbsent(shared.cases(), unused -> reader(shared)).apply(owner);
    }
    Code value = null;
    for (int i = shared.cases().size() - 1; i >= 0; i--) {
      Term.Member member = shared.cases().get(i);
      Code read = as(member, JavaType.of(shared), true, scope);
      Code test =
          frame.tests.of(
              new Test.IsInstance(shared.owner(), member.owner().type().erased()), scope);
      value =
          value == null ? read : Code.of(Level.CONDITIONAL, "$L$W? $L$W: $L", test, read, value);
    }
    return Objects.requireNonNull(value);
  }

  /** Methods that read a member from whichever of many subtypes a value has. */
  private Function<Code, Code> reader(Term.SharedMember shared) {
    List<Term.Member> cases = shared.cases();
    Function<Code, Code> next = null;
    for (int end = cases.size(); end > 0; end -= CASES_PER_METHOD) {
      Scope scope = new Scope(frame.statics.names.nested());
      String parameter = scope.declare(shared.owner());
      String name =
          frame.statics.methodNames.fresh(
              frame.signature.name() + Spellings.capitalised(cases.get(0).accessor().name()));
      MethodSpec.Builder method =
          frame
              .method(name, types.of(JavaType.of(shared)))
              .addModifiers(Modifier.PRIVATE)
              .addParameter(types.of(JavaType.of(shared.owner())), parameter);
      for (int i = Math.max(0, end - CASES_PER_METHOD); i < end; i++) {
        Term.Member member = cases.get(i);
        CodeBlock read = as(member, JavaType.of(shared), false, scope).block();
        if (i == cases.size() - 1) {
          method.addStatement("return $L", read);
        } else {
          Code test =
              frame.tests.of(
                  new Test.IsInstance(shared.owner(), member.owner().type().erased()), scope);
          method
              .beginControlFlow("if ($L)", test.block())
              .addStatement("return $L", read)
              .endControlFlow();
        }
      }
      if (next != null) {
        method.addStatement("return $L", next.apply(Code.primary("$L", parameter)).block());
      }
      Statics.Holder holder = frame.statics.holderFor(30 * Math.min(end, CASES_PER_METHOD));
      holder.helpers.add(method.build());
      next = owner -> frame.call(holder, name, List.of(owner));
    }
    return Objects.requireNonNull(next);
  }

  private Code part(Term.Part part, Scope scope) {
    if (part instanceof Term.Slice slice) {
      return frame.bits.slice(slice, scope);
    } else if (part instanceof Term.Items items) {
      Code array = of(items.owner(), scope).at(Level.PRIMARY);
      return Code.primary(
          "$T.<$T>ofIndexed($L::get, $L::size)",
          types.runtime("Lists"),
          types.of(JavaType.of(items).parts().get(0)),
          array,
          array);
    } else if (part instanceof Term.Stem stem) {
      Stretch text = stretch(stem.owner(), scope);
      Code end =
          Code.infix(
              text.whole.call("length"), "-", Level.SUM, Code.number(stem.suffix().length()));
      return text.isString
          ? text.whole.call("substring", text.startOrZero(), end)
          : text.whole.call("subSequence", text.startOrZero(), end).call("toString");
    } else if (part instanceof Term.Tail tail) {
      Code whole =
          tail.owner() instanceof Term.Items ? of(tail.owner(), scope) : whole(tail.owner(), scope);
      Code skipped = index(tail.owner(), tail.skipped(), scope);
      if (tail.owner().type().kind() != Kind.ARRAY) {
        JavaType list = JavaType.of(tail.owner());
        if (scope.startOf(tail.owner()) != null && !list.isRaw()) {
          return types.runtime("Lists", "tail", whole, skipped).castTo(types.of(list));
        }
        return types.runtime(
            "Lists",
            "drop",
            Generics.isRawAs(list, frame.world.of(Kind.LIST).info())
                ? types.unchecked(whole, JavaType.of(tail))
                : whole,
            skipped);
      } else if (tail.type().kind() == Kind.ARRAY) {
        return types.call(Arrays.class, "copyOfRange", whole, skipped, whole.field("length"));
      }
      TypeName element = types.of(JavaType.of(tail).parts().get(0));
      return Code.primary(
          "$T.<$T>ofArray($L, $L)", types.runtime("Lists"), element, whole, skipped);
    }
    Stretch rest = stretch(part, scope);
    return rest.isString
        ? rest.whole.call("substring", rest.startOrZero())
        : types.runtime("Texts", "copy", rest.whole, rest.startOrZero());
  }

  /** A term that is known to be a text, without copying any of it. */
  Stretch stretch(Term text, Scope scope) {
    if (text instanceof Term.Rest rest) {
      Stretch owner = stretch(rest.owner(), scope);
      Code length = Code.number(rest.prefix().length());
      Code start =
          rest.prefix().isEmpty()
              ? owner.start
              : owner.start == null ? length : Code.infix(owner.start, "+", Level.SUM, length);
      return new Stretch(owner.whole, owner.isString, start);
    } else if (text instanceof Term.AfterCodePoint after) {
      Stretch owner = stretch(after.owner(), scope);
      return new Stretch(
          owner.whole,
          owner.isString,
          !after.isOneChar()
              ? types.runtime("Texts", "next", owner.whole, owner.startOrZero())
              : owner.start == null
                  ? Code.number(1)
                  : Code.infix(owner.start, "+", Level.SUM, Code.number(1)));
    }
    return new Stretch(
        as(text, frame.world.of(Kind.TEXT), false, scope), text.type().kind() == Kind.STRING, null);
  }

  private static boolean isStretch(Term term) {
    return term instanceof Term.Rest || term instanceof Term.AfterCodePoint;
  }

  /** The term for a comparison, which needs no copy of a text. */
  Code compared(Term term, Scope scope) {
    return isStretch(term) ? as(term, frame.world.of(Kind.TEXT), false, scope) : of(term, scope);
  }

  private Code computed(Term.Computed term, Scope scope) {
    Term first = term.operands().get(0);
    return switch (term.operation()) {
      case KEY_COUNT ->
          first.type().kind() == Kind.MAP
              ? of(first, scope).call("size")
              : frame.statics.records().call("keyCount", of(first, scope));
      case TUPLE_SIZE -> frame.statics.records().call("size", of(first, scope));
      case TUPLE_ELEMENT ->
          frame
              .statics
              .records()
              .call(
                  "element",
                  of(first, scope),
                  as(term.operands().get(1), frame.world.primitive("int"), false, scope));
      case BYTE_SIZE -> {
        Stretch text = first.type().kind().isText() ? stretch(first, scope) : null;
        yield text == null
            ? types.runtime("Bits", "byteSize", of(first, scope))
            : types.runtime("Texts", "byteSize", text.whole, text.startOrZero());
      }
      case CODE_POINT -> {
        Stretch text = stretch(first, scope);
        yield types.call(Character.class, "codePointAt", text.whole, text.startOrZero());
      }

      case FIRST_CHAR -> {
        Stretch text = stretch(first, scope);
        yield text.whole.call("charAt", text.startOrZero());
      }
      case UTF8_AT ->
          types.runtime("Bits", "readUtf8", of(first, scope), of(term.operands().get(1), scope));
      case UTF8_END ->
          types.runtime("Bits", "afterUtf8", of(first, scope), of(term.operands().get(1), scope));
      case CONVERT -> as(first, JavaType.of(term), true, scope);
      case TEXT_LENGTH -> {
        Stretch text = stretch(first, scope);
        yield text.start == null
            ? text.whole.call("length")
            : Code.infix(text.whole.call("length"), "-", Level.SUM, text.start);
      }
      default -> frame.numbers.of(term, scope);
    };
  }

  /** The term as a type that tests have shown it to fit; if {@code exactly}, not as a subtype. */
  Code as(Term term, JavaType target, boolean exactly, Scope scope) {
    JavaType type = Generics.denotable(JavaType.of(term));
    if (isStretch(term) && target.kind() == Kind.TEXT) {
      Stretch text = stretch(term, scope);
      return types.runtime("Texts", "view", text.whole, text.startOrZero());
    }
    Code code = of(term, scope);
    if (target.isPrimitive()) {
      return frame.numbers.asPrimitive(code, type, target, exactly);
    } else if (target.kind() == Kind.BIG_INTEGER
        && term.isInteger()
        && type.kind() != Kind.BIG_INTEGER) {
      return types.runtime("Numbers", "toBigInteger", code);
    }
    boolean isNull = term.isNil();
    // A constant of a box type is written as a primitive.
    boolean same =
        type.equals(Generics.denotable(target))
            && !(term instanceof Term.Constant
                && type.kind().compareTo(Kind.DOUBLE) <= 0
                && type.kind() != Kind.BIG_INTEGER);
    if (same || (!exactly && (isNull || Generics.isSubtype(type.boxed(), target)))) {
      return code;
    }
    return isNull ? code.castTo(types.of(target)) : types.cast(code, type.boxed(), target);
  }
}
