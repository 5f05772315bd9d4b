package dev.clause.server.features;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Site;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.text.Document;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.eclipse.lsp4j.Location;

/** Where what a name stands for is declared. */
public final class Definitions {
  private Definitions() {}

  public static List<Location> at(CheckedFile checked, int offset, Checker checker)
      throws IOException {
    CheckedFile.Caret caret = checked.caretAt(offset);
    if (caret == null) {
      return List.of();
    }
    Set<Location> found = new LinkedHashSet<>();
    List<Meaning> meanings = checked.meaningsAt(caret);
    boolean isClass = meanings.stream().anyMatch(Meaning.OfClass.class::isInstance);
    for (Meaning meaning : meanings) {
      if (meaning instanceof Meaning.OfVariable variable) {
        found.addAll(ofVariable(checked, caret.site(), variable, checker));
      } else if (meaning instanceof Meaning.OfContext context) {
        found.addAll(ofElement(checked, context.parameter(), checker));
      } else if (meaning instanceof Meaning.OfClass type) {
        found.addAll(ofElement(checked, type.type().element(), checker));
      } else if (meaning instanceof Meaning.OfMember member && !isClass) {
        found.addAll(ofElement(checked, member.member().element(), checker));
      }
    }
    return List.copyOf(found);
  }

  /** From a use to the pattern that binds it, and from there to its parameter. */
  private static List<Location> ofVariable(
      CheckedFile checked, Site site, Meaning.OfVariable variable, Checker checker)
      throws IOException {
    Meaning first =
        checked.meaningsOf(site).stream()
            .filter(
                each ->
                    each instanceof Meaning.OfVariable other
                        && other.name().equals(variable.name()))
            .findFirst()
            .orElse(variable);
    return first.equals(variable) && variable.parameter() != null
        ? ofElement(checked, variable.parameter(), checker)
        : List.of(location(checked.document(), checked.extentOf(site, first.span())));
  }

  private static List<Location> ofElement(CheckedFile checked, Element element, Checker checker)
      throws IOException {
    return Stream.ofNullable(Declaration.of(checked.file(), element, checker))
        .map(found -> location(found.file().document(), found.name()))
        .toList();
  }

  private static Location location(Document document, Extent extent) {
    return new Location(document.uri(), document.rangeOf(extent));
  }
}
