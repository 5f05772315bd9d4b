import com.google.protobuf.Value;
import dev.clause.*;
import jakarta.persistence.Entity;
import org.springframework.stereotype.Service;

abstract class Libraries {
  @Entity static class Payment { long cents; }

  @Head @Clause("%{cents: c} -> c")
  abstract long field(Payment payment);

  @Head @Clause("%{string_value: s} -> s")
  abstract String member(Value value);

  @Head(match = "value.kind_case, value", otherwise = "''") @Clause(":string_value, %{string_value: s} -> s")
  abstract String tested(Value value);

  @Service static class Postage {
    @Clause("0") private long cost() { return 0; }
    @Clause("1") public long open() { return 0; }
  }
}
