package cases;

import dev.clause.*;
import java.lang.annotation.*;
import java.util.*;

/** What is declared nullable is followed through a clause, and what a test has shown is not warned of. */
@Nullness.NullMarked
abstract class Nullness {
  @Target(ElementType.TYPE_USE) @interface Nullable {}
  @interface NullMarked {}
  @interface NullUnmarked {}

  enum Role { USER, ADMIN }
  record User(@Nullable String email, @Nullable User boss, @Nullable Role role, boolean admin) {
    boolean hasEmail() { return email != null; }
  }
  record Mail(String to, @Nullable String copy) {}

  @Nullable String fallback;

  @Head @Clause("%{email: e} -> e") abstract String result(User user); // expect: warning nullness "the result of `result`"
  @Head @Clause("u -> u.email()") abstract String called(User user); // expect: warning nullness
  @Head @Clause("u -> u.admin ? '' : fallback") abstract String field(User user); // expect: warning nullness "fallback"
  @Head @Clause("s -> Mail(s, s)") abstract Mail built(@Nullable String s); // expect: warning nullness "`to`"
  @Head abstract int method(User user);
  @Clause("%{email: e}") int size(String e) { return e.length(); } // expect: warning nullness "`e`"

  @Head @Clause(":user -> 0") @Clause(":admin -> 1") abstract int gap(@Nullable Role role); // expect: warning nullness "nil"
  @Head @Clause("%{boss: %{admin: a}} -> a") abstract boolean nested(User user); // expect: warning nullness "boss"

  @Head(otherwise = "0") @Clause("u when not u.boss.admin -> 1") abstract int not(User user); // expect: warning nullness "u.boss"
  @Head(otherwise = "0") @Clause("%{email: e} = u when e.isBlank() or u.admin -> 1") abstract int or(User user); // expect: warning nullness
  @Head(otherwise = "0") @Clause("u when !u.boss().admin() -> 1") abstract int java(User user); // expect: warning nullness

  @Head @Clause("%{email: nil} -> ''") @Clause("%{email: e} -> e") abstract String earlier(User user);
  @Head(otherwise = "''") @Clause("%{email: e} when e != nil -> e") abstract String guarded(User user);
  @Head(otherwise = "''") @Clause("%{email: 'a' <> _ = e} -> e") abstract String matched(User user);
  @Head(otherwise = "''") @Clause("%{email: e} when Objects.nonNull(e) -> e") abstract String asked(User user);
  @Head(otherwise = "''") @Clause("u when u.hasEmail() -> u.email") abstract String owner(User user);
  @Head(otherwise = "''") @Clause("u when u.email() != nil -> u.email()") abstract String twice(User user);
  @Head(otherwise = "''") @Clause("u when u.email != nil -> u.email()") abstract String mixed(User user);
  @Head(otherwise = "''") @Clause("_ when fallback != nil -> fallback") abstract String ownField(User user);
  @Head @Clause("%{email: e} -> e == nil ? '' : e") abstract String chosen(User user);
  @Head @Clause("%{email: e} -> Objects.toString(e, '') + e") abstract String unmarked(User user);
  @Head @Clause("%{email: e} -> Mail('', e)") abstract Mail allowed(User user);
  @Head @Clause("%{email: e} -> e") abstract Optional<String> partial(User user);
  @Head @Clause("%{email: e} -> e") abstract @Nullable String nullable(User user);
  @NullUnmarked @Head @Clause("%{email: e} -> e") abstract String free(User user);
  @Head @Clause("nil or :user, :user -> 0") @Clause("_, :admin -> 1") @Clause(":admin, _ -> 1") abstract int closed(@Nullable Role a, Role b);
  @Head(otherwise = "0") @Clause("u when u.boss == nil or not u.boss.admin -> 1") abstract int tested(User user);
  @Head(otherwise = "0") @Clause("u when u.boss.admin; u.admin -> 1") abstract int apart(User user);
}
