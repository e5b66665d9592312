package network.foodsharing.oauth.domain.member;

import java.util.Optional;

/** The platform's members, read fresh at each call. */
public interface Members {
  Optional<Member> find(MemberId id);

  /** Compares without case. */
  Optional<Member> findByEmail(String email);

  EmailBlacklist blacklist();
}
