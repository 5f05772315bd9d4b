import dev.clause.*;

@Nulls.NullMarked
abstract class Nulls {
  @interface Nullable {}
  @interface NullMarked {}

  record User(@Nullable String email, @Nullable User boss, boolean admin) {}

  @Head @Clause("%{email: e} -> e")
  abstract String passed(User user);

  @Head @Clause("%{boss: %{admin: a}} -> a")
  abstract boolean unmatched(User user);

  @Head(otherwise = "true") @Clause("u when not u.boss.admin -> false")
  abstract boolean guarded(User user);

  @Head(otherwise = "nil") @Clause("%{object: o} -> o")
  abstract @Nullable Object member(com.fasterxml.jackson.databind.JsonNode node);
}
