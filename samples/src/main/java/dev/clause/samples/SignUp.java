package dev.clause.samples;

import dev.clause.Clause;
import dev.clause.Guard;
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

  @Head(total = true)
  static <T, U> Result<U> with(Result<T> result, Function<T, Result<U>> next) {
    return SignUpDispatcher.with(result, next);
  }

  @Clause("{:ok, value}, next")
  static <T, U> Result<U> proceed(T value, Function<T, Result<U>> next) {
    return next.apply(value);
  }

  @Clause("{:error, reason}, _")
  static <U> Result<U> stop(String reason) {
    return new Error<>(reason);
  }

  @Guard
  static boolean isAddress(String text) {
    return text.indexOf('@') > 0;
  }

  @Head
  static Result<String> email(Map<String, Object> form) {
    return SignUpDispatcher.email(form);
  }

  @Clause("%{email: email} when is_address(email)")
  static Result<String> validEmail(String email) {
    return new Ok<>(email.strip());
  }

  @Clause("_")
  static Result<String> invalidEmail() {
    return new Error<>("give an email address");
  }

  @Head
  static Result<Integer> age(Map<String, Object> form) {
    return SignUpDispatcher.age(form);
  }

  @Clause("%{age: 18..130 = age}")
  static Result<Integer> adult(int age) {
    return new Ok<>(age);
  }

  @Clause("%{age: 0..17}")
  static Result<Integer> minor() {
    return new Error<>("you must be 18");
  }

  @Clause("_")
  static Result<Integer> invalidAge() {
    return new Error<>("give your age in years");
  }
}
