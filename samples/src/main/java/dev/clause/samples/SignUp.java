package dev.clause.samples;

import dev.clause.Clause;
import dev.clause.Clauses;
import dev.clause.Head;
import java.util.Map;
import java.util.function.Function;

/** Validation that gives {@code {:ok, _}} or {@code {:error, _}}, chained as Elixir's with does. */
final class SignUp {
  sealed interface Result<T> {}

  record Ok<T>(T value) implements Result<T> {}

  @SuppressWarnings("JavaLangClash") // The tag :error names this record.
  record Error<T>(String reason) implements Result<T> {}

  record User(String email, int age) {}

  private SignUp() {}

  static Result<User> validate(Map<String, Object> form) {
    return with(email(form), email -> with(age(form), age -> new Ok<>(new User(email, age))));
  }

  @Head(match = "result", total = true)
  @Clause("{:ok, value} -> next.apply(value)")
  @Clause("{:error, reason} -> Error(reason)")
  static <T, U> Result<U> with(Result<T> result, Function<T, Result<U>> next) {
    return SignUpDispatcher.with(result, next);
  }

  @Head(otherwise = "Error('give an email address')")
  @Clause("%{email: String email} when email.indexOf('@') > 0 -> Ok(email.strip())")
  static Result<String> email(Map<String, Object> form) {
    return SignUpDispatcher.email(form);
  }

  @Clauses(
      """
      %{age: 18..130 = int age} -> Ok(age)
      %{age: 0..17}             -> Error('you must be 18')
      _                         -> Error('give your age in years')
      """)
  static Result<Integer> age(Map<String, Object> form) {
    return SignUpDispatcher.age(form);
  }
}
