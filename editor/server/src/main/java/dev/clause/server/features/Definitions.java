package dev.clause.server.features;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Site;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.TypeWorld;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Document;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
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

  /** The element may have been read from a class file, so its source is checked on its own. */
  private static List<Location> ofElement(CheckedFile checked, Element element, Checker checker)
      throws IOException {
    JavaFile file = checked.file();
    TypeElement owner = ClassReader.classOf(element);
    Element same = element;
    if (!file.classes().contains(owner)) {
      Element top = owner;
      while (top.getEnclosingElement() instanceof TypeElement outer) {
        top = outer;
      }
      Path path =
          top.getEnclosingElement() instanceof PackageElement in
              ? file.classesIn(in.getQualifiedName().toString()).get(top.getSimpleName().toString())
              : null;
      if (path == null) {
        return List.of();
      }
      file =
          checker.check(new Document(path.toUri().toString(), path, 0, file.textOf(path))).file();
      String name = TypeWorld.nameOf(owner);
      TypeElement there =
          file.classes().stream()
              .filter(type -> TypeWorld.nameOf(type).equals(name))
              .findFirst()
              .orElse(null);
      if (there == null) {
        return List.of();
      }
      same =
          element.equals(owner)
              ? there
              : there.getEnclosedElements().stream()
                  .filter(
                      each ->
                          each.getKind() == element.getKind()
                              && each.toString().equals(element.toString()))
                  .map(Element.class::cast)
                  .findFirst()
                  .orElse(there);
    }
    for (Element candidate : standIns(same, element)) {
      Extent name = file.nameOf(candidate);
      if (name != null) {
        return List.of(location(file.document(), name));
      }
    }
    return List.of();
  }

  /**
   * An accessor that is not written, as a record's or Lombok's, is found at its field, or else its
   * class.
   */
  private static List<Element> standIns(Element found, Element wanted) {
    TypeElement owner = ClassReader.classOf(found);
    String property =
        Spellings.decapitalised(Spellings.property(wanted.getSimpleName().toString()));
    List<Element> candidates = new ArrayList<>(found.equals(owner) ? List.of() : List.of(found));
    ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
        .filter(
            field ->
                wanted.getKind() == ElementKind.METHOD
                    && (field.getSimpleName().contentEquals(property)
                        || field.getSimpleName().contentEquals(wanted.getSimpleName())))
        .forEach(candidates::add);
    candidates.add(owner);
    return candidates;
  }

  private static Location location(Document document, Extent extent) {
    return new Location(document.uri(), document.rangeOf(extent));
  }
}
