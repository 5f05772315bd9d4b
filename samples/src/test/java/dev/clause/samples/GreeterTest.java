package dev.clause.samples;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class GreeterTest {
  @Test
  void greetsOnlyPeopleWithAName() {
    assertThat(GreeterDispatcher.hello(new Greeter.Person("Ada", 36))).isEqualTo("Hello, Ada (36)");
    assertThat(GreeterDispatcher.hello(new Greeter.Person(null, 1))).isEqualTo("Hello, stranger");
    assertThat(GreeterDispatcher.hello(new Greeter.Robot(7))).isEqualTo("Hello, stranger");
  }
}
