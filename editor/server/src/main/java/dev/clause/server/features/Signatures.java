package dev.clause.server.features;

import dev.clause.processor.report.Source;
import dev.clause.processor.suggest.Suggestions;
import dev.clause.processor.types.Spellings;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.text.Token;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.jspecify.annotations.Nullable;

/** The components of the record, or the parameters of the call, whose brackets the caret is in. */
public final class Signatures {
  /** An open bracket, the word before it, and the commas in it so far. */
  private record Open(Token bracket, @Nullable Token name, int commas) {}

  private Signatures() {}

  public static @Nullable SignatureHelp at(CheckedFile checked, int offset, Checker checker)
      throws IOException {
    CheckedFile mended = Unfinished.mended(checked, offset, checker);
    CheckedFile.Caret caret = mended.caretAt(offset);
    Open call =
        caret == null ? null : innermostCall(caret.source().text().substring(0, caret.index()));
    Token name = call == null ? null : call.name();
    if (caret == null || call == null || name == null) {
      return null;
    }
    Source upToName = caret.source().with(caret.source().text().substring(0, name.end()));
    List<SignatureInformation> signatures =
        mended.suggest(new CheckedFile.Caret(caret.site(), upToName, name.end())).items().stream()
            .filter(each -> name.is(each.name()) || name.is(Spellings.snake(each.name())))
            .flatMap(each -> signaturesOf(name.text(), each))
            .toList();
    int fitting =
        IntStream.range(0, signatures.size())
            .filter(i -> signatures.get(i).getParameters().size() > call.commas())
            .findFirst()
            .orElse(0);
    return signatures.isEmpty() ? null : new SignatureHelp(signatures, fitting, call.commas());
  }

  private static Stream<SignatureInformation> signaturesOf(
      String name, Suggestions.Suggestion suggestion) {
    if (suggestion.sort() == Suggestions.Sort.FUNCTION) {
      String[] halves = suggestion.detail().split(": ", 2);
      String inBrackets = halves[0].replaceAll("^[^(]*\\(?|\\).*", "");
      return Stream.of(
          new SignatureInformation(
              halves[0],
              halves[1],
              Stream.of(inBrackets.split(", ", 0)).map(ParameterInformation::new).toList()));
    }
    return suggestion.signatures().stream()
        .map(
            parameters ->
                new SignatureInformation(
                    name + "(" + String.join(", ", parameters) + ")",
                    "",
                    parameters.stream().map(ParameterInformation::new).toList()));
  }

  private static @Nullable Open innermostCall(String before) {
    Deque<Open> open = new ArrayDeque<>();
    Token previous = null;
    for (Token token : Token.in(before)) {
      if (token.text().matches("[(\\[{]")) {
        open.push(
            new Open(
                token,
                previous != null
                        && previous.sort() == Token.Sort.WORD
                        && previous.end() == token.start()
                    ? previous
                    : null,
                0));
      } else if (token.text().matches("[)\\]}]")) {
        open.poll();
      } else if (token.is(",") && !open.isEmpty()) {
        Open inner = open.pop();
        open.push(new Open(inner.bracket(), inner.name(), inner.commas() + 1));
      }
      previous = token;
    }
    return open.stream()
        .filter(each -> each.bracket().is("(") && each.name() != null)
        .findFirst()
        .orElse(null);
  }
}
