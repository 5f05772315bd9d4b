package dev.clause.server.javac;

import com.sun.source.tree.AnnotationTree;
import dev.clause.processor.compile.ClassCompiler;
import dev.clause.processor.compile.Compilation;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.read.JavacSourceCode;
import dev.clause.processor.report.AnnotationTrees;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Severities;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.processor.suggest.Suggestions;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.TypeWorld;
import dev.clause.processor.types.UnresolvedType;
import dev.clause.server.project.BuildModule;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What Clause says of one version of a file. */
public final class CheckedFile {
  /** A place between two characters of an annotation's text. */
  public record Caret(Site site, Source source, int index) {}

  private final JavaFile file;
  private final Severities severities;
  private final ClassCompiler compiler;
  private final AnnotationTrees annotations;
  private final List<Compilation> compilations = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final boolean needsLombok;
  private final Doubts doubts;

  /** {@code whyNoLombok} is null if Lombok has run. */
  CheckedFile(JavaFile file, int release, BuildModule module, @Nullable String whyNoLombok) {
    this.file = file;
    this.severities = new Severities(module.options());
    this.annotations = new AnnotationTrees(file.trees());
    TypeWorld world = file.world();
    // A missing type is the Java server's to report.
    this.compiler =
        new ClassCompiler(
            world,
            SourceVersion.valueOf("RELEASE_" + Math.min(release, Runtime.version().feature())),
            severities,
            element -> true,
            new JavacSourceCode(file.trees()));
    for (TypeElement type : file.classes()) {
      if (ClassReader.isAnnotated(type)) {
        sites.addAll(compiler.sitesOf(type));
        compilations.add(compiler.compile(type, ClassCompiler.Goal.FINDINGS));
      }
    }
    this.needsLombok = whyNoLombok != null && world.mayBeRewritten();
    this.doubts =
        new Doubts(
            whyNoLombok == null
                ? List.of()
                : file.lombokClasses().stream().flatMap(name -> world.find(name).stream()).toList(),
            Objects.requireNonNullElse(whyNoLombok, ""),
            release > Runtime.version().feature() ? release : 0);
  }

  public JavaFile file() {
    return file;
  }

  public Document document() {
    return file.document();
  }

  boolean needsLombok() {
    return needsLombok;
  }

  public List<Site> sites() {
    return sites;
  }

  public Severities.Severity severityOf(Finding finding) {
    return severities.of(finding);
  }

  public List<Finding> findings() {
    return shown().filter(finding -> doubtAbout(finding) == null).toList();
  }

  /** The findings that could be wrong, each with the reason. */
  public Map<Finding, String> heldBack() {
    Map<Finding, String> held = new LinkedHashMap<>();
    shown()
        .forEach(
            finding ->
                Optional.ofNullable(doubtAbout(finding)).ifPresent(why -> held.put(finding, why)));
    return held;
  }

  /**
   * The classes that went unchecked for a type that is missing elsewhere, each with the reason. The
   * Java server reports one that is missing here.
   */
  public Map<Site, String> unchecked() {
    Map<Site, String> unchecked = new LinkedHashMap<>();
    for (Compilation each : compilations) {
      UnresolvedType missing = each.missing();
      TypeElement user = missing == null ? null : ClassReader.classOf(missing.user());
      if (missing != null && user != null && !file.classes().contains(user)) {
        unchecked.put(
            Site.of(each.owner().element()),
            "the type `"
                + missing.getMessage()
                + "`, which `"
                + user.getSimpleName()
                + "` uses, cannot be found");
      }
    }
    return unchecked;
  }

  private Stream<Finding> shown() {
    return compilations.stream()
        .flatMap(each -> each.findings().stream())
        .filter(
            finding ->
                severityOf(finding) != Severities.Severity.SILENT && isCertain(finding.problem()));
  }

  private @Nullable String doubtAbout(Finding finding) {
    return doubts.about(finding, () -> meaningsOf(finding.site()));
  }

  /** A syntax error may hide or misplace a clause. */
  private boolean isCertain(Problem problem) {
    Key key = problem.key();
    return !(file.hasSyntaxErrors()
        && (key == Key.MISSING || key == Key.HEAD || key == Key.INTERNAL)
        && hasLostAnnotations());
  }

  private boolean hasLostAnnotations() {
    return document().text().split("@(Clauses?|Head|Default)\\b(?!\\.)", -1).length - 1
        > sites.stream().map(this::treeOf).distinct().count();
  }

  public long mistakes() {
    return findings().stream().filter(finding -> finding.problem().key().isMistake()).count();
  }

  public List<Compilation.HeadCall> heads() {
    return compilations.stream().flatMap(each -> each.heads().stream()).toList();
  }

  public Stream<Meaning.At> meanings() {
    return compilations.stream().flatMap(each -> each.meanings().stream());
  }

  public List<Meaning> meaningsOf(Site site) {
    return meanings().filter(each -> each.site().isSame(site)).map(Meaning.At::meaning).toList();
  }

  /** The meanings of the word at the caret, or else of the one that ends there. */
  public List<Meaning> meaningsAt(Caret caret) {
    List<Meaning> near =
        meaningsOf(caret.site()).stream()
            .filter(
                meaning ->
                    !(meaning instanceof Meaning.Expected)
                        && meaning.span().source().equals(caret.source())
                        && meaning.span().start() <= caret.index()
                        && caret.index() <= meaning.span().end())
            .distinct()
            .toList();
    Span span =
        near.stream()
            .map(Meaning::span)
            .min(
                Comparator.comparing((Span each) -> each.end() == caret.index())
                    .thenComparingInt(each -> each.end() - each.start()))
            .orElse(null);
    return near.stream().filter(meaning -> meaning.span().equals(span)).toList();
  }

  public Suggestions suggest(Caret caret) {
    return compiler.suggest(caret.site(), caret.source(), caret.index());
  }

  /** Null outside the string literals of Clause's annotations. */
  public @Nullable Caret caretAt(int offset) {
    for (Site site : sites) {
      AnnotationTree tree = treeOf(site);
      if (tree == null || !file.extentOf(tree).touches(offset)) {
        continue;
      }
      for (Source source : sourcesOf(site)) {
        AnnotationText text = textOf(site, source);
        int index = text == null ? -1 : text.indexAt(offset);
        if (index >= 0 && index <= source.text().length()) {
          return new Caret(site, source, index);
        }
      }
    }
    return null;
  }

  /** A table's text belongs to its rows. */
  public static List<Source> sourcesOf(Site site) {
    if (site.row() != null || isTable(site)) {
      return Stream.ofNullable(site.row()).toList();
    }
    List<Source> sources = new ArrayList<>();
    site.values()
        .forEach(
            (member, value) -> {
              if (value.getValue() instanceof String text) {
                sources.add(new Source(member, text));
              }
            });
    return sources;
  }

  public static boolean isTable(Site site) {
    return site.annotation() != null
        && MemberInfo.nameOf(site.annotation()).equals(Annotations.TABLE);
  }

  public @Nullable AnnotationTree treeOf(Site site) {
    AnnotationTrees.Located located = annotations.find(site, null);
    return located == null ? null : located.annotation();
  }

  public @Nullable AnnotationText textOf(Site site, Source source) {
    AnnotationTrees.Located located = annotations.find(site, source.member());
    return located == null || located.value() == null
        ? null
        : new AnnotationText(file, located.value(), source);
  }

  /** The span's characters; without them, the row or the annotation; else the element's name. */
  public Extent extentOf(Site site, @Nullable Span given) {
    Span span = given == null && site.row() != null ? site.row().whole() : given;
    AnnotationText text = span == null ? null : textOf(site, span.source());
    if (span != null && text != null) {
      return text.extentOf(span);
    }
    AnnotationTree tree = treeOf(site);
    return tree != null
        ? file.extentOf(tree)
        : Objects.requireNonNullElse(file.nameOf(site.element()), new Extent(0, 0));
  }

  /** Empty if the text is not the user's to change here. */
  public List<Edit> replace(Site site, Span span, String text) {
    AnnotationText written = textOf(site, span.source());
    return written == null ? List.of() : written.replace(span, text);
  }
}
