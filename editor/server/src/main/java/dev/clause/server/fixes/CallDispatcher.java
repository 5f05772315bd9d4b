package dev.clause.server.fixes;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import dev.clause.processor.compile.Compilation;
import dev.clause.processor.report.Mend;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the body of a head that has none, or only a placeholder. */
final class CallDispatcher {
  private CallDispatcher() {}

  static @Nullable Fix fix(CheckedFile checked, Compilation.HeadCall head, Extent asked) {
    ClauseMethod method = ClauseMethod.of(checked, head.head());
    Extent whole = checked.file().extentOf(method.tree());
    BlockTree body = method.tree().getBody();
    Set<Modifier> modifiers = method.element().getModifiers();
    Document document = checked.document();
    boolean wantsBody =
        body != null
            ? isPlaceholder(body)
            : !modifiers.contains(Modifier.ABSTRACT)
                && !modifiers.contains(Modifier.NATIVE)
                && document.text(whole).endsWith(";");
    return whole.touches(asked) && wantsBody ? write(checked, head) : null;
  }

  /** For a body that calls the dispatcher wrongly. Only the call changes, so comments stay. */
  static @Nullable Fix mend(CheckedFile checked, Mend.CallDispatcher mend) {
    BlockTree body = ClauseMethod.of(checked, mend.head()).tree().getBody();
    return checked.heads().stream()
        .filter(head -> head.head().isSame(mend.head()))
        .findFirst()
        .map(
            head ->
                new Fix(
                    "Write `" + head.statement() + "`",
                    List.of(
                        new Edit(
                            checked.file().extentOf(body.getStatements().get(0)),
                            head.statement()))))
        .orElse(null);
  }

  private static Fix write(CheckedFile checked, Compilation.HeadCall head) {
    ClauseMethod method = ClauseMethod.of(checked, head.head());
    Extent whole = checked.file().extentOf(method.tree());
    BlockTree body = method.tree().getBody();
    Document document = checked.document();
    String line = Layout.gap(document, whole.start(), false);
    String indent = document.indentAt(whole.start());
    String inner = line + (indent.startsWith("\t") ? "\t" : indent.length() == 4 ? indent : "  ");
    String block = "{" + inner + head.statement() + line + "}";
    Edit edit;
    if (body == null) {
      edit = new Edit(new Extent(whole.end() - 1, whole.end()), " " + block);
    } else if (!body.getStatements().isEmpty()) {
      edit = new Edit(checked.file().extentOf(body.getStatements().get(0)), head.statement());
    } else {
      // Whatever is between the braces is a comment, and stays.
      Extent braces = checked.file().extentOf(body);
      int kept =
          braces.start()
              + document
                  .text(new Extent(braces.start(), braces.end() - 1))
                  .stripTrailing()
                  .length();
      edit = new Edit(new Extent(kept, braces.end()), inner + head.statement() + line + "}");
    }
    return new Fix("Call `" + head.dispatcher() + "`", List.of(edit));
  }

  private static boolean isPlaceholder(BlockTree body) {
    List<? extends StatementTree> statements = body.getStatements();
    return statements.isEmpty()
        || (statements.size() == 1
            && (statements.get(0) instanceof ThrowTree
                || (statements.get(0) instanceof ReturnTree result
                    && result.getExpression() instanceof LiteralTree)));
  }
}
