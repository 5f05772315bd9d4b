package dev.clause.server.uses;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import dev.clause.server.features.Refused;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** The edits by which patterns follow a rename in Java. */
public final class Following implements Uses.Visitor {
  private final Symbol symbol;
  private final String newName;
  private final Map<Document, List<Edit>> changes = new LinkedHashMap<>();
  private @Nullable Path renamedFile;

  private Following(Symbol symbol, String newName) {
    this.symbol = symbol;
    this.newName = newName;
  }

  /** Null unless the offset is on a name in Java. The new name is the Java server's to judge. */
  public static @Nullable Following of(
      CheckedFile checked, int offset, String newName, Checker checker)
      throws IOException, Refused {
    List<Symbol> symbols =
        checked.caretAt(offset) == null && SourceVersion.isName(newName)
            ? Targets.at(checked, offset, checker)
            : List.of();
    if (symbols.isEmpty()) {
      return null;
    }
    Symbol symbol = symbols.get(0);
    Following following = new Following(symbol, newName);
    Uses.find(symbol, checker, following);
    if (symbol.kind() == ElementKind.CLASS) {
      following.renamedFile =
          Optional.ofNullable(
                  checked
                      .file()
                      .classesIn(symbol.owner().replaceFirst("\\.?[^.]*$", ""))
                      .get(symbol.name()))
              .filter(path -> path.endsWith(symbol.name() + ".java"))
              .orElse(null);
    }
    return following;
  }

  public Map<Document, List<Edit>> changes() {
    return changes;
  }

  /** The file that Java names after the class, and so renames with it. */
  public @Nullable Path renamedFile() {
    return renamedFile;
  }

  @Override
  public void unchecked(Document document) throws Refused {
    throw new Refused(
        "Patterns in "
            + document.path().getFileName()
            + " may use `"
            + symbol.name()
            + "`, and Clause has no class path for that file.");
  }

  @Override
  public void visit(Uses.Use use) throws Refused {
    MemberInfo member = use.member();
    String oldName = member == null ? symbol.name() : member.name();
    String javaName =
        oldName.equals(symbol.name())
            ? newName
            : oldName.substring(0, oldName.length() - symbol.name().length())
                + Spellings.capitalised(newName);
    String written =
        Objects.requireNonNullElse(Respelling.of(use.word(), oldName, javaName), javaName);
    requireSameMeaning(use, written);
    // Text from a constant gives no edit. It keeps the old name, and so gets an error.
    for (Edit edit : use.checked().replace(use.site(), use.word(), written)) {
      changes.computeIfAbsent(use.checked().document(), document -> new ArrayList<>()).add(edit);
    }
  }

  /** In both cases the clause would still compile, and match other calls. */
  private void requireSameMeaning(Uses.Use use, String written) throws Refused {
    Span word = use.word();
    String place =
        use.checked().document().path().getFileName()
            + ":"
            + (use.location().getRange().getStart().getLine() + 1);
    String text = word.source().text();
    boolean isBare =
        !Respelling.isAtom(word)
            && !text.substring(0, word.start()).endsWith(".")
            && !text.startsWith(":", word.end())
            && !text.startsWith("(", word.end());
    for (Meaning other : use.checked().meaningsOf(use.site())) {
      if (other instanceof Meaning.OfMember shared
          && use.member() != null
          && word.equals(Respelling.lastWord(other.span()))
          && !symbol.isMember(shared.member(), use.checked().file().types())) {
        throw new Refused(
            "At "
                + place
                + ", `"
                + word.text()
                + "` also stands for `"
                + shared.member().owner().simpleName()
                + "."
                + shared.member().name()
                + "`. Name the type in that pattern first.");
      } else if (isBare
          && other instanceof Meaning.OfVariable variable
          && variable.name().equals(written)
          && !written.equals(word.text())) {
        throw new Refused("At " + place + ", the clause already has a variable `" + written + "`.");
      }
    }
  }
}
