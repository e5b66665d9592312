package network.foodsharing.oauth.domain.scope;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A set of scopes. */
public record Scopes(Set<Scope> values) {
  public static final Scopes SUPPORTED = of(Scope.values());

  /** Those of the manual, which are all that the PHP server and the first release knew. */
  public static final Scopes MANUAL = of(Scope.OPENID, Scope.PROFILE, Scope.EMAIL, Scope.REGIONS);

  /** It stays what it was, so that no client gains a scope by an upgrade. */
  @Deprecated public static final Scopes ALL = MANUAL;

  public Scopes {
    EnumSet<Scope> ordered = EnumSet.noneOf(Scope.class);
    ordered.addAll(values);
    values = Collections.unmodifiableSet(ordered);
  }

  public static Scopes of(Scope... scopes) {
    return from(Arrays.stream(scopes));
  }

  /** Reads a space-separated list. Unknown values and repeats are ignored (OIDC Core §3.1.2.1). */
  public static Scopes parse(String text) {
    return from(Arrays.stream(text.split(" ")).flatMap(name -> Scope.named(name).stream()));
  }

  public static Scopes from(Stream<Scope> scopes) {
    return new Scopes(scopes.collect(toSet()));
  }

  public boolean has(Scope scope) {
    return values.contains(scope);
  }

  public boolean covers(Scopes other) {
    return values.containsAll(other.values);
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public Scopes plus(Scopes other) {
    return from(Stream.concat(values.stream(), other.values.stream()));
  }

  public Scopes within(Scopes limit) {
    return from(values.stream().filter(limit::has));
  }

  /** What counts of a request for these: {@code groups} only if it is on offer. */
  public Scopes heededUnder(Scopes offered) {
    return from(values.stream().filter(scope -> scope != Scope.GROUPS || offered.has(scope)));
  }

  public Scopes beyond(Scopes limit) {
    return from(values.stream().filter(scope -> !limit.has(scope)));
  }

  public List<String> names() {
    return values.stream().map(Scope::value).toList();
  }

  /** The space-separated form of RFC 6749 §3.3. */
  public String text() {
    return String.join(" ", names());
  }
}
