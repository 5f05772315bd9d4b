package dev.clause.server.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.types.TypeWorld;
import dev.clause.server.text.Document;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** A parsed file whose declarations javac has entered. Bodies are not analysed unless asked for. */
public final class JavaFile {
  private final Document document;
  private final JavacTask task;
  private final CompilationUnitTree unit;
  private final boolean hasSyntaxErrors;
  private final SourceFiles files;
  private final Map<Path, CompilationUnitTree> parsed;
  private final Trees trees;
  private final boolean seesClause;

  JavaFile(
      Document document,
      JavacTask task,
      CompilationUnitTree unit,
      boolean hasSyntaxErrors,
      SourceFiles files,
      Map<Path, CompilationUnitTree> parsed) {
    this.document = document;
    this.parsed = parsed;
    this.task = task;
    this.unit = unit;
    this.hasSyntaxErrors = hasSyntaxErrors;
    this.files = files;
    this.trees = Trees.instance(task);
    // The first question enters the trees, which even a syntax error does not prevent.
    this.seesClause = task.getElements().getTypeElement(Annotations.CLAUSE) != null;
  }

  public Document document() {
    return document;
  }

  public CompilationUnitTree unit() {
    return unit;
  }

  public Trees trees() {
    return trees;
  }

  public Elements elements() {
    return task.getElements();
  }

  public Types types() {
    return task.getTypes();
  }

  public boolean hasSyntaxErrors() {
    return hasSyntaxErrors;
  }

  /** Whether the annotations are on the class path. */
  public boolean seesClause() {
    return seesClause;
  }

  /** The source files that javac has needed so far. */
  Set<Path> sourcesRead() {
    return Set.copyOf(parsed.keySet());
  }

  /** Their classes that Lombok adds to. */
  List<String> lombokClasses() {
    return parsed.values().stream().flatMap(each -> Lombok.classesIn(each).stream()).toList();
  }

  /** The latest Java, after the server's own, that a class file was written for; or 0. */
  public int newestClassFile() {
    return files.newestClassFile();
  }

  TypeWorld world() {
    return TypeWorld.indexed(
        task.getElements(), task.getTypes(), name -> files.classesIn(name).keySet());
  }

  /** Resolves the names in method bodies. */
  public void analyseBodies() throws IOException {
    task.analyze();
  }

  /** The file's classes and their member classes. */
  public List<TypeElement> classes() {
    List<TypeElement> classes = new ArrayList<>();
    unit.getTypeDecls()
        .forEach(tree -> addClasses(new TreePath(new TreePath(unit), tree), classes));
    return classes;
  }

  private void addClasses(TreePath path, List<TypeElement> classes) {
    if (path.getLeaf() instanceof ClassTree tree
        && trees.getElement(path) instanceof TypeElement type) {
      classes.add(type);
      tree.getMembers().forEach(member -> addClasses(new TreePath(path, member), classes));
    }
  }

  public Extent extentOf(Tree tree) {
    int start = (int) Math.max(0, trees.getSourcePositions().getStartPosition(unit, tree));
    return new Extent(
        start, (int) Math.max(start, trees.getSourcePositions().getEndPosition(unit, tree)));
  }

  /** The source of each top-level class of a package. */
  public Map<String, Path> classesIn(String packageName) {
    return files.classesIn(packageName);
  }

  public String packageName() {
    return Objects.toString(unit.getPackageName(), "");
  }

  /** A file's text, as the editor has it if it is open. */
  public String textOf(Path path) throws IOException {
    return files.entry(path).getCharContent(true);
  }

  /** Where the name of an element of this file is declared. */
  public @Nullable Extent nameOf(Element element) {
    TreePath path = trees.getPath(element);
    if (path == null || !path.getCompilationUnit().equals(unit)) {
      return null;
    }
    Tree tree = path.getLeaf();
    Extent whole = extentOf(tree);
    Tree before =
        tree instanceof ClassTree type
            ? type.getModifiers()
            : tree instanceof MethodTree method
                ? Objects.requireNonNullElse(method.getReturnType(), method.getModifiers())
                : tree instanceof VariableTree variable
                        && element.getKind() != ElementKind.ENUM_CONSTANT
                    ? variable.getType()
                    : null;
    String name =
        (element.getKind() == ElementKind.CONSTRUCTOR
                ? Objects.requireNonNull(element.getEnclosingElement())
                : element)
            .getSimpleName()
            .toString();
    // In `int values[]` the type ends after the name.
    for (int from :
        List.of(
            before == null ? whole.start() : Math.max(whole.start(), extentOf(before).end()),
            whole.start())) {
      for (int at = document.text().indexOf(name, from);
          at >= 0 && (at < whole.end() || whole.end() == whole.start());
          at = document.text().indexOf(name, at + 1)) {
        if (!isNamePart(at - 1) && !isNamePart(at + name.length())) {
          return new Extent(at, at + name.length());
        }
      }
    }
    return null;
  }

  private boolean isNamePart(int offset) {
    return offset >= 0
        && offset < document.text().length()
        && Character.isJavaIdentifierPart(document.text().charAt(offset));
  }
}
