package network.foodsharing.oauth.application.fake;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.member.Account;
import network.foodsharing.oauth.domain.member.EmailBlacklist;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.member.Profile;
import network.foodsharing.oauth.domain.member.Role;
import network.foodsharing.oauth.domain.region.Memberships;
import network.foodsharing.oauth.domain.region.RegionId;

/** The platform's members. Member 1 has the address 1@example.org, and a hash is its password. */
public final class FakeMembers implements Members {
  public final List<String> blacklisted = new ArrayList<>();

  private final Map<MemberId, Member> members = new HashMap<>();

  public static Account account(String password) {
    return new Account(Optional.of(new PasswordHash(password)), true, false, false);
  }

  public Member put(long id, Account account, Role role, long... regions) {
    Profile profile =
        new Profile(
            Optional.of("Max"),
            Optional.empty(),
            Optional.of(id + "@example.org"),
            Optional.empty());
    Set<RegionId> accepted = Arrays.stream(regions).mapToObj(RegionId::new).collect(toSet());
    Member member =
        new Member(
            new MemberId(id),
            account,
            profile,
            role,
            new Memberships(accepted, Set.of(), Set.of()));
    members.put(member.id(), member);
    return member;
  }

  public Member put(long id, Account account) {
    return put(id, account, Role.FOODSAVER, 741);
  }

  @Override
  public Optional<Member> find(MemberId id) {
    return Optional.ofNullable(members.get(id));
  }

  @Override
  public Optional<Member> findByEmail(String email) {
    return members.values().stream()
        .filter(member -> member.profile().email().orElseThrow().equalsIgnoreCase(email))
        .findFirst();
  }

  @Override
  public Map<MemberId, Member> findAll(Set<MemberId> ids) {
    return ids.stream().filter(members::containsKey).collect(toMap(id -> id, members::get));
  }

  @Override
  public EmailBlacklist blacklist() {
    return new EmailBlacklist(blacklisted);
  }

  @Override
  public long count() {
    throw new UnsupportedOperationException();
  }

  @Override
  public long countIn(Set<RegionId> regions, boolean ambassadorsOnly) {
    throw new UnsupportedOperationException();
  }
}
