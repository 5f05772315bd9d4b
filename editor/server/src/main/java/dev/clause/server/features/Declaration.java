package dev.clause.server.features;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.util.DocTrees;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.TypeWorld;
import dev.clause.server.javac.Checker;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Document;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** An element in the source that declares it, and where its name is. */
record Declaration(JavaFile file, Element element, Extent name) {
  /**
   * The element may have been read from a class file, so its source is checked on its own. Null
   * without a source.
   */
  static @Nullable Declaration of(JavaFile asking, Element element, Checker checker)
      throws IOException {
    JavaFile file = asking;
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
        return null;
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
        return null;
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
        return new Declaration(file, candidate, name);
      }
    }
    return null;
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

  /**
   * In Markdown, without its block tags; a record's component has its {@code @param}. Empty if
   * there is none.
   */
  String javadoc() {
    DocTrees trees = (DocTrees) file.trees();
    DocCommentTree own = trees.getDocCommentTree(element);
    TypeElement owner = ClassReader.classOf(element);
    if (own != null) {
      return markdown(own.getFullBody());
    }
    DocCommentTree ofRecord =
        owner.getKind() == ElementKind.RECORD ? trees.getDocCommentTree(owner) : null;
    return ofRecord == null
        ? ""
        : ofRecord.getBlockTags().stream()
            .flatMap(
                tag ->
                    tag instanceof ParamTree component
                            && component.getName().getName().contentEquals(element.getSimpleName())
                        ? Stream.of(markdown(component.getDescription()))
                        : Stream.empty())
            .collect(Collectors.joining());
  }

  private static String markdown(List<? extends DocTree> parts) {
    return parts.stream()
        .map(Declaration::markdown)
        .collect(Collectors.joining())
        .replaceAll("(?m)^ ", "")
        .strip();
  }

  private static String markdown(DocTree part) {
    if (part instanceof TextTree text) {
      return text.getBody();
    } else if (part instanceof LiteralTree code) {
      return "`" + code.getBody().getBody() + "`";
    } else if (part instanceof LinkTree link) {
      return link.getLabel().isEmpty()
          ? "`" + link.getReference() + "`"
          : markdown(link.getLabel());
    } else if (part instanceof StartElementTree tag) {
      return tag.getName().contentEquals("p")
          ? "\n\n"
          : tag.getName().contentEquals("li") ? "\n- " : "";
    }
    return part.getKind() == DocTree.Kind.END_ELEMENT ? "" : part.toString();
  }
}
