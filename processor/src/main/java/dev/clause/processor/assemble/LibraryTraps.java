package dev.clause.processor.assemble;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Libraries;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/** Warns of clauses that a proxy, or a default of protobuf's, would make wrong in silence. */
final class LibraryTraps {
  private LibraryTraps() {}

  /** A proxy passes on only the calls that it can override. */
  static Optional<Problem> ofBean(ClassInfo owner, ParsedClause clause, List<Meaning> meanings) {
    if (!Libraries.isBean(owner)) {
      return Optional.empty();
    }
    return Stream.concat(
            Stream.of(new Meaning.OfMember(clause.span(), clause.method())), members(meanings))
        .filter(
            use ->
                !use.member().isStatic()
                    && !use.member().isConstructor()
                    && !use.member().owner().isPlatformClass()
                    && owner.isSubclassOf(use.member().owner()))
        .filter(
            use ->
                use.member().isMethod()
                    ? (use.member().isPrivate()
                        || use.member().element().getModifiers().contains(Modifier.FINAL))
                    : !(use.member().element() instanceof VariableElement field
                        && field.getConstantValue() != null))
        .findFirst()
        .map(
            use ->
                Message.BEAN_WITHOUT_HEAD.at(use.span(), use.member().name(), owner.simpleName()));
  }

  /**
   * @param ofHead the meanings in the head's {@code match}
   */
  static List<Problem> ofOneOfs(List<Meaning> meanings, List<Meaning> ofHead) {
    List<Problem> problems = new ArrayList<>();
    for (Meaning.OfMember use : members(meanings).toList()) {
      Libraries.OneOf oneOf = Libraries.oneOf(use.member());
      if (oneOf == null
          || meanings.stream()
              .noneMatch(
                  each ->
                      each instanceof Meaning.Expected key
                          && key.slot() == Meaning.Slot.KEY
                          && key.span().equals(use.span()))) {
        continue;
      }
      String has = "has" + oneOf.member().replace("_", "");
      if (Stream.concat(members(meanings), members(ofHead))
          .map(other -> other.member().name())
          .noneMatch(
              name -> name.equalsIgnoreCase(has) || name.equals(oneOf.caseGetter().name()))) {
        problems.add(
            Message.MEMBER_OF_ONEOF.at(
                use.span(),
                use.span().text(),
                oneOf.member(),
                Spellings.snake(Spellings.property(oneOf.caseGetter().name()))));
      }
    }
    return problems;
  }

  private static Stream<Meaning.OfMember> members(List<Meaning> meanings) {
    return meanings.stream()
        .filter(Meaning.OfMember.class::isInstance)
        .map(Meaning.OfMember.class::cast);
  }
}
