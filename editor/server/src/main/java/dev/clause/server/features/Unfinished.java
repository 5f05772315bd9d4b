package dev.clause.server.features;

import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Makes Java of an annotation that is still being typed, so that the caret is in a text of
 * Clause's.
 */
final class Unfinished {
  /** Stands for the word that has not been begun. A text block would drop the spaces before it. */
  private static final String PLACEHOLDER = "$";

  /** What a line may lack: its closing quotes and bracket, and a method. */
  private static final List<String> LINE_ENDINGS =
      List.of("\")", ")", " void draft() {}", "\") void draft() {}", ") void draft() {}");

  private static final List<String> BLOCK_ENDINGS = List.of("\"\"\")", "\"\"\") void draft() {}");
  private static final Pattern OPEN_LINE =
      Pattern.compile(".*(@Clause|@Default|guard|otherwise|match).*\".*");
  private static final Pattern OPEN_BLOCK =
      Pattern.compile("(?s).*@(Clauses?|Head)\\([^@]*\"\"\"\\s[^@]*");

  private Unfinished() {}

  static CheckedFile mended(CheckedFile checked, int offset, Checker checker) throws IOException {
    Document document = checked.document();
    String before = document.text().substring(0, offset);
    String line = before.substring(document.lineStart(offset));
    boolean inBlock =
        OPEN_BLOCK.matcher(before).matches() && before.split("\"\"\"", -1).length % 2 == 0;
    int lineEnd = document.lineEnd(offset);
    List<Edit> placeholder =
        inBlock
                && (line.isEmpty() || line.endsWith(" ") || line.endsWith("\t"))
                && document.text().substring(offset, lineEnd).isBlank()
            ? List.of(Edit.insert(offset, PLACEHOLDER))
            : List.of();
    CheckedFile mended =
        placeholder.isEmpty() ? checked : checker.check(document.edited(placeholder));
    if (!checked.file().hasSyntaxErrors()) {
      return mended;
    }
    for (String ending :
        inBlock
            ? BLOCK_ENDINGS
            : OPEN_LINE.matcher(line).matches() ? LINE_ENDINGS : List.<String>of()) {
      if (mended.caretAt(offset) == null) {
        List<Edit> edits = new ArrayList<>(placeholder);
        edits.add(Edit.insert(lineEnd, ending));
        mended = checker.check(document.edited(edits));
      }
    }
    return mended;
  }

  static CheckedFile.Caret withoutPlaceholder(CheckedFile.Caret caret) {
    String text = caret.source().text();
    int index = caret.index();
    return text.startsWith(PLACEHOLDER, index)
        ? new CheckedFile.Caret(
            caret.site(),
            caret.source().with(text.substring(0, index) + text.substring(index + 1)),
            index)
        : caret;
  }
}
