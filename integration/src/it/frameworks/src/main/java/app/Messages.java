package app;

import com.google.protobuf.Value;
import dev.clause.Clause;
import dev.clause.Clauses;
import dev.clause.Head;

final class Messages {
  private Messages() {}

  @Head(otherwise = "'other'")
  @Clause("%{string_value: s} -> 'text ' + s")
  static String byGetter(Value value) {
    return MessagesDispatcher.byGetter(value);
  }

  @Clauses(
      """
      %{kind_case: :string_value, string_value: s} -> 'text ' + s
      %{has_number_value: true, number_value: n}   -> 'number ' + n
      _                                            -> 'other'
      """)
  static String byCase(Value value) {
    return MessagesDispatcher.byCase(value);
  }

  static void run() {
    Value number = Value.newBuilder().setNumberValue(1.5).build();
    Main.expect("text ", byGetter(number));
    Main.expect("number 1.5", byCase(number));
    Main.expect("text a", byCase(Value.newBuilder().setStringValue("a").build()));
  }
}
