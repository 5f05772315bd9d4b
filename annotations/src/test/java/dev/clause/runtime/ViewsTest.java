package dev.clause.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewsTest {
  @Test
  void walkingALinkedListStartsOneIteratorInAll() {
    List<Integer> numbers = IntStream.range(0, 1000).boxed().toList();
    List<Integer> starts = new ArrayList<>();
    List<Integer> rest =
        new AbstractSequentialList<>() {
          @Override
          public ListIterator<Integer> listIterator(int index) {
            starts.add(index);
            return numbers.listIterator(index);
          }

          @Override
          public int size() {
            return numbers.size();
          }
        };
    for (int expected = 1; expected < numbers.size(); expected++) {
      rest = Lists.drop(rest, 1);
      assertThat(rest.get(0)).isEqualTo(expected);
    }
    assertThat(starts).containsExactly(0);
  }

  @Test
  void aTailIsAnUnmodifiableListOfItsOwnLength() {
    List<Integer> tail = Lists.drop(new ArrayList<>(List.of(1, 2, 3)), 1);
    assertThat(tail).containsExactly(2, 3).inOrder();
    assertThrows(IndexOutOfBoundsException.class, () -> assertThat(tail.get(-1)).isNull());
    assertThrows(UnsupportedOperationException.class, () -> tail.set(0, 9));
    assertThat(Lists.ofArray(new char[] {'a', 'b'}, 1)).containsExactly('b');
  }

  @Test
  void aRestIsATextOfItsOwnLength() {
    CharSequence rest = Texts.view(Texts.view("abcdef", 1), 2);
    assertThat(rest.toString()).isEqualTo("def");
    assertThat(rest.subSequence(1, 3).toString()).isEqualTo("ef");
    assertThrows(IndexOutOfBoundsException.class, () -> assertThat(rest.charAt(-1)).isNull());
  }

  @Test
  void aViewOfWhatHasShrunkIsEmpty() {
    List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
    StringBuilder text = new StringBuilder("abc");
    List<Integer> tail = Lists.drop(list, 2);
    CharSequence rest = Texts.view(text, 2);
    list.clear();
    text.setLength(0);
    assertThat(tail).isEqualTo(List.of());
    assertThat(List.of(tail.size(), rest.length(), rest.toString())).containsExactly(0, 0, "");
  }
}
