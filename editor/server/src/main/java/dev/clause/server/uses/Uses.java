package dev.clause.server.uses;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import dev.clause.server.features.Refused;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.text.Document;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.Types;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** The places in patterns, across the workspace, that name one declaration. */
final class Uses {
  /**
   * One word of an annotation's text.
   *
   * @param member what it reads or calls, which for a field may be its getter
   */
  record Use(CheckedFile checked, Site site, Span word, @Nullable MemberInfo member) {
    Location location() {
      return new Location(
          checked.document().uri(), checked.document().rangeOf(checked.extentOf(site, word)));
    }
  }

  private Uses() {}

  /** Each file's uses are passed on at once, so that only one compilation is held at a time. */
  static void find(Symbol symbol, Checker checker, Visitor visitor) throws IOException, Refused {
    for (Document document : checker.filesWithClauses()) {
      if (Respelling.mayMention(document.text(), symbol.name())) {
        Optional<CheckedFile> checked = checker.checkInItsModule(document);
        if (checked.isEmpty()) {
          visitor.unchecked(document);
        }
        for (Use use : checked.map(file -> in(file, symbol)).orElse(List.of())) {
          visitor.visit(use);
        }
      }
    }
  }

  /** Takes what is found. */
  interface Visitor {
    void visit(Use use) throws Refused;

    /** The file may have uses, but has no class path. */
    default void unchecked(Document document) throws Refused {}
  }

  private static List<Use> in(CheckedFile checked, Symbol symbol) {
    Types types = checked.file().types();
    Map<Extent, Use> found = new LinkedHashMap<>();
    Consumer<Use> keep = use -> found.putIfAbsent(checked.extentOf(use.site(), use.word()), use);
    for (Meaning.At at : checked.meanings().toList()) {
      Meaning meaning = at.meaning();
      Span word = Respelling.lastWord(meaning.span());
      MemberInfo member = meaning instanceof Meaning.OfMember used ? used.member() : null;
      ClassInfo type =
          meaning instanceof Meaning.OfClass named
              ? named.type()
              : member != null ? member.owner() : null;
      if (word == null) {
        continue;
      }
      boolean isNamed =
          member != null
              ? symbol.isMember(member, types)
              : type != null
                  ? symbol.isClass(type)
                  : symbol.isParameter(
                      meaning instanceof Meaning.OfVariable variable
                          ? variable.parameter()
                          : meaning instanceof Meaning.OfContext context
                              ? context.parameter()
                              : null,
                      types);
      if (isNamed && Respelling.stem(word.text()).equals(Respelling.stem(symbol.name()))) {
        keep.accept(new Use(checked, at.site(), word, member));
      }
      if (type != null && isAround(symbol, type)) {
        qualifiers(word)
            .filter(each -> each.text().equals(symbol.name()))
            .forEach(each -> keep.accept(new Use(checked, at.site(), each, null)));
      }
    }
    for (Site site : checked.sites()) {
      Annotations.text(site, "function")
          .filter(name -> name.text().equals(symbol.name()) && isHeadIn(checked, site, symbol))
          .ifPresent(name -> keep.accept(new Use(checked, site, name.whole(), null)));
    }
    return List.copyOf(found.values());
  }

  /** Whether the class could qualify the type or its members. */
  private static boolean isAround(Symbol symbol, ClassInfo type) {
    return symbol.kind() == ElementKind.CLASS
        && type.world()
            .find(symbol.owner())
            .filter(named -> type.withEnclosing().stream().anyMatch(named::isSubclassOf))
            .isPresent();
  }

  private static Stream<Span> qualifiers(Span word) {
    return Stream.iterate(before(word), Objects::nonNull, Uses::before);
  }

  private static @Nullable Span before(Span word) {
    String text = word.source().text();
    return word.start() > 1
            && text.charAt(word.start() - 1) == '.'
            && Character.isJavaIdentifierPart(text.charAt(word.start() - 2))
        ? Respelling.lastWord(new Span(word.source(), 0, word.start() - 1))
        : null;
  }

  private static boolean isHeadIn(CheckedFile checked, Site site, Symbol symbol) {
    return checked.heads().stream()
        .map(call -> call.head().element())
        .anyMatch(
            head ->
                ClassReader.classOf(head).equals(ClassReader.classOf(site.element()))
                    && symbol.equals(Symbol.of(head, checked.file().types())));
  }
}
