package dev.clause.processor.lower.patterns;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.report.Message;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.TestBuilder;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Lowers the patterns that take a string apart: prefixes, suffixes and regular expressions. */
final class TextLowering {
  private final Context context;
  private final PatternLowering patterns;

  TextLowering(Context context, PatternLowering patterns) {
    this.context = context;
    this.patterns = patterns;
  }

  List<Branch> lower(Pattern pattern, Term term, Branch branch) {
    Formula isText = TestBuilder.isInstance(term, Kind.TEXT);
    if (pattern instanceof Pattern.Prefix prefix) {
      // In `^name <> '.txt'`, the pin is the open part.
      if (constantText(prefix.prefix(), branch) == null && prefix.rest() instanceof Value suffix) {
        return lower(new Pattern.Suffix(prefix.span(), prefix.prefix(), suffix), term, branch);
      }
      String start = affix(prefix.prefix(), branch);
      return patterns.match(
          prefix.rest(),
          context.terms.rest(requireText(pattern, term), start),
          List.of(branch.require(TestBuilder.isText(term, start, true))));
    } else if (pattern instanceof Pattern.Suffix suffix) {
      String end = affix(suffix.suffix(), branch);
      return patterns.match(
          suffix.stem(),
          context.terms.stem(requireText(pattern, term), end),
          List.of(branch.require(isText).require(TestBuilder.endsWith(term, end))));
    }
    Pattern.Regex regex = (Pattern.Regex) pattern;
    Term match =
        new Term.Match(
            TestBuilder.narrowed(requireText(pattern, term), Kind.TEXT),
            regex.source(),
            regex.flags(),
            context.world.of(Matcher.class));
    List<Term> groups =
        regex.variables().stream()
            .<Term>map(group -> new Term.Group(match, group.name(), context.world.of(Kind.STRING)))
            .toList();
    return patterns.matchAll(
        regex.parts(), groups, branch.require(isText).require(TestBuilder.notNull(match)));
  }

  private static Term requireText(Pattern pattern, Term term) {
    if (TestBuilder.isInstance(term, Kind.TEXT).isFalse()) {
      throw Message.WRONG_SHAPE.mistake(pattern.span(), "a string", term.type());
    }
    return term;
  }

  private @Nullable String constantText(Value value, Branch branch) {
    return patterns.valueOf(value, null, branch) instanceof Term.Constant constant
            && constant.type().kind() == Kind.STRING
            && constant.value() instanceof String text
        ? text
        : null;
  }

  private String affix(Value value, Branch branch) {
    String text = constantText(value, branch);
    if (text == null) {
      throw Message.PREFIX_NOT_STRING.mistake(value.span());
    }
    return text;
  }
}
