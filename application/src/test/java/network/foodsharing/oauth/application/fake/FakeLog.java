package network.foodsharing.oauth.application.fake;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;

/** Keeps each event as its name, reason, member and client, as far as it has them. */
public final class FakeLog implements SecurityLog {
  public final List<String> lines = new ArrayList<>();

  @Override
  public void record(
      Event event, Optional<Enum<?>> reason, Optional<MemberId> member, Optional<ClientId> client) {
    lines.add(
        Stream.of(Optional.of(event), reason, member, client)
            .flatMap(Optional::stream)
            .map(Object::toString)
            .collect(joining(" ")));
  }
}
