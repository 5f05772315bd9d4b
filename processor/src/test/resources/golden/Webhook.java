package golden;

import com.fasterxml.jackson.databind.JsonNode;
import dev.clause.*;

class Webhook {
  @Head(otherwise = "'other'")
  @Clause("%{'type' => 'paid', 'id' => String id} -> 'book ' + id")
  @Clause("%{'type' => 'failed', 'id' => String id} -> 'warn ' + id")
  @Clause("%{'livemode' => false} -> 'test'")
  @Clause("%{'type' => 'refunded'} -> 'refund'")
  static String route(JsonNode event) { return WebhookDispatcher.route(event); }
}
