package network.foodsharing.oauth.bootstrap.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Locale;
import java.util.Optional;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes each security event as one line of names and values. */
public final class SecurityLogLines implements SecurityLog {
  private static final Logger LOG = LoggerFactory.getLogger("network.foodsharing.oauth.security");

  @Override
  public void record(
      Event event, Optional<Enum<?>> reason, Optional<MemberId> member, Optional<ClientId> client) {
    write(event, reason, member, client, Optional.empty());
  }

  @Override
  public void recordByAdmin(
      Event event, Optional<MemberId> admin, MemberId member, ClientId client) {
    write(event, Optional.empty(), Optional.of(member), Optional.of(client), admin);
  }

  private static void write(
      Event event,
      Optional<Enum<?>> reason,
      Optional<MemberId> member,
      Optional<ClientId> client,
      Optional<MemberId> admin) {
    LOG.info(
        "event={}{}{}{}{}",
        word(event),
        reason.map(found -> " reason=" + word(found)).orElse(""),
        member.map(id -> " member=" + id).orElse(""),
        client.map(id -> " client=" + URLEncoder.encode(id.value(), UTF_8)).orElse(""),
        admin.map(id -> " admin=" + id).orElse(""));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
