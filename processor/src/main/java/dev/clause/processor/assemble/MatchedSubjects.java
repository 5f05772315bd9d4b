package dev.clause.processor.assemble;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.lower.expressions.Results;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.model.NamedTerm;
import dev.clause.processor.report.Excerpt;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Source;
import dev.clause.processor.resolve.Properties;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Parser;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a head's {@code match} lists. */
final class MatchedSubjects {
  private MatchedSubjects() {}

  static List<NamedTerm> of(Source match, MemberInfo head, Context context) {
    List<Term> subjects = new ArrayList<>();
    List<Expression> written = Parser.subjects(match, context.gathered::warn);
    for (Expression each : written) {
      Term subject =
          each instanceof Value.Name name && name.words().size() == 1
              ? named(name.first(), head, context)
              : null;
      subject = subject != null ? subject : computed(each, written, context);
      if (subjects.contains(subject)) {
        throw Message.REPEATED_SUBJECT.mistake(each.span(), each.span().text());
      }
      subjects.add(subject);
    }
    return IntStream.range(0, subjects.size())
        .mapToObj(
            i -> new NamedTerm(Excerpt.oneLine(written.get(i).span().text(), 80), subjects.get(i)))
        .toList();
  }

  /** A parameter, {@code this}, or a key of {@code this}; null for a static field. */
  private static @Nullable Term named(Word name, MemberInfo head, Context context) {
    context.gathered.expect(name.span(), Meaning.Slot.RESULT, context.world.object());
    Term parameter =
        name.text().equals("this")
            ? context.receiver(name.span())
            : context.headParameter(name.text());
    if (parameter != null) {
      context.noteValue(name, parameter, Variables.none());
      return parameter;
    }
    Properties properties = context.scope.propertiesOf(context.scope.owner());
    if (!properties.find(name.text()).stream().allMatch(MemberInfo::isStatic)) {
      Term key = context.keys.ownMember(context.receiver(name.span()), name.text(), name.span());
      context.gathered.noteKey(name.span(), key);
      return key;
    } else if (context.fields.inJava(name.text()) != null || !name.isLowerCase()) {
      return null;
    }
    List<String> known = new ArrayList<>(head.parameterNames());
    known.addAll(properties.keys(member -> !member.isStatic()));
    throw Message.UNKNOWN_SUBJECT
        .at(
            name.span(),
            name.text(),
            head.arity() == 0 ? "none" : Message.listed(head.parameterNames()))
        .suggesting(name.text(), known)
        .mistake();
  }

  /** Equal calls are different subjects, since each may answer anything. */
  private static Term computed(Expression subject, List<Expression> all, Context context) {
    Term value = new Results(context, Variables.none(), Branch.START).subject(subject);
    return new Term.Matched(
        all.indexOf(subject),
        value,
        context.scope.reach().nameable(Generics.denotable(JavaType.of(value).upper())));
  }
}
