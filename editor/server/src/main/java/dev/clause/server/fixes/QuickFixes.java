package dev.clause.server.fixes;

import dev.clause.processor.compile.Compilation;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Span;
import dev.clause.server.features.Diagnostics;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import dev.clause.server.uses.EveryUse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeActionKind;
import org.jspecify.annotations.Nullable;

/** The fixes for a stretch of a file. */
public final class QuickFixes {
  /** A change of one or more files, and the finding that it mends, if any. */
  public record Offer(
      String title, String kind, Map<Document, List<Edit>> changes, @Nullable Finding finding) {}

  private QuickFixes() {}

  /** Only those whose kind is wanted are worked out. */
  public static List<Offer> in(
      CheckedFile checked, Extent asked, Predicate<String> isWanted, Checker checker)
      throws IOException {
    List<Offer> offers = new ArrayList<>();
    if (isWanted.test(CodeActionKind.QuickFix)) {
      for (Finding finding : checked.findings()) {
        if (Diagnostics.underline(checked, finding).touches(asked)) {
          offers.addAll(forFinding(checked, finding, checker));
        }
      }
      for (Compilation.HeadCall head : checked.heads()) {
        Fix fix = CallDispatcher.fix(checked, head, asked);
        if (fix != null) {
          offers.add(offer(checked, fix, CodeActionKind.QuickFix, null));
        }
      }
    }
    for (Compilation.HeadCall head :
        isWanted.test(CodeActionKind.RefactorRewrite)
            ? checked.heads()
            : List.<Compilation.HeadCall>of()) {
      Fix fix =
          checked
                  .file()
                  .extentOf(ClauseMethod.of(checked, head.head()).tree().getModifiers())
                  .touches(asked)
              ? JoinTable.fix(checked, head.head())
              : null;
      if (fix != null && isSafe(checked, fix, checker)) {
        offers.add(offer(checked, fix, CodeActionKind.RefactorRewrite, null));
      }
    }
    return offers;
  }

  private static List<Offer> forFinding(CheckedFile checked, Finding finding, Checker checker)
      throws IOException {
    List<Offer> offers = new ArrayList<>();
    for (Mend mend : finding.problem().mends()) {
      Fix fix = fixFor(checked, finding.site(), mend);
      if (fix != null
          && !fix.edits().isEmpty()
          && (mend instanceof Mend.Replace || isSafe(checked, fix, checker))) {
        offers.add(offer(checked, fix, CodeActionKind.QuickFix, finding));
      }
    }
    Span span = finding.problem().span();
    Fix moved =
        span != null && finding.problem().message() == Message.LEFT_OUT
            ? MakeMethod.fix(checked, finding.site(), span, checker)
            : null;
    if (moved != null && isSafe(checked, moved, checker)) {
      offers.add(offer(checked, moved, CodeActionKind.QuickFix, finding));
    }
    boolean hasNoOther = offers.isEmpty();
    for (EveryUse.Mended every : EveryUse.of(checked, finding, checker)) {
      if (every.places() > (hasNoOther ? 0 : 1)) {
        String title =
            "Write `"
                + every.newName()
                + "`"
                + (every.places() == 1
                    ? ""
                    : " for `" + every.oldName() + "` in all " + every.places() + " places");
        offers.add(new Offer(title, CodeActionKind.QuickFix, every.changes(), finding));
      }
    }
    return offers;
  }

  private static @Nullable Fix fixFor(CheckedFile checked, Site site, Mend mend)
      throws IOException {
    if (mend instanceof Mend.Replace replace) {
      return new Fix(
          replace.text().isEmpty()
              ? "Remove `" + replace.span().text() + "`"
              : "Write `" + replace.text() + "`",
          checked.replace(site, replace.span(), replace.text()));
    } else if (mend instanceof Mend.AddClauses add) {
      return AddClauses.fix(checked, add);
    } else if (mend instanceof Mend.MoveAbove move) {
      return MoveClause.fix(checked, move);
    } else if (mend instanceof Mend.Remove remove) {
      return RemoveClause.fix(checked, remove);
    } else if (mend instanceof Mend.Import listed) {
      return AddImport.fix(checked, site, listed);
    } else if (mend instanceof Mend.FillComponents fill) {
      return new Fix("Fill in the components", checked.replace(site, fill.place(), fill.text()));
    } else if (mend instanceof Mend.CallDispatcher call) {
      return CallDispatcher.mend(checked, call);
    }
    return AddParameter.fix(checked, (Mend.AddParameter) mend);
  }

  /** Moving or changing a method can upset its other clauses, or put it under another head. */
  private static boolean isSafe(CheckedFile checked, Fix fix, Checker checker) throws IOException {
    CheckedFile after = checker.check(checked.document().edited(fix.edits()));
    return after.mistakes() <= checked.mistakes()
        && (checked.file().hasSyntaxErrors() || !after.file().hasSyntaxErrors());
  }

  private static Offer offer(CheckedFile checked, Fix fix, String kind, @Nullable Finding finding) {
    return new Offer(fix.title(), kind, Map.of(checked.document(), fix.edits()), finding);
  }
}
