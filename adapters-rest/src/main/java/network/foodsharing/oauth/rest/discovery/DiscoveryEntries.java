package network.foodsharing.oauth.rest.discovery;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import network.foodsharing.oauth.application.protocol.Issuer;

/** Where an extension advertises itself. */
public final class DiscoveryEntries {
  private final Issuer issuer;
  private final ObjectNode metadata;

  /** Starts with what works without any extension. */
  public DiscoveryEntries(Issuer issuer) {
    this.issuer = issuer;
    this.metadata = Metadata.of(issuer);
  }

  public void endpoint(String name, String route) {
    metadata.put(name, issuer.url(route));
  }

  public void flag(String name, boolean value) {
    metadata.put(name, value);
  }

  /** Adds to the list {@code what_supported}, which need not exist yet. */
  public void supported(String what, List<String> values) {
    values.forEach(metadata.withArrayProperty(what + "_supported")::add);
  }

  String json() {
    return metadata.toPrettyString();
  }
}
