package dev.clause.processor.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue: every diagnostic's key, its text, and its help. {@code {0}} is an argument. In a
 * help line, {@code [[text]]} is what to write in place of the problem's span.
 */
public enum Message {
  UNEXPECTED(Key.SYNTAX, "expected {0}, but found `{1}`", "write {0} here"),
  UNEXPECTED_END(Key.SYNTAX, "expected {0}, but the text ends", "add {0}"),
  UNCLOSED_STRING(Key.SYNTAX, "this string is never closed", "end it with {0}"),
  BAD_ESCAPE(
      Key.SYNTAX,
      "this escape is incomplete or too large",
      "write `\\xHH`, `\\uHHHH` or `\\u{HHHHH}`, with hexadecimal digits"),
  BAD_NUMBER(
      Key.SYNTAX,
      "`{0}` is not a number",
      "write `42`, `1_000`, `0xFF`, `0b10`, `0o7` or `1.5e3`; in a pattern, numbers have no suffix"),
  NUMBER_OUT_OF_RANGE(
      Key.SYNTAX,
      "`{0}` is outside the range of `{1}`",
      "write a number that `{1}` has, or the suffix of a wider type"),
  FLOAT_OUT_OF_RANGE(
      Key.SYNTAX, "`{0}` is outside the range of a float", "use an exponent between -323 and 308"),
  CURLY_QUOTE(
      Key.SYNTAX,
      "this quote ({0}) does not start a string",
      "replace it with a straight `'` or `\"`"),
  CURLY_CLOSING_QUOTE(
      Key.SYNTAX, "this quote ({0}) does not end the string", "replace it with [[{1}]]"),
  JAVA_COMMENT(
      Key.SYNTAX,
      "`{0}` does not start a comment here",
      "start a comment with `# `; it runs to the end of the line"),
  HTML_ENTITY(Key.SYNTAX, "`{0}` is HTML's way to write a character", "write [[{1}]]"),
  MODULE_ATTRIBUTE(
      Key.SYNTAX,
      "`{2}` is Elixir's way to name a constant",
      "name a static constant, as `{1}`, or pin a field, as `^{0}`"),
  PUNCTUATED_NAME(
      Key.SYNTAX,
      "a name cannot end in `{1}`, as it can in Elixir",
      "write the Java name, such as `{0}`"),
  ANY_STRUCT(
      Key.SYNTAX,
      "`%_{}` is Elixir's way to match any struct",
      "write `%{}` with the keys, or `x when is_struct(x)` for any record"),
  TYPOGRAPHIC_DASH(Key.SYNTAX, "this dash ({0}) is not a minus sign", "replace it with [[-]]"),
  INVISIBLE_CHARACTER(
      Key.SYNTAX,
      "there is an invisible character here: {0}, {1}",
      "replace it with an ordinary space, or remove it"),
  ERLANG_CHARACTER(Key.SYNTAX, "`${0}` is Erlang's way to write a character", "write [[?{0}]]"),
  ERLANG_MAP(
      Key.SYNTAX,
      "`#` is Erlang's way to write a map or a record",
      "write `%{name: n}` or `%Person{name: n}`"),
  ERLANG_SEGMENT(
      Key.SYNTAX,
      "this is Erlang's way to write a segment's size or type",
      "write `n::16` or `rest::binary`"),
  FINAL_VARIABLE(Key.SYNTAX, "a pattern's variables are always final", "leave out `final`"),
  CAPITAL_AFTER_TYPE(
      Key.SYNTAX, "a variable starts in lower case, and `{0}` does not", "write [[{1}]]"),
  STRUCT_WITHOUT_PERCENT(Key.SYNTAX, "a pattern with keys starts with `%`", "write [[%{0}]]"),
  POSITIONAL_WITH_PERCENT(
      Key.SYNTAX, "a pattern by position has no `%`", "write [[{0}]], or give keys in braces"),
  PARENTHESISED_PATTERNS(
      Key.SYNTAX,
      "parentheses hold exactly one pattern",
      "for the function's arguments write [[{0}]] without them; a tuple has braces"),
  VARIABLE_AS_KEY(
      Key.SYNTAX,
      "the variable `{0}` cannot be a key",
      "write `{0}: pattern` or `\"{0}\" => pattern`; for a variable's or a field's value, `^{0} => pattern`"),
  KEY_OUTSIDE_MAP(
      Key.SYNTAX,
      "a key can only stand in a pattern that starts with `%`",
      "write `%{name: n}` or `%Person{name: n}`"),
  BAR_FOR_OR(Key.SYNTAX, "`|` only separates a list's tail", "for alternatives write [[or]]"),
  ELLIPSIS(
      Key.SYNTAX,
      "patterns have no `...`",
      "for the rest of a list write `[first | _]`; other keys are ignored without it"),
  CONDITION_IN_PATTERN(
      Key.SYNTAX,
      "a condition cannot stand in a pattern",
      "put it in a guard, as in `n when n > 0`"),
  TWO_OPEN_PARTS(
      Key.SYNTAX,
      "at most one part of a string can be open",
      "for more, use a regular expression, as in `~r/(?<key>.*)=(?<value>.*)/`"),
  OTHER_SIGIL(
      Key.SYNTAX,
      "the only sigil is a regular expression between slashes",
      "write it as in `~r/a+/`"),
  UNCLOSED_REGEX(Key.SYNTAX, "this regular expression is never closed", "end it with `/`"),
  REGEX_FLAG(
      Key.SYNTAX,
      "`{0}` is not a flag of a regular expression",
      "the flags are `i`, `m`, `s`, `x` and `u`; inside the expression, write a slash as `\\/`"),
  BAD_REGEX(
      Key.SYNTAX,
      "this is not a regular expression: {0}",
      "correct it; it is read by `java.util.regex`"),
  UNKNOWN_MODIFIER(
      Key.SYNTAX,
      "`{0}` is not a modifier of a segment",
      "for a size write [[size({0})]]; the types are `integer`, `float`, `utf8`, `binary` and `bits`"),
  REPEATED_MODIFIER(Key.SYNTAX, "this segment's {0} is given twice", "remove one"),
  BAD_UNIT(Key.SYNTAX, "a unit is a number of bits from 1 to {0}", "write `unit(8)` for bytes"),
  SIZE_ON_TEXT(Key.SYNTAX, "a string or `utf8` segment has no size", "remove the size"),
  REST_NOT_LAST(
      Key.SYNTAX,
      "only the last segment can be a binary without a size",
      "give it one, as in `binary-size(4)`"),
  ASSIGNMENT_IN_GUARD(
      Key.SYNTAX, "`=` does not compare", "write [[==]]; for at least or at most, `>=` or `<=`"),
  CHAINED_COMPARISON(
      Key.SYNTAX, "comparisons cannot be chained", "join two with `and`, as in `1 < n and n < 9`"),
  INSTANCEOF(
      Key.SYNTAX,
      "a pattern has no `instanceof`",
      "write the type before the variable, as in `{0} x`"),
  PATTERN_IN_GUARD(
      Key.SYNTAX,
      "a guard has no patterns",
      "match its shape in the pattern; in a guard, read a key as `person.age`, or call a method"),
  BINDING_IN_GUARD(
      Key.SYNTAX,
      "a guard cannot hold a variable after `instanceof`",
      "leave out `{1}`: to its right, `{2}` has the type `{0}`; or make this clause a method"),
  LEFT_OUT(
      Key.SYNTAX,
      "a clause cannot hold {0}",
      "make this clause a method below the head, or move that part to a method and call it"),
  GUARD_OPERATOR_IN_RESULT(
      Key.SYNTAX,
      "`{0}` is for guards, and a result is Java",
      "write [[{1}]], which has Java's meaning"),
  GUARD_FORM_IN_RESULT(
      Key.SYNTAX,
      "`{0}` is for guards, and a result is Java",
      "test it in the guard, or call a Java method"),
  JOINED_TEXTS(
      Key.SYNTAX, "`<>` only takes a string apart, in a pattern", "to join two, write [[+]]"),
  COLLECTION_IN_RESULT(
      Key.SYNTAX,
      "a result is built by a call, and not with brackets",
      "write it as in `List.of(a, b)`, `Map.of()` or `Ok(value)`"),
  RESULT_IN_GUARD(
      Key.SYNTAX, "`guard` holds only the condition", "move the result to the end of `pattern`"),
  PATTERN_AND_VALUE(
      Key.SYNTAX,
      "this clause has both a `value` and a `pattern`",
      "they mean the same; remove one"),
  BAD_OPTION(
      Key.SYNTAX, "`{1}` is not a value of the option -A{0}", "give `warning`, `error` or `off`"),

  NEVER_EQUAL(
      Key.TYPE,
      "`{0}` has the type `{1}`, and cannot equal a value of type `{2}`",
      "write a value of type `{2}`"),
  NIL_FOR_PRIMITIVE(
      Key.TYPE, "a value of type `{0}` is never nil", "remove this case, or make the type `{1}`"),
  INTEGER_FOR_FLOAT(Key.TYPE, "an integer never matches a `{1}`", "write [[{0}.0]]"),
  STRING_FOR_BYTES(
      Key.TYPE, "a string never matches a `byte[]`", "write [[<<{0}>>]] for its bytes in UTF-8"),
  OUT_OF_RANGE(Key.TYPE, "`{0}` is outside the range of {1}", "write a value in `{2}..{3}`"),
  RANGE_OVER(
      Key.TYPE,
      "a range holds integers, but this value has the type `{0}`",
      "compare it in a guard, as in `x >= 1 and x <= 9`"),
  RANGE_BOUND(
      Key.TYPE,
      "a range in a pattern needs integer constants as its bounds",
      "compare in a guard instead, as in `n when n >= ^low`"),
  DESCENDING_RANGE(Key.TYPE, "this range runs downwards", "write [[{0}..{1}]]"),
  PREFIX_NOT_STRING(
      Key.TYPE,
      "a prefix or a suffix must be a string literal or a string constant",
      "write it as in `\"GET \" <> rest`"),
  WRONG_SHAPE(
      Key.TYPE,
      "a value of type `{1}` is never {0}",
      "write a pattern for `{1}`, or widen the type of this place"),
  LIST_FOR_COLLECTION(
      Key.TYPE,
      "a value of type `{0}` is not a list",
      "bind it, and ask it in a guard, as in `items when items.isEmpty()`"),
  NOT_A_RECORD(
      Key.TYPE,
      "`{0}` is not a record, so it has no positions",
      "match it by keys, as in `%{0}{name: n}`"),
  NO_KEYS(Key.TYPE, "a value of type `{0}` has no keys", "match the value itself"),
  NOT_A_MAP(
      Key.TYPE,
      "only a `Map` has such keys, but this value has the type `{0}`",
      "name a component, getter or field as in `%{name: n}`"),
  WRONG_KEY_TYPE(
      Key.TYPE,
      "`{0}` cannot be a key of this map, whose keys have the type `{1}`",
      "write a key of type `{1}`, followed by `=>`"),
  ATOM_WITHOUT_TYPE(
      Key.TYPE,
      "`:{0}` has no meaning for a value of type `{1}`",
      "an atom needs an enum or a sealed type: declare one in a @Head, or name it, as in `MyEnum.{2}`"),
  ATOM_FOR_STRING(
      Key.TYPE, "`:{0}` has no meaning for a value of type `{1}`", "write the string [['{0}']]"),
  TUPLE_WITHOUT_TYPE(
      Key.TYPE,
      "a tuple has no meaning for a value of type `{0}`",
      "a tuple needs a record or a sealed type: declare one in a @Head, or name it, as in `Ok(value)`"),
  UNTAGGED_TUPLE(
      Key.TYPE,
      "a tuple over the sealed type `{0}` must say which record it is",
      "start it with the record's name as an atom, as in `{:ok, value}`"),
  CONSTANT_AS_TAG(
      Key.TYPE,
      "`:{0}` is an enum constant, and has no components",
      "write `:{0}` without the braces"),
  REPEATED_TYPES(
      Key.TYPE,
      "`{0}` has the type `{1}` at first and `{2}` here, so the two are never equal",
      "a repeated variable needs equal values; rename one"),
  PARAMETER_TYPE(
      Key.TYPE,
      "the parameter `{1} {0}` cannot take this value of type `{2}`",
      "declare it as `{2} {0}`"),
  BITS_OF_STRING(
      Key.TYPE,
      "a string has no bits or bytes to match",
      "use literals, `c`, `c::utf8` and a final `rest::binary`, or match a `byte[]`"),
  PARTIAL_BYTE(
      Key.TYPE,
      "this leaves {0} of a byte's 8 bits over",
      "make the sizes add up to whole bytes, or end with `_::bits`"),
  FLOAT_SIZE(Key.TYPE, "a float has 16, 32 or 64 bits", "write `float-32` or `float-64`"),
  BAD_SIZE(
      Key.TYPE,
      "a size must be one integer, and neither negative nor larger than a binary",
      "write a number, or a variable that an earlier segment binds"),
  NOT_A_CONDITION(
      Key.TYPE,
      "a guard must be true or false, but this has the type `{0}`",
      "compare it, as in `x != nil` or `n > 0`"),
  UNORDERED(
      Key.TYPE,
      "values of the types `{0}` and `{1}` have no order between them",
      "compare two numbers, two strings, or two values of one `Comparable` type"),
  WRONG_OPERAND(Key.TYPE, "`{0}` needs {1}, but this has the type `{2}`", "give it {1}"),
  LENGTH_OF_STRING(
      Key.TYPE,
      "`length` needs a list, but this is a string",
      "write [[{0}.length()]] for its chars, or [[byte_size({0})]] for its bytes in UTF-8"),
  LENGTH_OF_COLLECTION(
      Key.TYPE, "`length` needs a list, but this has the type `{1}`", "write [[{0}.size()]]"),
  NOT_A_COLLECTION(
      Key.TYPE,
      "`in` needs a list or a range, but this has the type `{0}`",
      "write it as in `x in [1, 2]` or `x in 1..9`; for a map, `is_map_key(map, x)`"),
  MISPLACED_COLLECTION(
      Key.TYPE,
      "a list, a range or `%{}` cannot stand here",
      "use it after `in`, or compare a variable with it by `==`"),
  NO_OVERLOAD(Key.TYPE, "no `{0}` takes `({1})`", "pass what one of these takes: {2}"),
  AMBIGUOUS_CALL(
      Key.TYPE,
      "more than one `{0}` takes `({1})`",
      "give an argument a type that decides between {2}"),
  UNFIT_RESULT(
      Key.TYPE,
      "this result has the type `{0}`, but the function returns `{1}`",
      "give a value of type `{1}`"),
  RESULT_OF_VOID(
      Key.TYPE,
      "the function returns nothing, so its result must be a call",
      "call a method, or write `nil` to do nothing"),
  NOT_THROWABLE(
      Key.TYPE,
      "a value of type `{0}` cannot be thrown",
      "throw an exception, as in `throw new IllegalStateException()`"),
  KEY_NOT_CERTAIN(
      Key.TYPE,
      "not every `{0}` has the key `{1}`",
      "bind the key in the pattern, as in `%{{1}: value}`"),
  NO_METHODS(
      Key.TYPE, "a value of type `{0}` has no methods", "compare it, or pass it to a method"),
  NO_VALUE(Key.TYPE, "`{0}` returns nothing", "call a method that returns a value"),
  NOT_BUILT_BY_POSITION(
      Key.TYPE, "`{0}` is not a record, so its name alone does not build it", "write [[new {0}]]"),
  NOT_INSTANTIABLE(
      Key.TYPE,
      "`new` cannot make a `{0}` here",
      "name a class that is not abstract, without wildcards, or call a method that makes one"),
  TYPE_ARGUMENTS(
      Key.TYPE,
      "these are not the type arguments of `{0}`",
      "give one class within its bounds for each of its variables, or none at all"),
  WRONG_OPERANDS(Key.TYPE, "`{0}` does not apply to {1}", "give it {2}"),
  OPERATOR_ON_OBJECTS(Key.TYPE, "Java has no `{0}` for `{1}`", "write [[{2}]]"),
  NOT_CASTABLE(
      Key.TYPE,
      "a value of type `{0}` cannot be cast to `{1}`",
      "convert it with a method, or leave out the cast"),
  NOT_TESTABLE(
      Key.TYPE,
      "`instanceof` cannot test for `{0}`, whose type arguments are erased",
      "write [[{1}]]"),
  NOT_AN_ARRAY(
      Key.TYPE,
      "only an array has an index, but this has the type `{0}`",
      "call a method such as `get` or `charAt`"),
  GENERIC_ARRAY(
      Key.TYPE,
      "Java cannot make an array of `{0}`",
      "make one of a class without type arguments, or use a list"),
  UNFIT_VALUE(
      Key.TYPE, "this has the type `{0}`, where `{1}` is needed", "give a value of type `{1}`"),
  NOT_A_TYPE_NAME(
      Key.TYPE,
      "`is_struct` needs the name of a type here",
      "write it as in `is_struct(shape, Circle)`"),

  UNKNOWN_TYPE(
      Key.UNKNOWN,
      "there is no type named `{0}` in reach",
      "write its name in full, or list it in @Dispatcher(imports); a formatter removes an import that only a string uses"),
  UNIMPORTED_TYPE(
      Key.UNKNOWN,
      "`{0}` is not imported",
      "write [[{1}]], or put `{2}` on the class; a formatter removes an import that only a string uses"),
  AMBIGUOUS_TYPE(
      Key.UNKNOWN,
      "`{0}` could be any of {1}",
      "write the name in full, or list the one that is meant in @Dispatcher(imports)"),
  UNKNOWN_MEMBER_TYPE(
      Key.UNKNOWN, "`{0}` has no inner class `{1}`", "name a class that it declares or inherits"),
  AMBIGUOUS_CONSTANT(Key.UNKNOWN, "`{0}` could be any of {1}", "name its class too"),
  UNKNOWN_KEY(Key.UNKNOWN, "`{0}` has no key `{1}`", "its keys are {2}"),
  UNKNOWN_KEY_OF_EMPTY(
      Key.UNKNOWN,
      "`{0}` has no key `{1}`",
      "name a subtype that has it, as in `%Person{{1}: value}`"),
  UNKNOWN_ATOM(Key.UNKNOWN, "`{0}` has nothing named `:{1}`", "its atoms are {2}"),
  UNKNOWN_CONSTANT(Key.UNKNOWN, "`{0}` has no constant `{1}`", "name one of its static fields"),
  UNKNOWN_NAME(
      Key.UNKNOWN,
      "there is no constant named `{0}` here",
      "name its class too, as in `Limits.{0}`; a variable starts in lower case"),
  CAPITALISED_VARIABLE(
      Key.UNKNOWN,
      "there is no constant named `{0}` here",
      "a variable starts in lower case: write [[{1}]]"),
  BARE_TYPE(
      Key.UNKNOWN,
      "`{0}` is a type, not a constant",
      "to match its instances write [[{0} _]], and for the class itself [[{0}.class]]"),
  UNKNOWN_FIELD(
      Key.UNKNOWN,
      "`{0}` has no field `{1}`",
      "a pin reads a field or a getter of the class, a variable to its left, or the head's parameter"),
  KEY_OF_PIN(
      Key.UNKNOWN,
      "a pin in a pattern has no keys",
      "read the keys of `^{0}` in a guard, as in `x when x == ^{0}.name`"),

  UNKNOWN_FUNCTION(
      Key.UNKNOWN,
      "there is no function or method named `{0}` here",
      "declare it in this class, or name its class too, as in `Rules.{0}`"),
  UNKNOWN_SUBJECT(
      Key.UNKNOWN, "`{0}` is neither a parameter nor a key of `this`", "its parameters are {1}"),
  UNKNOWN_VIEW(
      Key.UNKNOWN,
      "there is no record or method named `{0}` here",
      "a view is a method of one parameter: declare it in this class, or name its class too"),
  UNKNOWN_KEY_OF_NODE(
      Key.UNKNOWN, "`{0}` has no accessor `{1}`", "for the JSON member write [['{1}' =>]]"),
  UNKNOWN_METHOD(
      Key.UNKNOWN,
      "`{0}` has no method `{1}`",
      "if a subtype has it, give the variable that type in the pattern"),
  IS_FUNCTION(
      Key.UNKNOWN,
      "there is no guard function named `{0}`",
      "match the interface, as in `Runnable task`"),
  UNRESOLVED_TYPE(
      Key.UNKNOWN,
      "the type `{0}`, which `{1}` uses, is not on the class path",
      "add the library that holds it"),

  UNBOUND_PARAMETER(
      Key.UNBOUND,
      "no variable binds the parameter `{0}` of `{1}`",
      "name it in the pattern or among the head's parameters, or remove it"),
  MISNAMED_PARAMETER(
      Key.UNBOUND,
      "no variable binds the parameter `{0}` of `{1}`",
      "did you mean `{2}`? A parameter takes the variable of the same name, so rename one of them"),
  UNBOUND_VARIABLE(
      Key.UNBOUND,
      "no pattern binds `{0}`, and it is no parameter or field",
      "name it in the pattern"),
  GETTER_AS_FIELD(
      Key.UNBOUND,
      "no pattern binds `{0}`, and it is no field",
      "to call the method, write [[{1}()]]"),
  PINNED_LATER(
      Key.UNBOUND,
      "`{0}` is not bound yet",
      "a pin can only use the variables to its left: list the subjects in another order in the head's `match`, and the patterns likewise"),
  PINNED_ARGUMENT(
      Key.UNBOUND,
      "`{0}` is not bound yet",
      "pin the head's parameter, as in [[{1}]], or list it first in the head's `match`"),
  SIZE_BOUND_LATER(
      Key.UNBOUND, "`{0}` is not bound yet", "a size can only use the variables to its left"),
  UNEVEN_ALTERNATIVES(
      Key.UNBOUND,
      "this side of `or` does not bind `{0}`",
      "bind the same names on both sides, or write two clauses"),

  CLAUSE_ARITY(
      Key.ARITY,
      "`{0}` takes {1}, but this clause has {2}",
      "write one pattern for each; the head's `match` can list fewer, and `function` names another function"),

  TUPLE_FOR_ARGUMENTS(
      Key.ARITY,
      "`{0}` takes {1}, but this clause has {2}",
      "separate the arguments' patterns by commas, without the braces"),
  COMPONENT_COUNT(
      Key.ARITY,
      "`{0}` has {1}, but this pattern gives {2}",
      "give a pattern or `_` for each of `{3}`, or match by keys"),
  NOT_A_VIEW(
      Key.ARITY, "`{0}` is no view, because it does not take one parameter", "call it in a guard"),
  VIEW_ARITY(
      Key.ARITY, "the view `{0}` gives a `{1}`, which has no positions", "give it one pattern"),
  ATOM_FOR_TUPLE(
      Key.ARITY,
      "an atom alone cannot match {0}, which holds something",
      "in a pattern write [[{1}]]"),
  OPTIONAL_COUNT(
      Key.ARITY, "an `Optional` holds one value or none", "write `{:some, value}` or `:none`"),
  CALL_ARITY(Key.ARITY, "`{0}` takes {1}, but is given {2}", "pass it {1}"),
  NO_SUCH_ELEMENT(Key.ARITY, "`{0}` has only {1}", "`elem` counts from 0"),

  HIDDEN_TYPE(
      Key.ACCESS,
      "the dispatcher cannot reach the type `{0}`",
      "remove `private` from it, or make it public if it is in another package"),
  UNEXPORTED_TYPE(
      Key.ACCESS,
      "the dispatcher cannot reach the type `{0}`, which the module `{1}` does not export to this one",
      "export its package and require that module, or match a supertype that is in reach"),
  COMPACT_SOURCE(
      Key.ACCESS,
      "the class of a compact source file has no name that the dispatcher could use",
      "declare a class around the methods"),
  HIDDEN_MEMBER(
      Key.ACCESS,
      "the dispatcher cannot reach `{0}`",
      "only a class within the same outermost class may keep it private; widen it, or add a getter"),
  STATIC_THIS(
      Key.ACCESS,
      "`{0}` needs an instance, but the head is static",
      "make the head an instance method, or the member static"),
  INSTANCE_MEMBER(
      Key.ACCESS,
      "the dispatcher has no instance to reach `{0}` through",
      "make it static; a field of the clause's own class can be pinned with `^`"),

  ENCLOSING_INSTANCE(
      Key.ACCESS,
      "`{0}` needs an enclosing instance of `{1}`, which a clause cannot reach",
      "make this clause a method below the head, or move that part to a method and call it"),
  CALL_NOT_EXPRESSIBLE(
      Key.HEAD,
      "Java has no way to call this `{0}` and not another method of its name",
      "rename one of the methods"),
  WRONG_RESULT(
      Key.HEAD,
      "`{0}` returns `{1}`, but `{2}` returns `{3}`",
      "make the two agree; for a clause of another function, give `function`"),
  UNDECLARED_EXCEPTION(
      Key.HEAD, "`{0}` throws `{1}`, which `{2}` does not declare", "add `throws {1}` to the head"),
  HEAD_WITHOUT_CLAUSES(
      Key.HEAD,
      "`{0}` has no clauses",
      "put @Clause on this head or on methods below it, or remove @Head"),
  HEAD_AND_CLAUSE(
      Key.HEAD,
      "this clause on the head `{0}` has no result",
      "end it with `-> result`, or move it to a method of its own, below the head"),
  TABLE_AND_CLAUSE(
      Key.HEAD,
      "`{0}` has both @Clauses and @Clause, whose order cannot be told",
      "move each @Clause into the table"),
  RECEIVER_LEFT_OUT(
      Key.HEAD,
      "`{0}` needs an instance, which this head does not pass to its dispatcher",
      "call `{1}`"),
  RESULT_ON_METHOD(
      Key.HEAD,
      "`{0}` is not a head, so its body is this clause's result",
      "remove the result, or move the clause onto the head"),
  FUNCTION_ON_HEAD(
      Key.HEAD, "a clause on the head `{0}` belongs to that function", "remove `function`"),
  REPEATED_SUBJECT(
      Key.HEAD, "`{0}` is listed twice", "list it once, and join its patterns with `=`"),
  AMBIGUOUS_FUNCTION(
      Key.HEAD,
      "more than one head is named `{0}`",
      "put this clause below its head and leave out `function`, or rename a head"),
  BAD_NAME(Key.HEAD, "`{0}` cannot be the name of a {1}", "give a Java identifier"),
  METHOD_CLASH(
      Key.HEAD,
      "`{1}` needs the method `{0}`, which the dispatcher already has",
      "rename a function, or remove the default that leads to it"),
  DISPATCHER_CLASH(
      Key.HEAD,
      "a type named `{0}` already exists",
      "give the dispatcher another name, with @Dispatcher(name = \"...\")"),
  EARLIER_DISPATCHER(
      Key.HEAD,
      "`{0}` from an earlier build is among the sources, so it cannot be generated anew",
      "delete that file, and keep the folder for generated sources out of the sources to compile"),
  STALE_DISPATCHER(
      Key.HEAD,
      "`{0}` is out of date: a component or a constant of {1} has changed",
      "clean the project; list the type in @Dispatcher(imports), and the IDE will keep it up to date"),
  UNFIT_DEFAULT(
      Key.HEAD,
      "this is not a default for a parameter of type `{0}`",
      "give a literal, an atom, a constant, `[]` or `%{}` of that type"),
  BAD_DEFAULT(Key.HEAD, "bad default: {0}", "{1}"),
  DEFAULT_WITHOUT_HEAD(
      Key.HEAD,
      "`{0}` is not a head, so it cannot have defaults",
      "move @Default to a parameter of the method with @Head"),
  GUARD_RESULT(Key.HEAD, "the guard `{0}` returns `{1}`", "make it return `boolean`"),

  OLD_JAVA(
      Key.LIMIT,
      "Clause needs Java 17 or later, but this is compiled as Java {0}",
      "compile with `--release 17`; in Maven, set maven.compiler.release"),
  TOO_DEEP(
      Key.LIMIT,
      "this is nested more than {0} levels deep",
      "bind the inner part to a variable, and match that in another function"),
  TOO_MANY_OPERATORS(
      Key.LIMIT,
      "this expression has more than {0} operators",
      "move it to a method, and call that"),
  TOO_MANY_SIZES(
      Key.LIMIT,
      "this binary has more than {0} segments whose size is computed",
      "bind the rest, and match that in another function"),
  TOO_MANY_ALTERNATIVES(
      Key.LIMIT,
      "the alternatives in this clause stand for more than {0} clauses",
      "bind fewer variables inside `or`"),
  TOO_MANY_CLAUSES(
      Key.LIMIT, "`{0}` has {1} clauses, and the limit is {2}", "split it into several functions"),

  INTERNAL_FAULT(
      Key.INTERNAL,
      "Clause failed on `{0}`: {1}",
      "this is a fault in Clause; please report it with the class that shows it"),
  NOT_FROM_SOURCE(
      Key.INTERNAL,
      "Gradle passed `{0}` as a class file, from which its clauses cannot be read",
      "run a clean build, and report this"),
  CANNOT_WRITE(
      Key.INTERNAL,
      "cannot write `{0}`: {1}",
      "check that the folder for generated sources is writable"),

  ALWAYS_MATCHED(
      Key.UNREACHABLE,
      "this clause cannot match because a previous clause always matches",
      "move it above `{0}`, or remove it"),
  REPEATED_CLAUSE(
      Key.UNREACHABLE,
      "this clause cannot match because a previous clause always matches",
      "the two match the same values: change one, or remove this one"),
  COVERED(
      Key.UNREACHABLE,
      "this clause cannot match because previous clauses cover it",
      "move it above `{0}`, or remove it"),
  COVERED_ON_HEAD(
      Key.UNREACHABLE,
      "this clause cannot match because {1}",
      "the head's own clauses are tried first: narrow `{0}` or make it a method, or remove this one"),
  DEAD_OTHERWISE(
      Key.UNREACHABLE,
      "this clause cannot match because {1}",
      "remove `otherwise`, or narrow `{0}`"),

  NEEDLESS_SIDE(
      Key.REDUNDANT,
      "`{0}` is never the side of its `or` that matches",
      "what comes before it already takes its values: correct it, or remove it"),

  GUARD_NEVER_TRUE(
      Key.UNREACHABLE,
      "this clause cannot match because its guard is never true",
      "correct the guard, or remove the clause"),
  PATTERN_NEVER_MATCHES(
      Key.UNREACHABLE,
      "this clause cannot match because no value fits all of its pattern",
      "correct the pattern, or remove the clause"),
  MISSING_CASES(Key.MISSING, "`{0}` has no clause for", "add a clause for each, or end with `{1}`"),
  NOT_TOTAL(
      Key.MISSING,
      "`{0}` is declared total, but has no clause for",
      "add a clause for each, or end with `{1}`"),
  UNUSED_VARIABLE(
      Key.UNUSED, "the variable `{0}` is not used", "use it, or write [[_]] or [[_{0}]]"),
  UNUSED_GROUP(Key.UNUSED, "the group `{0}` is not used", "use it, or take its name away"),
  ATOM_WITHOUT_COLON(
      Key.UNUSED,
      "the variable `{0}` is not used, and matches anything",
      "did you mean the atom [[:{0}]]?"),
  UNCHECKED_PARAMETER(
      Key.UNCHECKED,
      "only `{1}` can be tested here, not `{0}`",
      "declare the parameter as `{1}`, or add @SuppressWarnings(\"unchecked\")"),
  UNCHECKED_TYPE(
      Key.UNCHECKED,
      "only `{1}` can be tested here, not `{0}`",
      "write [[{1}]], or add @SuppressWarnings(\"unchecked\")"),
  UNCHECKED_CAST(
      Key.UNCHECKED,
      "this cast only tests for `{1}`, not for `{0}`",
      "add @SuppressWarnings(\"unchecked\") if the value is sure to have that type"),
  UNCHECKED_ARGUMENT(
      Key.UNCHECKED,
      "it cannot be tested that this is the `{0}` that `{1}` takes",
      "use wildcards in that parameter, or add @SuppressWarnings(\"unchecked\")"),
  LEADING_ZERO(
      Key.SUSPICIOUS,
      "`{0}` is the decimal {1} here, though Java reads it as octal",
      "write [[{2}]] for octal, or [[{1}]]"),
  OCTAL_ESCAPE(
      Key.SUSPICIOUS,
      "`{0}` is not an octal escape here, as it is in Java",
      "write [[{1}]] for that character"),
  DOUBLE_NEGATION(
      Key.SUSPICIOUS,
      "`--` negates twice here, and changes no variable",
      "leave it out, or subtract 1"),
  METHOD_AS_MAP_KEY(
      Key.SUSPICIOUS,
      "`{0}` is looked up as a key of the map, and does not call its method",
      "write [[{1}()]] for the method, or [[get('{0}')]] for the key"),
  CONTAINS_KEY_AS_KEY(
      Key.SUSPICIOUS,
      "`{0}` is looked up as a key of the map, and does not call its method",
      "call it with the key in parentheses"),
  KEY_OF_HIDDEN_TYPE(
      Key.SUSPICIOUS,
      "`{0}` finds nothing, since the dispatcher sees a `{1}` only as an `Object`",
      "remove `private` from that type"),
  FIELD_AS_MAP_KEY(
      Key.SUSPICIOUS,
      "`{0}` is looked up as a key of the map, and does not read its field",
      "write [[get('{0}')]] for the key; for the field of `this`, write `{0}` alone"),
  METHOD_IN_MAP_PATTERN(
      Key.SUSPICIOUS,
      "`{0}` is looked up as a key of the map, and does not call `{1}()`",
      "write [['{0}' =>]] for the key; for the method, bind the map and call it in a guard"),
  FIELD_OF_ENTITY(
      Key.SUSPICIOUS,
      "`{0}` reads a field of the entity `{1}`, which a lazy proxy leaves empty",
      "add the getter `get{2}()`, which the key then reads"),
  BEAN_WITHOUT_HEAD(
      Key.SUSPICIOUS,
      "`{0}` is reached on whatever is passed to the dispatcher, and a proxy of `{1}` has empty fields",
      "give the function a `@Head` that passes `this`, and call that"),
  MEMBER_OF_ONEOF(
      Key.SUSPICIOUS,
      "`{0}` is in a `oneof`, and gives a default where another member is set",
      "add `has_{1}: true`, or `{2}: :{1}`"),
  TEST_OF_NODE(
      Key.SUSPICIOUS,
      "`{0}` reads the node's own `{1}()`, and not a member",
      "write [['{0}' =>]] for the member, or `is_{0}:` for the test"),
  NULL_PASSED(
      Key.NULLNESS,
      "`{0}` may be null, but {1} is not nullable",
      "match `nil` in an earlier clause, add `when {0} != nil`, or declare it `@Nullable` there too"),
  NULL_UNMATCHED(
      Key.NULLNESS,
      "`{0}` has no clause for when `{1}` is nil",
      "add a clause with `nil` in its place, or end with `_`"),
  NULL_FAILS_GUARD(
      Key.NULLNESS,
      "`{0}` may be null, which fails the whole guard and does not make this part false",
      "write `{0} == nil or` or `{0} != nil and` before it, whichever is meant"),
  INTEGER_QUOTIENT(
      Key.SUSPICIOUS,
      "`/` gives a float in a guard, where Java would truncate",
      "write [[div({0}, {1})]] to truncate, or [[{2}]] for the float"),
  THIS_BY_VALUE(
      Key.SUSPICIOUS,
      "`{0}` compares by value in a guard, where Java would compare identities",
      "write [[{1}]] for identity, or [[{2}]] for the value"),
  IDENTITY_IN_RESULT(
      Key.SUSPICIOUS,
      "`{0}` compares identities in a result, as in Java, and not values as in a guard",
      "write [[{1}]] for the values, or [[{2}]] for identity"),
  INTERPOLATION(
      Key.SUSPICIOUS,
      "a string has no interpolation, so `#{{0}}` stays as it is",
      "write [[{1} + {0} + {1}]] for its value, or [[\\#{{0}}]] for that text"),
  STRING_AMONG_CHARACTERS(
      Key.SUSPICIOUS, "{0} is a string here, which no character equals", "write [[(char) {0}]]"),
  SIGN_BIT(
      Key.SUSPICIOUS,
      "`{0}` is a positive `long` here, though Java reads it as {1}",
      "write [[{0}L]] for the `long`, or [[(int) {0}]] for Java's `int`"),
  OPTIONAL_AS_VIEW(
      Key.SUSPICIOUS,
      "`{0}` is a view here: it wraps the value, and does not open an `Optional`",
      "write [[{1}]]"),
  STRUCT_KEY(
      Key.SUSPICIOUS,
      "`__struct__` is an ordinary key here, which no record has",
      "match the type, as in `%Person{}`"),
  KEY_IS_HEAD(
      Key.SUSPICIOUS,
      "`{0}` finds no field, and so calls this head again",
      "name a field, or call `{1}()` if that is meant"),
  PIN_OF_FIELD(
      Key.SUSPICIOUS,
      "`^{0}` is the field, and not the variable of that name",
      "rename the variable; to mean the variable, write `{0}` without `^`"),
  OTHER_TYPE_MEANT(
      Key.SUSPICIOUS,
      "this is `{0}`, but the class's signatures name `{1}`",
      "write the name in full: [[{1}]] or [[{0}]]"),
  OTHER_TYPE_IMPORTED(
      Key.SUSPICIOUS,
      "this is `{0}`, but the file imports `{1}`",
      "write the name in full: [[{1}]] or [[{0}]]"),
  ARGUMENTS_REORDERED(
      Key.SUSPICIOUS,
      "the head of `{0}` passes its parameters to its dispatcher in another order",
      "call `{1}`; to match them in another order, list them so in the head's `match`"),
  ACCIDENTAL_OVERRIDE(
      Key.SUSPICIOUS,
      "`{0}` overrides a {2} of `{1}`, whose dispatcher now runs this method",
      "rename it, or add @Override if that is meant"),
  COPIED_REST(
      Key.SUSPICIOUS,
      "each tail call copies `{0}`, which takes quadratic time",
      "declare the parameter and the function's argument as `{1}`, which is a view"),
  OUT_OF_BUDGET(
      Key.COMPLEXITY,
      "`{0}` is too complex to check fully for dead clauses and missing cases",
      "it still dispatches correctly; split it, or add @SuppressWarnings(\"clause:complexity\")");

  /** Follows the help for an unknown name. */
  public static final String IMPORTS_UNREADABLE =
      "This compiler does not show Clause the file's import lines.";

  private static final int MAX_ARGUMENT = 240;
  private static final int MAX_LISTED = 12;

  private final Key key;
  private final String text;
  private final String help;

  Message(Key key, String text, String help) {
    this.key = key;
    this.text = text;
    this.help = help;
  }

  public Key key() {
    return key;
  }

  public Problem at(@Nullable Span span, Object... arguments) {
    List<Mend> mends = new ArrayList<>();
    for (int start = help.indexOf("[[");
        span != null && start >= 0;
        start = help.indexOf("[[", start + 2)) {
      mends.add(
          new Mend.Replace(
              span,
              fill(help.substring(start + 2, help.indexOf("]]", start)), arguments, text -> text)));
    }
    UnaryOperator<String> shown = argument -> Excerpt.oneLine(argument, MAX_ARGUMENT);
    return new Problem(
        this,
        span,
        fill(text, arguments, shown),
        List.of(),
        fill(help.replace("[[", "`").replace("]]", "`"), arguments, shown),
        mends);
  }

  /** Whether its help offers text to write instead. */
  public boolean offersReplacement() {
    return help.contains("[[");
  }

  public Mistake mistake(@Nullable Span span, Object... arguments) {
    return at(span, arguments).mistake();
  }

  /** A number with its noun, as "1 argument" or "2 arguments". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Some names for a help line. */
  public static String listed(Collection<String> names) {
    String shown =
        names.stream().limit(MAX_LISTED).map(n -> "`" + n + "`").collect(Collectors.joining(", "));
    return names.size() > MAX_LISTED
        ? shown + " and " + (names.size() - MAX_LISTED) + " more"
        : shown;
  }

  /** The clause that matches every call of a function. */
  public static String catchAll(int arity) {
    return String.join(", ", Collections.nCopies(arity, "_"));
  }

  /** One pass, so that a user's text is never itself read as a template. */
  private static String fill(String template, Object[] arguments, UnaryOperator<String> shown) {
    return java.util.regex.Pattern.compile("\\{(\\d)}")
        .matcher(template)
        .replaceAll(
            hole -> {
              Object argument = arguments[Integer.parseInt(hole.group(1))];
              return Matcher.quoteReplacement(shown.apply(argument.toString()));
            });
  }
}
