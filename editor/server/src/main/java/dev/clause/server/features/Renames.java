package dev.clause.server.features;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.Spellings;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/**
 * Renames a variable in its patterns and guards, with the parameter that takes it and that one's
 * uses.
 */
public final class Renames {
  private Renames() {}

  /** Where the variable at the offset is written, or null if there is none. */
  public static @Nullable Range prepare(CheckedFile checked, int offset) {
    CheckedFile.Caret caret = checked.caretAt(offset);
    Meaning.OfVariable variable = caret == null ? null : variableAt(checked, caret);
    return caret == null || variable == null
        ? null
        : checked.document().rangeOf(checked.extentOf(caret.site(), variable.span()));
  }

  private static Meaning.@Nullable OfVariable variableAt(
      CheckedFile checked, CheckedFile.Caret caret) {
    return checked.meaningsAt(caret).stream()
        .filter(Meaning.OfVariable.class::isInstance)
        .map(Meaning.OfVariable.class::cast)
        .findFirst()
        .orElse(null);
  }

  public static @Nullable List<Edit> at(
      CheckedFile checked, int offset, String name, Checker checker) throws IOException, Refused {
    CheckedFile.Caret caret = checked.caretAt(offset);
    Meaning.OfVariable variable = caret == null ? null : variableAt(checked, caret);
    if (caret == null || variable == null) {
      return null;
    }
    VariableElement parameter = variable.parameter();
    String javaName =
        parameter != null && !parameter.getSimpleName().contentEquals(variable.name())
            ? Spellings.camel(name)
            : name;
    if (!SourceVersion.isName(javaName)
        || name.contains(".")
        || Character.isUpperCase(name.codePointAt(0))) {
      throw new Refused("`" + name + "` cannot name a variable.");
    }
    Element method = caret.site().element();
    if (checked.findings().stream()
        .anyMatch(
            finding ->
                finding.site().element().equals(method)
                    && finding.problem().key().isMistake()
                    && (parameter != null || finding.site().isSame(caret.site())))) {
      throw new Refused("Mend the errors in this clause first.");
    }
    Set<Edit> edits = new LinkedHashSet<>();
    for (Site site : checked.sites()) {
      if (site.isSame(caret.site()) || (parameter != null && site.element().equals(method))) {
        edits.addAll(inClause(checked, site, variable, name));
      }
    }
    long mistakes = checked.mistakes();
    if (parameter != null) {
      edits.addAll(inMethod(checked, parameter, javaName, checker));
    }
    if (checker.check(checked.document().edited(List.copyOf(edits))).mistakes() > mistakes) {
      throw new Refused("With `" + name + "` the clause would have an error.");
    }
    return List.copyOf(edits);
  }

  private static List<Edit> inClause(
      CheckedFile checked, Site site, Meaning.OfVariable variable, String name) throws Refused {
    List<Edit> edits = new ArrayList<>();
    List<Meaning> meanings = checked.meaningsOf(site);
    for (Meaning meaning : meanings) {
      if (meaning instanceof Meaning.OfVariable other
          && (variable.parameter() == null
              ? other.name().equals(variable.name())
              : variable.parameter().equals(other.parameter()))) {
        // A clause without a pattern has its parameters as variables, but no text for them.
        if (!other.span().text().equals(other.name())) {
          continue;
        }
        List<Edit> replaced = checked.replace(site, other.span(), name);
        if (replaced.isEmpty()) {
          throw new Refused(
              "`" + other.name() + "` is written in a constant, which other clauses may share.");
        }
        edits.addAll(replaced);
      } else if ((meaning instanceof Meaning.OfVariable
              || meaning instanceof Meaning.OfContext
              || isBareField(meaning))
          && Spellings.snake(meaning.span().text()).equals(Spellings.snake(name))) {
        throw new Refused("The clause already has `" + meaning.span().text() + "`.");
      }
    }
    return edits;
  }

  /** A variable of the same name would hide it. */
  private static boolean isBareField(Meaning meaning) {
    Span span = meaning.span();
    String text = span.source().text();
    return meaning instanceof Meaning.OfMember used
        && !used.member().isMethod()
        && !text.substring(0, span.start()).stripTrailing().endsWith(".")
        && !text.startsWith(": ", span.end());
  }

  private static List<Edit> inMethod(
      CheckedFile checked, VariableElement parameter, String name, Checker checker)
      throws IOException, Refused {
    Extent declared = checked.file().nameOf(parameter);
    // Analysing bodies changes the trees, so it is done on a copy.
    JavaFile file = checker.check(checked.document()).file();
    Extent whole =
        checked
            .file()
            .extentOf(
                checked
                    .file()
                    .trees()
                    .getTree(Objects.requireNonNull(parameter.getEnclosingElement())));
    if (declared == null || file.hasSyntaxErrors()) {
      throw new Refused("Mend the syntax errors in this file first.");
    }
    file.analyseBodies();
    String old = parameter.getSimpleName().toString();
    List<Edit> edits = new ArrayList<>(List.of(new Edit(declared, name)));
    List<Tree> clashes = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        if (isInMethod(tree) && tree.getName().contentEquals(name)) {
          clashes.add(tree);
        }
        return super.visitVariable(tree, null);
      }

      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        if (!isInMethod(tree) || isCallee(getCurrentPath())) {
          return null;
        }
        Element element = file.trees().getElement(getCurrentPath());
        if (tree.getName().contentEquals(old)
            && (element == null || declared.equals(file.nameOf(element)))) {
          edits.add(new Edit(file.extentOf(tree), name));
        } else if (tree.getName().contentEquals(name) && !(element instanceof ExecutableElement)) {
          clashes.add(tree);
        }
        return null;
      }

      private boolean isInMethod(Tree tree) {
        return whole.touches(file.extentOf(tree).start())
            && file.extentOf(tree).end() > file.extentOf(tree).start();
      }
    }.scan(file.unit(), null);
    if (!clashes.isEmpty() && !name.equals(old)) {
      throw new Refused("The method already uses the name `" + name + "`.");
    }
    String before = file.document().text().substring(0, whole.start());
    if (before.stripTrailing().endsWith("*/") && before.contains("/**")) {
      Pattern.compile("@param\\s+(" + Pattern.quote(old) + ")\\b")
          .matcher(before)
          .region(before.lastIndexOf("/**"), before.length())
          .results()
          .forEach(tag -> edits.add(new Edit(new Extent(tag.start(1), tag.end(1)), name)));
    }
    return edits;
  }

  private static boolean isCallee(TreePath path) {
    return path.getParentPath().getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect().equals(path.getLeaf());
  }
}
