package dev.clause.server.uses;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.clause.processor.model.Meaning;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What the name at an offset declares or refers to, in Java or in an annotation's text. */
final class Targets {
  private Targets() {}

  static List<Symbol> at(CheckedFile checked, int offset, Checker checker) throws IOException {
    CheckedFile.Caret caret = checked.caretAt(offset);
    List<Element> elements = new ArrayList<>();
    JavaFile file = checked.file();
    if (caret == null) {
      // Analysing bodies changes the trees, so it is done on a copy.
      file = checker.check(checked.document()).file();
      Optional.ofNullable(inJava(file, offset)).ifPresent(elements::add);
    }
    for (Meaning meaning : caret == null ? List.<Meaning>of() : checked.meaningsAt(caret)) {
      if (meaning instanceof Meaning.OfMember used) {
        elements.add(used.member().element());
      } else if (meaning instanceof Meaning.OfClass named) {
        elements.add(named.type().element());
      }
    }
    List<Symbol> symbols = new ArrayList<>();
    for (Element element : elements) {
      Optional.ofNullable(Symbol.of(element, file.types()))
          .filter(symbol -> !symbols.contains(symbol))
          .ifPresent(symbols::add);
    }
    return symbols;
  }

  private static @Nullable Element inJava(JavaFile file, int offset) {
    List<TreePath> around = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null && file.extentOf(tree).touches(offset)) {
          around.add(0, new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(new TreePath(file.unit()), null);
    // Asking for an element analyses the class that it is used in.
    for (TreePath path : around) {
      Tree tree = path.getLeaf();
      boolean declares =
          tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree;
      boolean refers =
          tree instanceof IdentifierTree
              || tree instanceof MemberSelectTree
              || tree instanceof MemberReferenceTree;
      Element element = declares || refers ? file.trees().getElement(path) : null;
      Extent name =
          element == null
              ? null
              : declares
                  ? file.nameOf(element)
                  : new Extent(
                      file.extentOf(tree).end() - element.getSimpleName().length(),
                      file.extentOf(tree).end());
      // javac puts trees of its own at a name: a constructor's parameter, or an enum constant's
      // type.
      if (element != null
          && name != null
          && name.touches(offset)
          && (declares
              || (name.start() >= 0
                  && element.getSimpleName().contentEquals(file.document().text(name))))
          && Symbol.of(element, file.types()) != null) {
        return element;
      }
    }
    return null;
  }
}
