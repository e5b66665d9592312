package network.foodsharing.oauth.domain.session;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * A member's login in one browser.
 *
 * <p>It begins with a right password, and holds until it expires, the account closes or the
 * password changes. When the same member logs in again meanwhile, it gets a new cookie and keeps
 * its id. Its expiry ends no grant. A logout closes it, ends its grants, and then removes it.
 *
 * @param formToken what forms must send back to show that they came from our pages
 * @param platformCookie the platform's login that this one was taken over from, and follows
 */
public record Login(
    Authentication authentication,
    Digest cookie,
    Secret formToken,
    Instant expiresAt,
    Optional<Digest> platformCookie) {
  /** A login that is taken over has no cookie of ours, and is found by the platform's. */
  public static Login takeOver(
      Member member, Digest platformCookie, Instant now, Duration lifetime) {
    return new Login(
        Authentication.secondHand(member, now),
        platformCookie,
        Secret.random(),
        now.plus(lifetime),
        Optional.of(platformCookie));
  }

  public static Login begin(Member member, Secret cookie, Instant now, Duration lifetime) {
    Authentication proof = proof(member, new SessionId(RandomHex.id(now)), now);
    return new Login(proof, cookie.digest(), Secret.random(), now.plus(lifetime), Optional.empty());
  }

  /** The same login under a new cookie; nothing if it is over or belongs to someone else. */
  public Optional<Login> renew(Member member, Secret newCookie, Instant now, Duration lifetime) {
    if (!holdsFor(member, now)) {
      return Optional.empty();
    }
    return Optional.of(
        new Login(
            proof(member, id(), now),
            newCookie.digest(),
            formToken,
            now.plus(lifetime),
            platformCookie));
  }

  public Login following(Optional<Digest> followed) {
    return new Login(authentication, cookie, formToken, expiresAt, followed);
  }

  /** Of no more use, but still to be found by a logout that has to be repeated. */
  public Login closed() {
    return new Login(authentication, cookie, formToken, Instant.EPOCH, platformCookie);
  }

  public boolean isClosed() {
    return expiresAt.equals(Instant.EPOCH);
  }

  /** Whether its time ran out, with no logout begun. */
  public boolean hasExpired(Instant now) {
    return !isClosed() && !now.isBefore(expiresAt);
  }

  public SessionId id() {
    return authentication.session();
  }

  public boolean holdsFor(Member member, Instant now) {
    return member.id().equals(authentication.member())
        && now.isBefore(expiresAt)
        && member.account().isOpen()
        && member.account().stillHas(authentication.passwordStamp());
  }

  public boolean isNewerThan(Instant moment) {
    return authentication.at().filter(moment::isBefore).isPresent();
  }

  private static Authentication proof(Member member, SessionId id, Instant now) {
    return new Authentication(member.id(), id, Optional.of(now), member.account().passwordStamp());
  }
}
