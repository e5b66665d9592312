package network.foodsharing.oauth.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.dropwizard.views.common.ViewRenderer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The server is to be built on these eight packages. Lying on the class path is not enough. */
class NamedPackagesTest {
  private static final JavaClasses SERVER = ArchitectureTest.SERVER;

  @ParameterizedTest
  @CsvSource({
    "dropwizard-core, io.dropwizard.core.server.ServerFactory, build",
    "dropwizard-jdbi3, io.dropwizard.jdbi3.JdbiFactory, build",
    "dropwizard-auth, io.dropwizard.auth.PolymorphicAuthDynamicFeature, <init>",
    "jose4j, org.jose4j.jwe.JsonWebEncryption, getCompactSerialization",
    "liquibase-core, liquibase.command.CommandScope, execute"
  })
  void theServerCallsIt(String artifact, String type, String method) throws ClassNotFoundException {
    assertThat(jarOf(Class.forName(type))).startsWith(artifact + "-");
    assertThat(calls(SERVER.stream(), type, method)).isTrue();
  }

  @Test
  void statementsRunOnTheJdbiThatDropwizardBuilt() {
    assertThat(
            TestServer.demo()
                .admin("/metrics")
                .json()
                .at("/timers/database.statements/count")
                .asLong())
        .isPositive();
  }

  @Test
  void pagesAreViewsThatOnlyDropwizardsMustacheModuleCanRender() {
    assertThat(ServiceLoader.load(ViewRenderer.class))
        .singleElement()
        .satisfies(
            found -> assertThat(jarOf(found.getClass())).startsWith("dropwizard-views-mustache-"));
    assertThat(calls(SERVER.stream(), "io.dropwizard.views.common.ViewBundle", "<init>")).isTrue();

    Http.get(TestServer.demo().url("/")).isOk();
    assertThat(TestServer.demo().admin("/metrics").json().get("timers").fieldNames())
        .toIterable()
        .anyMatch(name -> name.endsWith("Page.rendering"));
  }

  @Test
  void connectionsComeFromMariaDbsDriver() throws SQLException {
    try (Connection connection = TestServer.newDatabase().connect()) {
      assertThat(jarOf(connection.getClass())).startsWith("mariadb-java-client-");
    }
  }

  @Test
  void archUnitChecksTheArchitecture() {
    JavaClass test = new ClassFileImporter().importClass(ArchitectureTest.class);

    assertThat(calls(Stream.of(test), "com.tngtech.archunit.lang.ArchRule", "check")).isTrue();
    assertThat(ArchitectureTest.rules()).isNotEmpty();
  }

  private static boolean calls(Stream<JavaClass> callers, String type, String method) {
    return callers
        .flatMap(caller -> caller.getCodeUnitCallsFromSelf().stream())
        .anyMatch(
            call -> call.getName().equals(method) && call.getTargetOwner().isAssignableTo(type));
  }

  private static String jarOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().getPath().replaceAll(".*/", "");
  }
}
