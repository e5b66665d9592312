package network.foodsharing.oauth.bootstrap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.dropwizard.configuration.ConfigurationException;
import io.dropwizard.configuration.JsonConfigurationFactory;
import io.dropwizard.core.Configuration;
import io.dropwizard.jackson.Jackson;
import io.dropwizard.jersey.validation.Validators;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.config.Settings;

/** Hands Dropwizard its sections of the settings. */
public final class DropwizardSettings {
  private DropwizardSettings() {}

  public static Configuration of(Settings settings) {
    ObjectMapper mapper =
        Jackson.newObjectMapper().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    byte[] json = settings.dropwizard().toString().getBytes(UTF_8);
    try {
      return new JsonConfigurationFactory<>(
              Configuration.class, Validators.newValidator(), mapper, "dw")
          .build(path -> new ByteArrayInputStream(json), "The settings file");
    } catch (ConfigurationException e) {
      String first =
          e.getErrors().stream().findFirst().orElse("").lines().findFirst().orElse("").strip();
      throw new SetupProblem(
          "The settings file is wrong under server or logging: " + first + ".", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
