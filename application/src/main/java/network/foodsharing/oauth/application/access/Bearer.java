package network.foodsharing.oauth.application.access;

import network.foodsharing.oauth.application.port.AccessToken;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.scope.Scopes;

/** An access token that holds at this moment, with its member and the scopes it still has. */
public record Bearer(AccessToken token, Member member, Scopes scopes) {}
