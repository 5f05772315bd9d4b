package dev.clause.server.fixes;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Site;
import dev.clause.processor.types.MemberInfo;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The method that an annotation is on. */
record ClauseMethod(CheckedFile checked, ExecutableElement element, MethodTree tree) {
  static ClauseMethod of(CheckedFile checked, Site site) {
    ExecutableElement element = (ExecutableElement) site.element();
    return new ClauseMethod(checked, element, checked.file().trees().getTree(element));
  }

  Extent withComments() {
    return Layout.withComments(checked.document(), checked.file().extentOf(tree));
  }

  String textOf(Tree part) {
    return checked.document().text(checked.file().extentOf(part));
  }

  /** As they are written, with a space after them; or nothing. */
  String typeParameters() {
    return tree.getTypeParameters().isEmpty()
        ? ""
        : tree.getTypeParameters().stream()
            .map(this::textOf)
            .collect(Collectors.joining(", ", "<", "> "));
  }

  /** How much further it is indented than its class. */
  String indentStep() {
    JavaFile file = checked.file();
    String outer =
        file.document()
            .indentAt(file.extentOf(file.trees().getTree(ClassReader.classOf(element))).start());
    String own = file.document().indentAt(file.extentOf(tree).start());
    return own.length() > outer.length() ? own.substring(outer.length()) : "  ";
  }

  boolean isHead() {
    return Annotations.find(element, Annotations.HEAD).isPresent()
        || Annotations.find(element, Annotations.TABLE).isPresent();
  }

  /** Those that are written on it, in order. */
  List<Site> clauses() {
    return checked.sites().stream()
        .filter(
            site ->
                site.element().equals(element)
                    && (site.row() != null
                        || (site.annotation() != null
                            && MemberInfo.nameOf(site.annotation()).equals(Annotations.CLAUSE))))
        .toList();
  }

  boolean hasOneClause() {
    return !isHead()
        && checked.sites().stream().filter(site -> site.element().equals(element)).count() == 1;
  }

  /** Whether anything but the dispatcher may call it, so that it must stay as it is. */
  boolean mayHaveCallers() throws IOException {
    Set<Modifier> modifiers = element.getModifiers();
    if (modifiers.contains(Modifier.PUBLIC)
        || modifiers.contains(Modifier.PROTECTED)
        || modifiers.contains(Modifier.ABSTRACT)
        || tree.getModifiers().getAnnotations().stream()
            .anyMatch(
                each ->
                    !each.getAnnotationType()
                        .toString()
                        .matches("(.*\\.)?(Clause|List|SuppressWarnings)"))) {
      return true;
    }
    String name = element.getSimpleName().toString();
    JavaFile file = checked.file();
    String owner = ClassReader.classOf(element).getSimpleName().toString();
    for (Path path :
        modifiers.contains(Modifier.PRIVATE)
            ? List.<Path>of()
            : file.classesIn(file.packageName()).values()) {
      String text =
          path.equals(file.document().path())
              ? ""
              : file.textOf(path).replace("Dispatcher." + name + "(", "");
      if (text.contains(owner) && (text.contains(name + "(") || text.contains("::" + name))) {
        return true;
      }
    }
    return checked
            .meanings()
            .anyMatch(
                each ->
                    each.meaning() instanceof Meaning.OfMember used
                        && used.member().element().equals(element))
        || isCalledInFile(name);
  }

  private boolean isCalledInFile(String name) {
    List<Tree> calls = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree call, @Nullable Void unused) {
        String callee = "." + call.getMethodSelect();
        if (callee.endsWith("." + name)
            && !callee.endsWith("Dispatcher." + name)
            && (element.isVarArgs()
                || call.getArguments().size() == element.getParameters().size())) {
          calls.add(call);
        }
        return super.visitMethodInvocation(call, null);
      }

      @Override
      public @Nullable Void visitMemberReference(
          MemberReferenceTree reference, @Nullable Void unused) {
        if (reference.getName().contentEquals(name)) {
          calls.add(reference);
        }
        return super.visitMemberReference(reference, null);
      }
    }.scan(checked.file().unit(), null);
    return !calls.isEmpty();
  }
}
