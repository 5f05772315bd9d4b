package dev.clause.processor.analysis.values;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives one form to what can be asked in several ways: {@code list.size} and {@code length(list)},
 * {@code text.empty} and {@code ''}.
 */
public final class Synonyms {
  private Synonyms() {}

  /** The usual form of a size; null if the term has that already. */
  public static @Nullable Term of(Term term, Host host) {
    if (term instanceof Term.Member member && member.accessor().isMethod()) {
      String name = member.accessor().name();
      return name.equals(member.owner().type().kind().isText() ? "length" : "size")
          ? sizeOf(member.owner(), host)
          : null;
    }
    return term instanceof Term.Computed computed
            && computed.operands().get(0) instanceof Term.Part part
            && (computed.operation() == Operation.TEXT_LENGTH
                || computed.operation() == Operation.BYTE_SIZE)
        ? sizeOfPart(computed, part)
        : null;
  }

  private static @Nullable Term sizeOf(Term owner, Host host) {
    Type count = host.count();
    Integers sizes = Integers.between(0, Integer.MAX_VALUE);
    Kind kind = owner.type().kind();
    if (kind.isText() || kind == Kind.MAP) {
      Term size =
          new Term.Computed(
              kind == Kind.MAP ? Operation.KEY_COUNT : Operation.TEXT_LENGTH,
              List.of(owner),
              count,
              true,
              sizes);
      return Objects.requireNonNullElse(of(size, host), size);
    } else if (owner.unnarrowed() instanceof Term.Tail tail) {
      return less(new Term.Length(tail.owner(), false, count), tail.skipped());
    }
    return owner.type().isCollection() ? new Term.Length(owner, false, count) : null;
  }

  private static @Nullable Term sizeOfPart(Term.Computed size, Term.Part part) {
    String cut =
        part instanceof Term.Rest rest
            ? rest.prefix()
            : part instanceof Term.Stem stem ? stem.suffix() : null;
    if (cut == null || cut.chars().anyMatch(unit -> Character.isSurrogate((char) unit))) {
      return null;
    }
    Term whole =
        new Term.Computed(size.operation(), List.of(part.owner()), size.type(), true, size.range());
    return less(
        whole,
        size.operation() == Operation.TEXT_LENGTH
            ? cut.length()
            : cut.getBytes(StandardCharsets.UTF_8).length);
  }

  private static Term less(Term size, int amount) {
    return new Term.Computed(
        Operation.SUBTRACT,
        List.of(size, new Term.Constant(BigInteger.valueOf(amount), size.type())),
        size.type(),
        true,
        size.range());
  }

  /** The usual form of a test; null if it has that already. */
  public static @Nullable Formula of(Test test, Host host) {
    if (test instanceof Test.InRange range) {
      Term usual = of(range.subject().unnarrowed(), host);
      return usual == null ? null : inRange(usual, range.values());
    } else if (test instanceof Test.IsBoolean bool
        && bool.subject() instanceof Term.Member member
        && member.accessor().isMethod()) {
      Formula isTrue = whenTrue(member.accessor().name(), member.owner(), host);
      return isTrue == null || bool.value() ? isTrue : Formula.not(isTrue);
    } else if (test instanceof Test.Compare compare
        && compare.right() instanceof Term.Constant bound
        && bound.type().kind() == Kind.ENUM
        && compare.left().type().isSubclassOf(bound.type())) {
      List<String> order = host.orderOf(bound.type());
      return order == null
          ? null
          : Formula.any(
              order.stream()
                  .filter(
                      name ->
                          compare
                              .order()
                              .holds(
                                  order.indexOf(name)
                                      - order.indexOf(String.valueOf(bound.value()))))
                  .<Formula>map(
                      name -> new Test.IsConstant(compare.left().unnarrowed(), bound.type(), name))
                  .toList());
    }
    return test instanceof Test.Call call
        ? call.meaning()
        : test instanceof Test.Evaluates ? Formula.always() : null;
  }

  private static @Nullable Formula whenTrue(String method, Term owner, Host host) {
    if (owner.type().isOptional()) {
      return method.equals("isPresent")
          ? new Test.IsPresent(owner)
          : method.equals("isEmpty") ? Formula.not(new Test.IsPresent(owner)) : null;
    } else if (!method.equals("isEmpty")) {
      return null;
    }
    if (owner.type().kind().isText() && !(owner instanceof Term.Part)) {
      return new Test.IsText(owner, "", false);
    }
    Term size = sizeOf(owner, host);
    return size == null ? null : inRange(size, Integers.of(0));
  }

  private static Formula inRange(Term size, Integers values) {
    return size instanceof Term.Computed less && less.operation() == Operation.SUBTRACT
        ? inRange(less.operands().get(0), values.shift(less.operands().get(1).range().min()))
        : new Test.InRange(size, values);
  }
}
