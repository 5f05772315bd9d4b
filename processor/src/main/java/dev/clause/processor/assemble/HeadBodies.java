package dev.clause.processor.assemble;

import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.Signature;
import dev.clause.processor.read.SourceCode;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Message;
import dev.clause.processor.types.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checks a head that only calls its dispatcher, where the compiler shows its body. */
final class HeadBodies {
  private HeadBodies() {}

  static List<Finding> check(
      SourceCode source, String dispatcher, List<CheckedFunction> functions) {
    List<Finding> findings = new ArrayList<>();
    for (CheckedFunction function : functions) {
      SourceCode.Call call = function.hasHead() ? source.bodyOf(function.site().element()) : null;
      Signature signature = function.signature();
      if (call == null
          || !call.receiver().equals(dispatcher)
          || !call.method().equals(signature.name())
          || call.arguments().equals(signature.forwarded())) {
        continue;
      }
      List<Signature> overloads =
          functions.stream()
              .map(CheckedFunction::signature)
              .filter(other -> other.name().equals(signature.name()))
              .toList();
      String right = signature.forwardingCall(dispatcher);
      if (lacksReceiver(call, signature, overloads) && !function.isBroken()) {
        findings.add(
            new Finding(
                function.site(),
                Message.RECEIVER_LEFT_OUT
                    .at(null, signature.nameAndArity(), right)
                    .mendedBy(new Mend.CallDispatcher(function.site()))));
      } else if (isReordered(call, signature, overloads)) {
        findings.add(
            new Finding(
                function.site(),
                Message.ARGUMENTS_REORDERED
                    .at(null, signature.nameAndArity(), right)
                    .mendedBy(new Mend.CallDispatcher(function.site()))));
      }
    }
    return findings;
  }

  /** Only where no method of the dispatcher takes that many, so that Java would refuse it too. */
  private static boolean lacksReceiver(
      SourceCode.Call call, Signature own, List<Signature> overloads) {
    int count = call.arguments().size();
    return own.receiver() != null
        && call.arguments().equals(own.forwarded().subList(1, own.forwarded().size()))
        && overloads.stream()
            .noneMatch(
                other ->
                    other.isVarArgs()
                        || (count <= other.forwarded().size()
                            && count >= other.forwarded().size() - other.omissions().size()));
  }

  /** With another overload, the order may be that one's, unless the types are all in place. */
  private static boolean isReordered(
      SourceCode.Call call, Signature own, List<Signature> overloads) {
    List<String> usual = own.forwarded();
    List<String> given = call.arguments();
    if (given.size() != usual.size() || !given.containsAll(usual)) {
      return false;
    }
    List<JavaType> types =
        Stream.concat(
                Stream.ofNullable(own.receiver()),
                own.parameters().stream().map(Signature.Parameter::type))
            .toList();
    return overloads.size() == 1
        || given.stream().map(name -> types.get(usual.indexOf(name))).toList().equals(types);
  }
}
