package dev.clause.server.features;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.server.javac.AnnotationText;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import dev.clause.server.text.Token;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import javax.lang.model.SourceVersion;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;

/** Semantic tokens for the text of annotations. */
public final class Colours {
  private static final List<String> TYPES =
      List.of(
          "comment",
          "regexp",
          "string",
          "number",
          "enumMember",
          "operator",
          "keyword",
          "type",
          "property",
          "method",
          "function",
          "parameter",
          "variable");
  private static final Set<String> KEYWORDS =
      Set.of(
          "when",
          "and",
          "or",
          "not",
          "in",
          "nil",
          "null",
          "true",
          "false",
          "new",
          "throw",
          "instanceof",
          "this",
          "class",
          "_");

  private record Coloured(Extent extent, String type) {}

  private Colours() {}

  public static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of());
  }

  public static SemanticTokens of(CheckedFile checked) {
    Map<Span, String> byMeaning = new HashMap<>();
    checked
        .meanings()
        .map(Meaning.At::meaning)
        .forEach(
            meaning ->
                Optional.ofNullable(typeOf(meaning))
                    .ifPresent(type -> byMeaning.putIfAbsent(meaning.span(), type)));
    Map<Integer, Coloured> found = new TreeMap<>();
    for (Site site : checked.sites()) {
      List<Source> sources =
          CheckedFile.isTable(site) && site.row() == null
              ? Annotations.text(site, "value").stream().toList()
              : CheckedFile.sourcesOf(site);
      for (Source source : sources) {
        AnnotationText text = checked.textOf(site, source);
        for (Token token : text == null ? List.<Token>of() : Token.in(source.text())) {
          Span span = new Span(source, token.start(), token.end());
          String type =
              token.sort() == Token.Sort.WORD && !KEYWORDS.contains(token.text())
                  ? byMeaning.getOrDefault(span, guess(span))
                  : typeOf(token);
          // Only what is written in literals has a place of its own.
          for (Edit piece : Objects.requireNonNull(text).replace(span, "")) {
            BinaryOperator<Coloured> rowWins =
                (earlier, later) -> source.row() != null ? later : earlier;
            found.merge(piece.replaced().start(), new Coloured(piece.replaced(), type), rowWins);
          }
        }
      }
    }
    return encoded(checked.document(), found.values());
  }

  private static @Nullable String typeOf(Meaning meaning) {
    if (meaning instanceof Meaning.OfMember used) {
      return used.member().isConstructor()
          ? "type"
          : isBefore(meaning.span(), "(")
              ? "method"
              : used.member().isStatic() ? "enumMember" : "property";
    }
    return meaning instanceof Meaning.OfClass
        ? "type"
        : meaning instanceof Meaning.OfFunction
            ? "function"
            : meaning instanceof Meaning.OfContext ? "parameter" : null;
  }

  private static String typeOf(Token token) {
    return switch (token.sort()) {
      case COMMENT -> "comment";
      case REGEX -> "regexp";
      case STRING -> "string";
      case NUMBER -> "number";
      case ATOM -> "enumMember";
      case WORD -> "keyword";
      case BRACKET, OPERATOR -> "operator";
    };
  }

  private static String guess(Span word) {
    return Character.isUpperCase(word.text().codePointAt(0)) || SourceVersion.isKeyword(word.text())
        ? "type"
        : isBefore(word, "(") ? "method" : isBefore(word, ": ") ? "property" : "variable";
  }

  private static boolean isBefore(Span word, String text) {
    return word.source().text().startsWith(text, word.end());
  }

  /** No token may overlap another or pass the end of its line. */
  private static SemanticTokens encoded(Document document, Collection<Coloured> tokens) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    int free = 0;
    for (Coloured token : tokens) {
      int start = token.extent().start();
      int end = Math.min(token.extent().end(), document.lineEnd(start));
      if (start >= free && end > start) {
        Position at = document.positionOf(start);
        int lines = at.getLine() - last.getLine();
        data.addAll(
            List.of(
                lines,
                at.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
                end - start,
                TYPES.indexOf(token.type()),
                0));
        last = at;
        free = end;
      }
    }
    return new SemanticTokens(data);
  }
}
