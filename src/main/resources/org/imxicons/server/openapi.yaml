# OpenApi.java adds the server, the versions, the styles, the limits and the examples.
openapi: 3.1.0
info:
  title: imx-icons
  version: "1"
  description: Gives every object in IMX, the Dutch railway's exchange format, its symbol.
tags:
  - {name: Icons, description: "The picture of an object, or of a name."}
  - {name: Lists, description: What a version has.}
  - {name: Service, description: Pages and state.}
paths:
  /{imx_version}/svg/str:
    post:
      operationId: resolveSvg
      tags: [Icons]
      summary: An object's icon as SVG
      parameters: &styled
        - &version {name: imx_version, in: path, required: true, schema: {$ref: "#/components/schemas/ImxVersionEnum"}}
        - {name: icon_type, in: query, schema: {$ref: "#/components/schemas/IconTypesEnum", default: svg}}
        - &side
          name: side
          in: query
          description: The side of its track on which the object stands, as its trains see it.
          schema: {type: string, enum: [left, right]}
        - &readableAt
          name: readable_at
          in: query
          description: The degrees clockwise by which you will turn the picture. Its lettering is drawn to read well then.
          schema: {type: number}
      requestBody: &object
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/IconRequestModel"}}}
      responses:
        "200": &svg {description: The icon., content: {image/svg+xml: {schema: {type: string}}}}
        "400": &unknownPath {$ref: "#/components/responses/UnknownPath"}
        "413": &tooLarge {$ref: "#/components/responses/TooLarge"}
        "422": &invalid {$ref: "#/components/responses/Invalid"}
  /{imx_version}/svg/file:
    post:
      operationId: resolveFile
      tags: [Icons]
      summary: The same, as a download
      parameters: *styled
      requestBody: *object
      responses:
        "200":
          description: The icon.
          headers: {Content-Disposition: {description: "attachment; filename=NAME.svg", schema: {type: string}}}
          content: {image/svg+xml: {schema: {type: string}}}
        "400": *unknownPath
        "413": *tooLarge
        "422": *invalid
  /{imx_version}/svg/url:
    post:
      operationId: resolveUrl
      tags: [Icons]
      summary: A lasting URL of that icon
      parameters: *styled
      requestBody: *object
      responses:
        "200": {description: The absolute URL., content: {text/plain: {schema: {type: string, format: uri}}}}
        "400": *unknownPath
        "413": *tooLarge
        "422": *invalid
  /{imx_version}/svg/batch:
    post:
      operationId: resolveBatch
      tags: [Icons]
      summary: The icons of many objects
      parameters: *styled
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Batch"}}}
      responses:
        "200":
          description: An answer for each object, in order.
          content:
            application/json:
              schema:
                type: array
                items:
                  oneOf:
                    - {$ref: "#/components/schemas/IconAnswer"}
                    - {type: object, required: [error], properties: {error: {type: string}}}
        "413": *tooLarge
        "422": *invalid
  /{imx_version}/explain:
    post:
      operationId: explain
      tags: [Icons]
      summary: Why an object gets its icon
      parameters: *styled
      requestBody: *object
      responses:
        "200":
          description: The icon, the rule that won and its nearest rivals.
          content: {application/json: {schema: {$ref: "#/components/schemas/Explanation"}}}
        "400": *unknownPath
        "413": *tooLarge
        "422": *invalid
  /{imx_version}/svg/{icon_name}.svg:
    get:
      operationId: getSvg
      tags: [Icons]
      summary: An icon by its name or id
      parameters: &picture
        - *version
        - name: icon_name
          in: path
          required: true
          description: A name or an id, and then perhaps a style's suffix such as -qgis-dark.
          schema: {$ref: "#/components/schemas/IconName"}
        - {name: size, in: query, description: Pixels along the longer side., schema: {$ref: "#/components/schemas/Size"}}
        - {name: rotation, in: query, description: Degrees clockwise., schema: {type: number, default: 0}}
        - {name: readable, in: query, description: Keep lettering upright at that rotation., schema: {type: boolean, default: false}}
        - *readableAt
        - *side
        - {name: crop, in: query, description: Cut down to what is drawn., schema: {type: boolean, default: false}}
        - {name: mark, in: query, description: Mark the insertion point., schema: {type: boolean, default: true}}
      responses:
        "200": *svg
        "404": &notFound {$ref: "#/components/responses/NotFound"}
        "422": *invalid
  /{imx_version}/svg/{icon_name}.png:
    get:
      operationId: getPng
      tags: [Icons]
      summary: The same, as PNG
      parameters: *picture
      responses:
        "200": {description: The icon on a transparent ground., content: {image/png: {}}}
        "404": *notFound
        "422": *invalid
  /{imx_version}/paths:
    get:
      operationId: listPaths
      tags: [Lists]
      summary: The paths that have icons
      parameters: [*version]
      responses:
        "200": {description: The paths., content: {application/json: {schema: {type: array, items: {type: string}}}}}
        "422": *invalid
  /{imx_version}/mapping:
    get:
      operationId: listMapping
      tags: [Lists]
      summary: Which properties give which icon
      parameters:
        - *version
        - {name: imx_path, in: query, description: Only the rows of this path., schema: {type: string}}
      responses:
        "200":
          description: A row for each rule, choice of stamps and value.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/IconModel"}}}}
        "400": *unknownPath
        "422": *invalid
  /{imx_version}/icons:
    get:
      operationId: getGallery
      tags: [Service]
      summary: The gallery
      parameters: [*version]
      responses:
        "200": &page {description: The page., content: {text/html: {schema: {type: string}}}}
        "422": *invalid
  /{imx_version}/{file}.{extension}:
    get:
      operationId: getGalleryFile
      tags: [Service]
      summary: A file that the gallery loads
      x-internal: true
      parameters:
        - *version
        - {name: file, in: path, required: true, schema: {type: string}}
        - {name: extension, in: path, required: true, schema: {type: string}}
      responses:
        "200": {description: The file.}
        "404": *notFound
  /:
    get:
      operationId: getLandingPage
      tags: [Service]
      summary: The landing page
      x-internal: true
      responses: {"200": *page}
  /docs:
    get:
      operationId: getApiPage
      tags: [Service]
      summary: These routes, to try out
      responses: {"200": *page}
  /docs/{asset}:
    get:
      operationId: getApiPageFile
      tags: [Service]
      summary: A file that the API page loads
      x-internal: true
      parameters: [{name: asset, in: path, required: true, schema: {type: string}}]
      responses:
        "200": {description: The file.}
        "404": *notFound
  /redoc:
    get:
      operationId: getRedoc
      tags: [Service]
      summary: Leads to /docs
      x-internal: true
      responses: {"307": {description: The API page is at /docs.}}
  /preview:
    get:
      operationId: getPreviewState
      tags: [Service]
      summary: The state of the live preview, for pages of the same origin
      x-internal: true
      responses:
        "200":
          description: The edition changes with each good set; the findings are those of a refused edit, and the warnings those of an edit that loaded.
          content:
            application/json:
              schema:
                type: object
                required: [watching, edition, findings, warnings]
                properties:
                  watching: {type: boolean}
                  edition: {type: string}
                  findings: &lines {type: array, items: {type: string}}
                  warnings: *lines
  /health:
    get:
      operationId: getHealth
      tags: [Service]
      summary: Whether the service is up
      responses:
        "200":
          description: It is.
          content: {application/json: {schema: {type: object, required: [status], properties: {status: {const: ok}}}}}
  /openapi.json:
    get:
      operationId: getOpenApi
      tags: [Service]
      summary: These routes, for tools
      responses:
        "200": {description: This document., content: {application/json: {schema: {type: object}}}}
components:
  responses:
    UnknownPath:
      description: IMX PATH NOT FOUND
      content: &error {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    NotFound: {description: File not found, content: *error}
    TooLarge: {content: *error}
    Invalid: {description: "An unknown version or style, or a malformed body or parameter.", content: *error}
  schemas:
    ImxVersionEnum: {type: string}
    IconTypesEnum: {type: string}
    IconName: {type: string}
    Size: {type: integer, minimum: 1}
    IconRequestModel:
      type: object
      required: [imx_path, properties]
      properties:
        imx_path: {type: string}
        properties: {type: object, additionalProperties: &value {type: [string, number, boolean, "null"]}}
        additional_properties: {type: [object, "null"], additionalProperties: *value}
        side: {description: "As the parameter, for this object.", enum: [left, right, null]}
        readable_at: {description: "As the parameter, for this object.", type: [number, "null"]}
    Batch: {type: array, items: {$ref: "#/components/schemas/IconRequestModel"}}
    IconModel:
      type: object
      required: [imx_path, icon_name, properties, additional_properties]
      properties:
        imx_path: {type: string}
        icon_name: {type: string}
        properties: &conditions
          type: object
          additionalProperties: {type: string, description: "A value, or * for any that is not empty."}
        additional_properties: *conditions
    IconAnswer:
      type: object
      required: [icon_name, icon_id, placeholder, svg, url]
      properties:
        icon_name: {type: string}
        icon_id: {type: string, description: The name with its drawn values and pose; equal ids are equal pictures.}
        placeholder: {type: boolean, description: Whether the icon says that the kind of object is not known.}
        svg: {type: string}
        url: {type: string, format: uri}
    Explanation:
      allOf:
        - {$ref: "#/components/schemas/IconAnswer"}
        - type: object
          required: [rules_of, winner, stamps, runners_up, explanation]
          properties:
            rules_of: {type: string, description: The declared path whose rules were used.}
            winner: &candidate {$ref: "#/components/schemas/Candidate"}
            stamps: {type: array, items: *candidate}
            runners_up: {type: array, items: *candidate}
            explanation: {type: string, description: The same in a few lines for a person.}
    Candidate:
      type: object
      required: [name, source, met, missed]
      properties:
        name: {type: string}
        source: {type: string, description: The rule's file and line.}
        met: *lines
        missed: *lines
    Error: {type: object, required: [detail], properties: {detail: {type: string}}}
