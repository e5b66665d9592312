package network.foodsharing.oauth.domain.scope;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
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
    // Loops, here and below, because each request comes by a dozen times.
    Set<Scope> known = EnumSet.noneOf(Scope.class);
    for (String name : text.split(" ", -1)) {
      Scope.named(name).ifPresent(known::add);
    }
    return new Scopes(known);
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
    Set<Scope> shared = EnumSet.noneOf(Scope.class);
    shared.addAll(values);
    shared.retainAll(limit.values);
    return new Scopes(shared);
  }

  /** What counts of a request for these: {@code groups} only if it is on offer. */
  public Scopes heededUnder(Scopes offered) {
    return from(values.stream().filter(scope -> scope != Scope.GROUPS || offered.has(scope)));
  }

  public Scopes beyond(Scopes limit) {
    return from(values.stream().filter(scope -> !limit.has(scope)));
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    values.forEach(scope -> names.add(scope.value()));
    return Collections.unmodifiableList(names);
  }

  /** The space-separated form of RFC 6749 §3.3. */
  public String text() {
    return String.join(" ", names());
  }
}
