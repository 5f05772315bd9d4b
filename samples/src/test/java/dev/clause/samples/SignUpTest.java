package dev.clause.samples;

import static com.google.common.truth.Truth.assertThat;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SignUpTest {
  @Test
  void acceptsAValidForm() {
    assertThat(SignUp.validate(Map.of("email", "a@b ", "age", 18L)))
        .isEqualTo(new SignUp.Ok<>(new SignUp.User("a@b", 18)));
  }

  @Test
  void stopsAtTheFirstError() {
    assertThat(SignUp.validate(Map.of("email", 5, "age", 3)))
        .isEqualTo(new SignUp.Error<>("give an email address"));
    assertThat(SignUp.validate(Map.of("email", "a@b", "age", 3)))
        .isEqualTo(new SignUp.Error<>("you must be 18"));
    assertThat(SignUp.validate(Map.of("email", "a@b", "age", "30")))
        .isEqualTo(new SignUp.Error<>("give your age in years"));
  }

  @Test
  void aNullEmailIsAnErrorToo() {
    assertThat(SignUp.validate(Collections.singletonMap("email", null)))
        .isEqualTo(new SignUp.Error<>("give an email address"));
  }
}
