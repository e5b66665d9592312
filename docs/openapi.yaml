openapi: 3.1.0
info:
  title: foodsharing OAuth admin API
  version: "1"
  description: The routes and field names of the PHP server, and a few optional ones of our own.
servers:
  - url: http://localhost:8080
security:
  - adminToken: []
  - login: []
paths:
  /api/admin/oauthclients:
    get:
      summary: List all clients, newest first
      responses:
        "200":
          description: The clients
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Client", unevaluatedProperties: false}}
        "401": {$ref: "#/components/responses/Error"}
        "403": {$ref: "#/components/responses/Error"}
    post:
      summary: Register a client
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Settings"
              required: [identifier, name, redirect_uris, scopes, grant_types]
              properties:
                identifier: {type: string, maxLength: 100, pattern: "^[A-Za-z0-9][A-Za-z0-9._~:@+-]*$"}
                confidential: {type: boolean, default: true}
              unevaluatedProperties: false
      responses:
        "201":
          description: The client, with its secret if it is confidential
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Client"
                properties:
                  secret: {$ref: "#/components/schemas/Secret"}
                unevaluatedProperties: false
        "400": {$ref: "#/components/responses/Error"}
        "401": {$ref: "#/components/responses/Error"}
        "403": {$ref: "#/components/responses/Error"}
  /api/admin/oauthclients/{identifier}:
    parameters:
      - {name: identifier, in: path, required: true, schema: {type: string}}
    get:
      summary: Read one client
      responses:
        "200":
          description: The client
          headers:
            ETag: {description: Its revision, schema: {type: string}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Client", unevaluatedProperties: false}
        "401": {$ref: "#/components/responses/Error"}
        "403": {$ref: "#/components/responses/Error"}
        "404": {$ref: "#/components/responses/Error"}
    patch:
      summary: Change the given fields, and perhaps the secret
      parameters:
        - {name: If-Match, in: header, description: Change it only if it is still at this ETag, schema: {type: string}}
        - $ref: "#/components/parameters/DryRun"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Settings"
              properties:
                regenerate_secret: {type: boolean}
                keep_old_secret_hours: {type: integer, minimum: 0, maximum: 720, default: 0}
              unevaluatedProperties: false
      responses:
        "200":
          description: Saved, with the new secret if one was asked for
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
                properties:
                  secret: {$ref: "#/components/schemas/Secret"}
                  signs_out: {$ref: "#/components/schemas/SignsOut"}
                unevaluatedProperties: false
        "400": {$ref: "#/components/responses/Error"}
        "401": {$ref: "#/components/responses/Error"}
        "403": {$ref: "#/components/responses/Error"}
        "404": {$ref: "#/components/responses/Error"}
        "412": {$ref: "#/components/responses/Error"}
    delete:
      summary: Delete a client with its grants and consents
      parameters:
        - $ref: "#/components/parameters/DryRun"
      responses:
        "200":
          description: Deleted
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
                properties:
                  signs_out: {$ref: "#/components/schemas/SignsOut"}
                unevaluatedProperties: false
        "401": {$ref: "#/components/responses/Error"}
        "403": {$ref: "#/components/responses/Error"}
        "404": {$ref: "#/components/responses/Error"}
  /api/admin/oauthclients/{identifier}/confirm-loss:
    parameters:
      - {name: identifier, in: path, required: true, schema: {type: string}}
    post:
      summary: End the grants of the members whom the brake holds
      responses:
        "200":
          description: Confirmed, for as many members as were held
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
                required: [confirmed_members]
                properties:
                  confirmed_members: {type: integer}
                unevaluatedProperties: false
        "401": {$ref: "#/components/responses/Error"}
        "403": {$ref: "#/components/responses/Error"}
        "404": {$ref: "#/components/responses/Error"}
  /api/admin/oauthclients/members/{id}/sign-out:
    parameters:
      - {name: id, in: path, required: true, schema: {type: integer}}
    post:
      summary: End all of a member's logins and grants
      responses:
        "200":
          description: Signed out
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
                required: [ended_grants]
                properties:
                  ended_grants: {type: integer}
                unevaluatedProperties: false
        "401": {$ref: "#/components/responses/Error"}
        "403": {$ref: "#/components/responses/Error"}
        "404": {$ref: "#/components/responses/Error"}
components:
  parameters:
    DryRun: {name: dry_run, in: query, description: Change nothing and answer with signs_out, schema: {type: boolean}}
  securitySchemes:
    adminToken: {type: http, scheme: bearer, description: The value of OAUTH_ADMIN_TOKEN}
    login:
      type: apiKey
      in: cookie
      name: oauth_login
      description: >-
        An admin's login; under https the name starts with __Host- or __Secure-. Each answer has an
        X-CSRF-Token header, which writes must send back.
  responses:
    Error:
      description: What went wrong. For bad fields, each is named with its messages.
      content:
        application/json:
          schema:
            type: object
            required: [error, error_description]
            properties:
              error: {type: string}
              error_description: {type: string}
              fields: {type: object, additionalProperties: {type: array, items: {type: string}}}
            additionalProperties: false
  schemas:
    SignsOut: {type: integer, description: "In a dry run, how many signed-in members the change would sign out"}
    Secret: {type: string, pattern: "^[0-9a-f]{64}$", description: Shown only this once}
    Success:
      type: object
      required: [success]
      properties:
        success: {const: true}
    Uris: {type: array, maxItems: 100, items: {type: string, maxLength: 2000}}
    Settings:
      type: object
      properties:
        name: {type: string, maxLength: 190}
        active: {type: boolean}
        redirect_uris: {$ref: "#/components/schemas/Uris"}
        scopes: {type: array, items: {enum: [openid, profile, email, regions]}, contains: {const: openid}}
        grant_types: {type: array, items: {enum: [authorization_code, refresh_token]}, contains: {const: authorization_code}}
        required_region_ids:
          description: Accepted as numbers or strings, and returned as numbers. Empty admits everyone.
          type: [array, "null"]
          maxItems: 1000
          items: {type: [integer, string]}
        include_subregions: {type: boolean}
        ambassadors_only: {type: boolean}
        post_logout_redirect_uris: {$ref: "#/components/schemas/Uris"}
        backchannel_logout_uri: {type: [string, "null"]}
        require_pkce: {type: boolean}
        allow_plain_pkce: {type: boolean}
        claims_in_id_token: {type: boolean, description: On unless it is turned off}
        legacy_leniency: {type: boolean, description: Only on clients imported from the PHP server}
    Client:
      $ref: "#/components/schemas/Settings"
      required: [identifier, name, confidential, active, redirect_uris, scopes, grant_types, required_region_ids,
        changed_by, created_at, updated_at]
      properties:
        identifier: {type: string}
        confidential: {type: boolean}
        changed_by: {type: integer, description: "A member's id, or 0 for the admin token and the server itself"}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
