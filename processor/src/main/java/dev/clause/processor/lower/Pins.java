package dev.clause.processor.lower;

import dev.clause.processor.match.Term;
import dev.clause.processor.report.Message;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import org.jspecify.annotations.Nullable;

/**
 * What a pin stands for: a field; if there is none, a variable to its left or the head's parameter.
 */
public final class Pins {
  private Pins() {}

  /** The value of the pin's first word if that is no field; else null. */
  public static @Nullable Term variable(
      Value.Pin pin, Context context, Variables variables, Branch branch) {
    Word word = pin.name().first();
    if (context.fields.has(word, false)) {
      if (variables.isWritten(word.text())) {
        context.gathered.warn(Message.PIN_OF_FIELD.at(pin.span(), word.text()));
      }
      return null;
    } else if (pin.name().words().size() > 1
        && context.types.find(pin.name().prefix(pin.name().words().size() - 1), null) != null
        && !variables.isWritten(word.text())
        && context.headParameter(word.text()) == null) {
      return null;
    }
    Branch.Binding binding = branch.bindings().get(word.text());
    if (binding == null && variables.isWritten(word.text())) {
      throw branch.failed()
          ? new Attempts.FollowOn()
          : Message.PINNED_LATER.mistake(pin.span(), word.text());
    }
    Term value =
        binding != null ? branch.known(binding.value()) : context.headParameter(word.text());
    if (value != null) {
      context.noteValue(word, value, variables);
    }
    return value;
  }
}
