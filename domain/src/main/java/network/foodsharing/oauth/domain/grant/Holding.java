package network.foodsharing.oauth.domain.grant;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.member.Member;

/** A grant with its client and its member, as they are now. The member may be gone. */
public record Holding(Grant grant, Client client, Optional<Member> member) {}
