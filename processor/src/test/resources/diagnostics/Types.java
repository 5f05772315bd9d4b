package mistakes;

import dev.clause.*;
import java.util.*;

abstract class Types {
  enum Color { RED, GREEN }
  sealed interface Shape {}
  record Circle(int radius) implements Shape {}
  record Label(String text, Color color, double width, byte[] data, List<String> tags, Map<Integer, String> ids, Optional<String> note) implements Shape {}
  enum Special implements Shape { POINT }
  static class Bean { int size; }

  @Head abstract void f(Shape shape, Object any);
  @Clause("Circle('big'), _") void literal() {}
  @Clause("Circle(nil), _") void nil() {}
  @Clause("%{width: 1}, _") void integerForFloat() {}
  @Clause("%{data: 'PNG'}, _") void stringForBytes() {}
  @Clause("Circle(3000000000), _") void tooLarge() {}
  @Clause("%{width: 1..9}, _") void rangeOverFloat() {}
  @Clause("Circle(1..'yz'), _") void bound() {}
  @Clause("Circle(9..1), _") void descending() {}
  @Clause("_, 1 <> _") void prefix() {}
  @Clause("[_ | _], _") void notAList() {}
  @Clause("_, Bean(1)") void notARecord() {}
  @Clause("Circle(%{digits: _}), _") void noKeys() {}
  @Clause("%{'radius' => _}, _") void notAMap() {}
  @Clause("%{ids: %{first: _}}, _") void keyType() {}
  @Clause("_, :red") void atomOverObject() {}
  @Clause("%{text: :red}, _") void atomOverString() {}
  @Clause("_, {:ok, _}") void tupleOverObject() {}
  @Clause("{1}, _") void untagged() {}
  @Clause("{:point, 1}, _") void constantAsTag() {}
  @Clause("%Label{text: x, color: x}, _") void repeated() {}
  @Clause("Circle(r), _") void parameter(String r) {}
  @Clause("%{text: <<_::4, _::4>>}, _") void bitsOfString() {}
  @Clause("%{data: <<_::4>>}, _") void partialByte() {}
  @Clause("%{data: <<_::float-8>>}, _") void floatSize() {}
  @Clause("%{data: <<_::size(-1)>>}, _") void size() {}
  @Clause("Circle(r), _ when r") void notACondition() {}
  @Clause("Circle(r), _ when r > 'ab'") void unordered() {}
  @Clause("Circle(r), _ when hd(r) == 1") void operand() {}
  @Clause("%{text: t}, _ when length(t) > 1") void lengthOfString() {}
  @Clause("%{text: t}, _ when 'a' in t") void notACollection() {}
  @Clause("_, x when x < [1]") void list() {}
  @Clause("_, x when is_struct(x, 'Circle')") void typeName() {}

  @Clause("_, _, _") void tooMany() {}
  @Clause("{_, _}") void braces() {}
  @Clause("Circle(_, _), _") void components() {}
  @Clause(":circle, _") void bareTag() {}
  @Clause("%{note: {:some}}, _") void optional() {}
  @Clause("_, x when is_nil(x, x)") void arguments() {}
  @Clause("_, <<a, _::size(a), _::size(a), _::size(a), _::size(a), _::size(a), _::size(a), _::size(a), _::size(a), _::size(a)>>") void sizes() {}

  @Head abstract void g(Circle circle);
  @Clause("c when elem(c, 1) == 0") void beyond() {}

  static final String EITHER = "([a, _] or [_, a]), ([b, _] or [_, b]), ([c, _] or [_, c]), ([d, _] or [_, d]), ([e, _] or [_, e])";

  @Head abstract void h(Object o);
  @Clause("[" + EITHER + ", " + EITHER + ", ([f, _] or [_, f]), ([g, _] or [_, g]), ([h, _] or [_, h]), ([i, _] or [_, i]), ([j, _] or [_, j]), ([k, _] or [_, k]), ([l, _] or [_, l]), ([m, _] or [_, m]), ([n, _] or [_, n])] when [f, g, h, i, j, k, l, m, n] == a") void alternatives() {}

  @Head abstract void g(Set<String> tags, OptionalInt rating);
  @Clause("[], _") void listForSet() {}
  @Clause("tags, _ when length(tags) > 3") void lengthOfSet() {}
}
