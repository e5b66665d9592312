title: {de: Spring Security, en: Spring Security}
tried: [Spring Boot 4.1.0, Spring Security 7.1.0]
address:
  example: https://app.example.org
  help:
    de: Die Adresse der App, mit ihrem Context-Path.
    en: The app's address, with its context path.

client:
  identifier: spring-app
  confidential: true
  redirect_uris: "{{address}}/login/oauth2/code/foodsharing"
  post_logout_redirect_uris: "{{address}}/"
  backchannel_logout_uri: "{{address}}/logout/connect/back-channel/foodsharing"
  scopes: [openid, profile, email, groups]
  grant_types: [authorization_code, refresh_token]
  # It expects no other without a decoder of your own.
  signing_alg: RS256

snippets:
  - name: application.yml
    where:
      de: Mit der Abhängigkeit spring-boot-starter-security-oauth2-client. Eine Client-ID mit + sendet Spring falsch.
      en: With the dependency spring-boot-starter-security-oauth2-client. Spring garbles a client id that holds a +.
    quoting: spring
    text: |
      spring.security.oauth2.client:
        provider.foodsharing.issuer-uri: {{issuer}}
        registration.foodsharing:
          client-id: {{identifier}}
          client-secret: {{secret}}
          redirect-uri: {{first redirect_uris}}
          scope: [{{each scopes}}]
  - name: SecurityFilterChain
    where:
      de: In eine @Configuration-Klasse. Ohne diese Bean klappt der Login, aber der Logout erreicht die andere Seite nicht.
      en: Into a @Configuration class. Without this bean, login works, but a logout does not reach the other side.
    quoting: json
    text: |
      @Bean
      SecurityFilterChain security(HttpSecurity http, ClientRegistrationRepository clients) throws Exception {
        var loggedOut = new OidcClientInitiatedLogoutSuccessHandler(clients);
        loggedOut.setPostLogoutRedirectUri({{first post_logout_redirect_uris}});
        return http
            .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
            .oauth2Login(Customizer.withDefaults())
            .logout(logout -> logout.logoutSuccessHandler(loggedOut))
            .oidcLogout(logout -> logout.backChannel(Customizer.withDefaults()))
            .build();
      }

logout:
  de: >-
    Wer sich hier ausloggt oder den Zugang verliert, wird auch in der App ausgeloggt. Ihr /logout loggt auch hier aus.
  en: >-
    Whoever logs out here or loses access is logged out of the app too. Its /logout logs out here as well.
