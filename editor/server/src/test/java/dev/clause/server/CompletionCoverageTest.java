package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.types.Spellings;
import dev.clause.server.text.SourceTree;
import dev.clause.server.text.Token;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types each word of the samples' and the manual's clauses as far as its first letter. */
class CompletionCoverageTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```java\\n(.*?)```");
  private static final String IMPORTS =
      "import dev.clause.*; import java.math.*; import java.nio.*; import java.time.*; import java.util.*; import com.fasterxml.jackson.databind.*;\n";
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?:@(?:Clauses?|Default)\\(|\\b(?:pattern|guard|otherwise|match|function) = )\\s*(?:\"\"\"((?s:.*?))\"\"\"|\"((?:[^\"\\\\]|\\\\.)*+)\")");

  @TempDir Path folder;
  private final List<String> missed = new ArrayList<>();
  private final List<String> late = new ArrayList<>();
  private int tried;

  @Test
  void theNextWordIsOfferedAndEarly() throws Exception {
    Path samples = Path.of("../../samples/src/main/java").toAbsolutePath().normalize();
    Map<String, Object> options = new HashMap<>(Shop.paths());
    options.put("sourcePath", List.of(samples.toString()));
    try (Editor editor = new Editor(folder, options)) {
      for (Path file : SourceTree.filesUnder(samples, any -> true)) {
        typeEachWord(editor, file.toString(), Files.readString(file));
      }
      try (Stream<Path> docs = Files.list(Path.of("../../docs"))) {
        for (Path page : docs.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
          List<String> blocks =
              BLOCK
                  .matcher(Files.readString(page))
                  .results()
                  .map(block -> IMPORTS + block.group(1))
                  .toList();
          for (int i = 0; i < blocks.size(); i++) {
            editor.write(page.getFileName() + "/Block" + i + ".java", blocks.get(i));
          }
          for (int i = 0; i < blocks.size(); i++) {
            typeEachWord(editor, page.getFileName() + "/Block" + i + ".java", blocks.get(i));
          }
        }
      }
    }
    System.out.printf(
        "Of %d words, %d are offered, and %d among the first five.%n",
        tried, tried - missed.size(), tried - missed.size() - late.size());
    System.out.println("Missed: " + missed + "\nLate: " + late);
    assertThat(tried).isAtLeast(200);
    assertWithMessage("missed: %s", String.join("\n", missed))
        .that(missed.size())
        .isAtMost(tried * 5 / 100);
    assertWithMessage("late: %s", String.join("\n", late))
        .that(missed.size() + late.size())
        .isAtMost(tried * 15 / 100);
  }

  /** The rest of the clause has not been typed yet. */
  private void typeEachWord(Editor editor, String name, String text) throws Exception {
    for (MatchResult literal : LITERAL.matcher(text).results().toList()) {
      int group = literal.group(1) != null ? 1 : 2;
      List<Token> tokens = Token.in(literal.group(group).replace("\\\"", " \""));
      for (Token word : tokens) {
        int start = literal.start(group) + word.start();
        int begun = start + (word.sort() == Token.Sort.ATOM ? 2 : 1);
        boolean isWord = word.sort() == Token.Sort.ATOM || word.sort() == Token.Sort.WORD;
        if (!isWord
            || word.text().length() < 2
            || word.text().startsWith("_")
            || declares(editor, name, text, start, word)) {
          continue;
        }
        int end = group == 2 ? literal.end(group) : rowEnd(text, start, literal.end(group));
        editor.type(name, text.substring(0, begun) + "¦" + text.substring(end));
        String typed = text.substring(start, begun);
        List<String> offered =
            editor.completions().stream()
                .map(CompletionItem::getLabel)
                .filter(label -> label.regionMatches(true, 0, typed, 0, typed.length()))
                .map(CompletionCoverageTest::plain)
                .toList();
        int rank = offered.indexOf(plain(word.text()));
        tried++;
        if (rank < 0 || rank >= 5) {
          (rank < 0 ? missed : late)
              .add(
                  text.substring(text.lastIndexOf('\n', start) + 1, start).strip()
                      + "¦"
                      + word.text());
        }
      }
    }
  }

  /** A key counts in either of its spellings. */
  private static String plain(String word) {
    return Character.isLowerCase(word.charAt(0)) ? Spellings.camel(word) : word;
  }

  /** No list can hold a name that the writer is just making up. */
  private static boolean declares(Editor editor, String name, String text, int start, Token word)
      throws Exception {
    if (editor.document == null || !editor.document.text().equals(text)) {
      editor.type(name, text);
    }
    editor.caret = editor.document.positionOf(start + 1);
    Object variable =
        Editor.await(
            editor
                .server
                .getTextDocumentService()
                .prepareRename(new PrepareRenameParams(editor.id(), editor.caret)));
    return variable != null
        && editor.definitions().stream()
            .anyMatch(
                place ->
                    editor.document.offsetOf(place.getRange().getStart()) == start
                        && editor.text(place.getRange()).equals(word.text()));
  }

  /** Lines that are indented further than the row's first continue it. */
  private static int rowEnd(String text, int start, int tableEnd) {
    int lastLine = text.lastIndexOf('\n', tableEnd);
    Matcher next =
        Pattern.compile("\\n {0," + Math.max(0, tableEnd - lastLine - 1) + "}(?! )")
            .matcher(text)
            .region(start, tableEnd);
    return next.find() ? next.start() : tableEnd;
  }
}
