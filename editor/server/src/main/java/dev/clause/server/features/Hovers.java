package dev.clause.server.features;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** What a name in an annotation's text is, in Java's words. */
public final class Hovers {
  private Hovers() {}

  public static @Nullable Hover at(CheckedFile checked, int offset, Checker checker)
      throws IOException {
    CheckedFile.Caret caret = checked.caretAt(offset);
    List<Meaning> meanings = caret == null ? List.of() : checked.meaningsAt(caret);
    boolean isValue = meanings.stream().anyMatch(Meaning.OfValue.class::isInstance);
    List<String> parts =
        meanings.stream()
            .filter(meaning -> !isValue || meaning instanceof Meaning.OfValue)
            .map(Hovers::describe)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return caret == null || parts.isEmpty()
        ? null
        : new Hover(
            new MarkupContent(
                MarkupKind.MARKDOWN,
                String.join("\n", parts) + javadoc(checked, meanings, checker)),
            checked.document().rangeOf(checked.extentOf(caret.site(), meanings.get(0).span())));
  }

  private static String javadoc(CheckedFile checked, List<Meaning> meanings, Checker checker)
      throws IOException {
    Set<String> texts = new LinkedHashSet<>();
    for (Meaning meaning : meanings) {
      Element element =
          meaning instanceof Meaning.OfMember used
              ? used.member().element()
              : meaning instanceof Meaning.OfClass named ? named.type().element() : null;
      Declaration declaration =
          element == null ? null : Declaration.of(checked.file(), element, checker);
      // A member that is not written is declared by its class, whose comment is not about it.
      if (declaration != null
          && (element instanceof TypeElement || !(declaration.element() instanceof TypeElement))) {
        texts.add(declaration.javadoc());
      }
    }
    return texts.stream()
        .filter(text -> !text.isEmpty())
        .map(text -> "\n\n" + text)
        .collect(Collectors.joining());
  }

  private static @Nullable String describe(Meaning meaning) {
    if (meaning instanceof Meaning.OfValue value) {
      return code(value.type() + " " + value.span().text());
    } else if (meaning instanceof Meaning.OfFunction function) {
      return code(function.signature()) + "\n" + function.description();
    } else if (meaning instanceof Meaning.OfMember found) {
      MemberInfo member = found.member();
      String parameters =
          member.isMethod() || member.isConstructor()
              ? listed(member.parameterTypes(), member.parameterNames())
              : "";
      Object constant = member.constantValue();
      return code(
          member.isConstructor()
              ? member.owner().nestedName() + parameters
              : member.type()
                  + " "
                  + member.owner().nestedName()
                  + "."
                  + member.name()
                  + parameters
                  + (constant == null ? "" : " = " + constant));
    } else if (meaning instanceof Meaning.OfClass found) {
      ClassInfo type = found.type();
      String sort = type.element().getKind().name().toLowerCase(Locale.ROOT);
      return code(
          sort
              + " "
              + type.qualifiedName()
              + (type.isRecord()
                  ? listed(
                      type.components().stream().map(name -> componentType(type, name)).toList(),
                      type.components())
                  : ""));
    }
    return null;
  }

  private static JavaType componentType(ClassInfo record, String name) {
    return record.membersNamed(name).stream()
        .filter(member -> member.arity() == 0)
        .findFirst()
        .orElseThrow()
        .type();
  }

  private static String listed(List<JavaType> types, List<String> names) {
    return IntStream.range(0, types.size())
        .mapToObj(i -> types.get(i) + " " + names.get(i))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String code(String text) {
    return "```java\n" + text + "\n```";
  }
}
