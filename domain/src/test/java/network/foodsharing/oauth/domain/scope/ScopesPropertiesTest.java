package network.foodsharing.oauth.domain.scope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ScopesPropertiesTest {
  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.oneOf(
            Arbitraries.of("openid", "profile", "email", "regions"),
            Arbitraries.of("", "OPENID", "openid,email", "email\tprofile", "regions\n", "open"),
            Arbitraries.strings().excludeChars(' ').ofMaxLength(12))
        .list()
        .ofMaxSize(8);
  }

  @Property(seed = "20260201")
  void exactlyTheKnownWordsCountOnceEachAndInOneOrder(@ForAll("words") List<String> words) {
    assertThat(Scopes.parse(String.join(" ", words)).names())
        .isEqualTo(
            Stream.of("openid", "profile", "email", "regions").filter(words::contains).toList());
  }

  @Property(seed = "20260201")
  void whatIsWrittenIsReadBack(@ForAll Set<Scope> values) {
    assertThat(Scopes.parse(new Scopes(values).text()).values()).isEqualTo(values);
  }

  @Property(seed = "20260201")
  void addingAndLimitingAreUnionAndIntersection(
      @ForAll Set<Scope> left, @ForAll Set<Scope> right, @ForAll Scope scope) {
    Scopes one = new Scopes(left);
    Scopes other = new Scopes(right);

    assertThat(one.plus(other).has(scope)).isEqualTo(left.contains(scope) || right.contains(scope));
    assertThat(one.within(other).has(scope))
        .isEqualTo(left.contains(scope) && right.contains(scope));
    assertThat(one.covers(other)).isEqualTo(one.plus(other).equals(one));
  }
}
