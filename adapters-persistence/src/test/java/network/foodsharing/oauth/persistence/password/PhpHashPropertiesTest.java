package network.foodsharing.oauth.persistence.password;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.Damage;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;

class PhpHashPropertiesTest {
  private static final Secret PASSWORD = new Secret("foodsharing");
  private static final String SALT_AND_HASH =
      "$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw";

  /** Made by PHP. */
  private static final String ARGON2 = "$argon2i$v=19$m=64,t=1,p=1" + SALT_AND_HASH;

  private static final String BCRYPT =
      OpenBSDBCrypt.generate("2y", PASSWORD.value().getBytes(UTF_8), new byte[16], 4);

  @Provide
  Arbitrary<String> hashes() {
    return Arbitraries.of(ARGON2, BCRYPT);
  }

  @Provide
  Arbitrary<Damage> damages() {
    return Damage.within("ABab01+/.$,=");
  }

  @Property(tries = 200, seed = "20260201")
  void onlyThePasswordItselfMatches(
      @ForAll("hashes") String encoded, @ForAll("damages") Damage damage) {
    PhpHash hash = PhpHash.parse(encoded).orElseThrow();
    Secret typed = new Secret(damage.applyTo(PASSWORD.value()));

    assertThat(hash.matches(PASSWORD)).isTrue();
    assertThat(hash.matches(typed)).isEqualTo(typed.equals(PASSWORD));
  }

  @Property(tries = 500, seed = "20260201")
  void aDamagedHashIsRefusedOrCheckedAndLetsNoOtherPasswordIn(
      @ForAll("hashes") String encoded, @ForAll("damages") Damage damage, @ForAll String other) {
    assertThat(
            PhpHash.parse(damage.applyTo(encoded)).filter(hash -> hash.matches(new Secret(other))))
        .isEmpty();
  }

  @Property(seed = "20260201")
  void noArgon2HashTakesOverSixteenTimesThePlatformsWork(
      @ForAll @IntRange(min = 1, max = 99_999_999) int kibibytes,
      @ForAll @IntRange(min = 1, max = 9999) int passes) {
    if (argon2(kibibytes, passes, 1).isPresent()) {

      assertThat((long) kibibytes * passes).isLessThanOrEqualTo(16 * 65_536 * 4);
    }
  }

  @Property(tries = 200, seed = "20260201")
  void anyMixOfSmallCostsIsCheckedWithoutAFault(
      @ForAll @IntRange(max = 300) int kibibytes,
      @ForAll @IntRange(max = 3) int passes,
      @ForAll @IntRange(max = 120) int lanes) {
    assertThat(argon2(kibibytes, passes, lanes).filter(hash -> hash.matches(PASSWORD)).isPresent())
        .isEqualTo(kibibytes == 64 && passes == 1 && lanes == 1);
  }

  @Example
  void theWorkIsLimitedExactly() {
    assertThat(argon2(65_536, 64, 1)).isPresent();
    assertThat(argon2(65_536, 65, 1)).isEmpty();
  }

  @Property(seed = "20260201")
  void bcryptIsCheckedUpToCostFifteen(@ForAll @IntRange(max = 99) int cost) {
    String encoded = String.format(Locale.ROOT, "$2y$%02d%s", cost, BCRYPT.substring(6));

    assertThat(PhpHash.parse(encoded).isPresent()).isEqualTo(cost >= 4 && cost <= 15);
  }

  private static Optional<PhpHash> argon2(int kibibytes, int passes, int lanes) {
    return PhpHash.parse(
        "$argon2i$v=19$m=" + kibibytes + ",t=" + passes + ",p=" + lanes + SALT_AND_HASH);
  }
}
