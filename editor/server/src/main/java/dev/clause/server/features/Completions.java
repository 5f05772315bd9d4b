package dev.clause.server.features;

import dev.clause.processor.report.Span;
import dev.clause.processor.suggest.Suggestions;
import dev.clause.processor.suggest.Suggestions.Suggestion;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.text.Document;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completion inside an annotation's text. */
public final class Completions {
  private Completions() {}

  /** The list depends on the word's first letter, so the client must ask again as it is typed. */
  public static CompletionList at(
      CheckedFile checked, int offset, Checker checker, boolean withSnippets) throws IOException {
    CheckedFile mended = Unfinished.mended(checked, offset, checker);
    CheckedFile.Caret caret = mended.caretAt(offset);
    if (caret == null) {
      return new CompletionList(List.of());
    }
    Document document = checked.document();
    Suggestions suggestions = mended.suggest(Unfinished.withoutPlaceholder(caret));
    Span word = suggestions.replaced();
    Extent written =
        word.start() == word.end()
            ? new Extent(offset, offset)
            : mended.extentOf(caret.site(), word);
    Range range =
        document.rangeOf(
            written.touches(offset)
                    && written.start() >= document.lineStart(offset)
                    && written.end() <= document.lineEnd(offset)
                ? written
                : new Extent(offset, offset));
    List<CompletionItem> items = new ArrayList<>();
    for (Suggestion suggestion : suggestions.items()) {
      CompletionItem item = new CompletionItem(suggestion.name());
      item.setKind(kindOf(suggestion.sort()));
      item.setDetail(suggestion.detail());
      item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
      boolean isSnippet = withSnippets && !suggestion.parts().isEmpty();
      item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(
          Either.forLeft(
              new TextEdit(
                  range,
                  isSnippet
                      ? snippet(suggestion)
                      : suggestion.name()
                          + (suggestion.parts().isEmpty() ? suggestion.after() : ""))));
      items.add(item);
    }
    return new CompletionList(true, items);
  }

  private static String snippet(Suggestion suggestion) {
    String[] between = suggestion.after().split("\\$", -1);
    StringBuilder snippet =
        new StringBuilder(suggestion.name().replace("$", "\\$")).append(between[0]);
    for (int i = 1; i < between.length; i++) {
      snippet
          .append("${")
          .append(i)
          .append(':')
          .append(suggestion.parts().get(i - 1).replace("$", "\\$"))
          .append('}')
          .append(between[i]);
    }
    return snippet.toString();
  }

  private static CompletionItemKind kindOf(Suggestions.Sort sort) {
    return switch (sort) {
      case VARIABLE -> CompletionItemKind.Variable;
      case KEY -> CompletionItemKind.Property;
      case SUBTYPE, TYPE -> CompletionItemKind.Class;
      case ATOM -> CompletionItemKind.EnumMember;
      case CONSTANT -> CompletionItemKind.Constant;
      case METHOD -> CompletionItemKind.Method;
      case FUNCTION -> CompletionItemKind.Function;
      case KEYWORD -> CompletionItemKind.Keyword;
    };
  }
}
