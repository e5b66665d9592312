package network.foodsharing.oauth.domain.admission;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.setting.Section;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.SettingValues;

/** Every rule. Of several that refuse a member, the first gives the reason. */
public final class AdmissionRules {
  private static final List<AdmissionRule<?>> ALL =
      List.of(
          new BlockedMembers(), // First, since no other advice would help such a member.
          new MinimumRole(),
          new SecondFactorRequired());

  private AdmissionRules() {}

  public static List<Setting<?>> settings() {
    return ALL.stream()
        .<Setting<?>>map(rule -> rule.setting().in(Section.ADMISSION).with(Setting.Trait.RESTRICTS))
        .toList();
  }

  public static boolean anyHoldsFor(Client client) {
    return ALL.stream().anyMatch(rule -> !client.settings().values().isDefault(rule.setting()));
  }

  static boolean areAlike(Client one, Client other) {
    return ALL.stream().allMatch(rule -> one.get(rule.setting()).equals(other.get(rule.setting())));
  }

  static Optional<Verdict.Denied> denial(Client client, Member member, boolean readingRegions) {
    for (AdmissionRule<?> rule : ALL) {
      if (rule.readsRegions() == readingRegions
          && refuses(rule, client.settings().values(), member)) {
        return Optional.of(
            new Verdict.Denied(
                readingRegions ? Denial.RULE_ON_REGIONS : Denial.RULE,
                Optional.of(rule.setting())));
      }
    }
    return Optional.empty();
  }

  private static <T> boolean refuses(AdmissionRule<T> rule, SettingValues values, Member member) {
    return !values.isDefault(rule.setting()) && !rule.admits(values.get(rule.setting()), member);
  }
}
