package dev.clause.server.fixes;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.VariableTree;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.JavaText;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.text.Decoded;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import dev.clause.server.text.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Moves a result that a clause cannot hold into a method below the head. Clauses on methods are
 * tried after the head's own, so only the last of those moves whole; any other stays and calls the
 * method.
 */
final class MakeMethod {
  private static final String STAND_IN = "throw new Error()";
  private static final int MAX_ROUNDS = 6;

  private final CheckedFile checked;
  private final Site site;
  private final ClauseMethod head;
  private final Span result;
  private final TypeNames types;

  private MakeMethod(CheckedFile checked, Site site, Span result) {
    this.checked = checked;
    this.site = site;
    this.head = ClauseMethod.of(checked, site);
    this.result = result;
    this.types = new TypeNames(checked.file(), ClassReader.classOf(site.element()));
  }

  /** Null unless the span is in a result that is written in the annotation itself. */
  static @Nullable Fix fix(CheckedFile checked, Site site, Span leftOut, Checker checker)
      throws IOException {
    Span result = resultAround(leftOut);
    return result == null
            || !ClauseMethod.of(checked, site).isHead()
            || checked.replace(site, result, STAND_IN).isEmpty()
        ? null
        : new MakeMethod(checked, site, result).fix(checker);
  }

  /** It ends before a closing comment. */
  private static @Nullable Span resultAround(Span part) {
    Source source = part.source();
    List<Token> tokens =
        Token.in(source.text()).stream()
            .filter(token -> token.sort() != Token.Sort.COMMENT)
            .toList();
    int first =
        source.member().equals("otherwise")
            ? 0
            : IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i - 1).is("->"))
                .findFirst()
                .orElse(-1);
    return first < 0 || tokens.get(first).start() > part.start() || source.member().equals("guard")
        ? null
        : new Span(source, tokens.get(first).start(), tokens.get(tokens.size() - 1).end());
  }

  private Fix fix(Checker checker) throws IOException {
    Document document = checked.document();
    Map<String, String> parameters = parameters(checker);
    String pattern =
        result.source().text().substring(0, result.start()).replaceFirst("->\\s*$", "").strip();
    String name = ClauseNames.among(head).next(pattern, head.element().getSimpleName().toString());
    Edit removal = removal();
    List<Edit> edits =
        new ArrayList<>(
            removal != null
                ? List.of(removal)
                : checked.replace(
                    site, result, name + "(" + String.join(", ", parameters.keySet()) + ")"));
    Extent below = head.withComments();
    String line = Layout.gap(document, below.start(), false);
    String annotation =
        removal == null
            ? ""
            : "@"
                + types.written(Annotations.CLAUSE)
                + "(\""
                + Decoded.escaped(pattern)
                + "\")"
                + line;
    String opening =
        document.newline()
            + line
            + annotation
            + signature(name, parameters)
            + " {"
            + line
            + head.indentStep();
    edits.addAll(types.imports());
    String body =
        statement()
            .replaceAll("\\n *", Matcher.quoteReplacement(line + head.indentStep().repeat(3)));
    int start =
        document.edited(edits).text().length()
            - document.text().length()
            + below.end()
            + opening.length();
    Function<String, List<Edit>> with =
        text ->
            Stream.concat(
                    edits.stream(),
                    Stream.of(Edit.insert(below.end(), opening + text + line + "}")))
                .toList();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Document draft = document.edited(with.apply(body));
      Extent written = new Extent(start, start + body.length());
      List<Edit> mends = ResultInJava.mends(checker.check(draft).file(), written);
      if (mends.isEmpty()) {
        break;
      }
      String mended = draft.edited(mends).text();
      body = mended.substring(start, written.end() + mended.length() - draft.text().length());
    }
    return new Fix("Make this clause a method", with.apply(body));
  }

  private String statement() {
    boolean returns =
        head.element().getReturnType().getKind() != TypeKind.VOID
            && !result.text().matches("(?s)throw\\b.*");
    return (returns ? "return " : "") + ResultInJava.spelt(result.text()) + ";";
  }

  /**
   * Null if the clause must stay: others follow it, it is its table's only row, or it has comments
   * or other members.
   */
  private @Nullable Edit removal() {
    List<Site> clauses = head.clauses();
    AnnotationTree tree = checked.treeOf(site);
    if (tree == null
        || clauses.isEmpty()
        || !clauses.get(clauses.size() - 1).isSame(site)
        || site.values().size() > 1
        || Token.in(result.source().text()).stream()
            .anyMatch(token -> token.sort() == Token.Sort.COMMENT)) {
      return null;
    } else if (site.row() != null) {
      TableRow row = TableRow.of(checked, site);
      return row != null && clauses.size() > 1 && row.extent().equals(checked.extentOf(site, null))
          ? row.removed()
          : null;
    }
    Extent own = checked.file().extentOf(tree);
    return Layout.annotationWithComments(checked.document(), own).equals(own)
        ? Layout.remove(checked.document(), own)
        : null;
  }

  /** The type of each variable and each parameter of the head that the result names. */
  private Map<String, String> parameters(Checker checker) throws IOException {
    Map<String, String> known = new LinkedHashMap<>();
    CheckedFile without =
        checker.check(checked.document().edited(checked.replace(site, result, STAND_IN)));
    Site same =
        without
            .sites()
            .get(
                IntStream.range(0, checked.sites().size())
                    .filter(i -> checked.sites().get(i).isSame(site))
                    .findFirst()
                    .orElseThrow());
    List<Meaning> meanings = without.meaningsOf(same);
    Set<Span> variables =
        meanings.stream()
            .filter(each -> each instanceof Meaning.OfVariable)
            .map(Meaning::span)
            .collect(Collectors.toSet());
    for (Meaning meaning : meanings) {
      if (meaning instanceof Meaning.OfValue value && variables.contains(value.span())) {
        known.putIfAbsent(value.span().text(), JavaText.ofParameter(value.type()));
      }
    }
    Set<String> named = new HashSet<>();
    Token previous = null;
    for (Token token : Token.in(result.text())) {
      if (previous == null || !previous.is(".")) {
        named.add(token.text());
      }
      previous = token;
    }
    known.keySet().retainAll(named);
    known.replaceAll((variable, type) -> types.written(type));
    for (VariableTree parameter : head.tree().getParameters()) {
      if (named.contains(parameter.getName().toString())) {
        known.putIfAbsent(
            parameter.getName().toString(), head.textOf(parameter.getType()).replace("...", "[]"));
      }
    }
    return known;
  }

  private String signature(String name, Map<String, String> parameters) {
    boolean isStatic = head.element().getModifiers().contains(Modifier.STATIC);
    List<? extends ExpressionTree> thrown = head.tree().getThrows();
    return (isStatic
            ? "static "
            : ClassReader.classOf(head.element()).getKind().isInterface() ? "default " : "")
        + head.typeParameters()
        + head.textOf(head.tree().getReturnType())
        + " "
        + name
        + parameters.entrySet().stream()
            .map(each -> each.getValue() + " " + each.getKey())
            .collect(Collectors.joining(", ", "(", ")"))
        + (thrown.isEmpty()
            ? ""
            : thrown.stream().map(head::textOf).collect(Collectors.joining(", ", " throws ", "")));
  }
}
