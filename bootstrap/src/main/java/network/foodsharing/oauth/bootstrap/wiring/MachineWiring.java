package network.foodsharing.oauth.bootstrap.wiring;

import java.util.List;
import network.foodsharing.oauth.application.machine.IntrospectMachineToken;
import network.foodsharing.oauth.application.machine.IssueMachineToken;
import network.foodsharing.oauth.application.machine.RevokeMachineToken;
import network.foodsharing.oauth.application.port.MachineTokens;
import network.foodsharing.oauth.rest.jose.JwtMachineTokens;
import network.foodsharing.oauth.rest.machine.ClientCredentialsHandler;
import network.foodsharing.oauth.rest.machine.MachineIntrospection;
import network.foodsharing.oauth.rest.token.GrantHandler;
import network.foodsharing.oauth.rest.token.IntrospectionExtension;
import network.foodsharing.oauth.rest.token.RevocationExtension;

/** The client credentials grant. */
record MachineWiring(CommonWiring common) implements Extension {
  @Override
  public List<GrantHandler> grantHandlers() {
    return List.of(
        new ClientCredentialsHandler(
            new IssueMachineToken(
                tokens(),
                common.store().clients(),
                common.keys().all(),
                common.settings().lifetimes(),
                common.clock()),
            new ApiWiring(common).resourceParameter(),
            common.failures()));
  }

  @Override
  public List<IntrospectionExtension> onIntrospection() {
    return List.of(
        new MachineIntrospection(
            new IntrospectMachineToken(
                tokens(),
                common.store().clients(),
                new ApiWiring(common).apis(),
                common.store().revocations(),
                common.clock())));
  }

  @Override
  public List<RevocationExtension> onRevocation() {
    return List.of(
        new RevokeMachineToken(tokens(), common.store().revocations(), common.log())::handle);
  }

  private MachineTokens tokens() {
    return new JwtMachineTokens(common.keys().tokens());
  }
}
