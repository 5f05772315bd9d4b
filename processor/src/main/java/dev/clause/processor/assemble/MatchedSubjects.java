package dev.clause.processor.assemble;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Term;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Source;
import dev.clause.processor.resolve.Properties;
import dev.clause.processor.syntax.Parser;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;

/** What a head's {@code match} lists. */
final class MatchedSubjects {
  private MatchedSubjects() {}

  static List<Term> of(Source match, MemberInfo head, Context context) {
    List<Term> subjects = new ArrayList<>();
    for (Word name : Parser.names(match)) {
      Term parameter = context.headParameter(name.text());
      Term subject =
          name.text().equals("this")
              ? context.receiver(name.span())
              : parameter != null ? parameter : keyOfThis(name, head, context);
      if (subjects.contains(subject)) {
        throw Message.REPEATED_SUBJECT.mistake(name.span(), name.text());
      }
      subjects.add(subject);
    }
    return subjects;
  }

  private static Term keyOfThis(Word name, MemberInfo head, Context context) {
    Properties properties = context.scope.propertiesOf(context.scope.owner());
    if (properties.find(name.text()).stream().allMatch(MemberInfo::isStatic)) {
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
    return context.keys.ownMember(context.receiver(name.span()), name.text(), name.span());
  }
}
