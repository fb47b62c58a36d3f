openapi: 3.1.0
info:
  title: splined
  version: 0.1.0
  description: Smooth (C²) bicubic spline surfaces through tables on uneven grids.
    `Content-Type` names the format of a request, and `Accept` that of its
    answer. An option may stand in the query or in a JSON body.
  license:
    name: MIT
    identifier: MIT
components:
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: Only if the service has `SPLINED_API_KEYS`.
  schemas:
    Problem:
      type: object
      required:
        - status
        - title
        - detail
        - code
      properties:
        status:
          type: integer
        title:
          type: string
        detail:
          description: What is wrong, and what to do about it.
          type: string
        code:
          enum:
            - malformed
            - ambiguous
            - unknown-key
            - invalid-option
            - conflict
            - missing
            - not-a-number
            - wrong-shape
            - invalid-axis
            - incomplete-grid
            - not-periodic
            - outside-domain
            - overflow
            - unauthorized
            - unknown-route
            - unknown-surface
            - not-acceptable
            - stalled
            - too-large
            - unsupported-format
            - internal
            - worker-died
            - damaged-surface
            - busy
            - shutting-down
            - store-unavailable
            - store-full
          description: >-
            - `malformed` (400): the body cannot be read in its format

            - `ambiguous` (400): the file can be read in two ways

            - `unknown-key` (400): a key that the route does not know

            - `invalid-option` (400): an option has a value that it cannot take

            - `conflict` (400): two parts of the request contradict each other

            - `missing` (400): something that is needed is not there

            - `not-a-number` (400): null, text, NaN or an infinity where a
            number belongs

            - `wrong-shape` (400): an array has the wrong length or depth

            - `invalid-axis` (400): an axis is too short, or does not run one
            way

            - `incomplete-grid` (400): a list lacks or repeats a node

            - `not-periodic` (400): the last line of a periodic axis does not
            repeat the first

            - `outside-domain` (400): a point or region lies beyond the grid

            - `overflow` (400): a result is too large for Float64

            - `unauthorized` (401): no valid key

            - `unknown-route` (404): no such route

            - `unknown-surface` (404): no surface has that id

            - `not-acceptable` (406): Accept names none of the formats

            - `stalled` (408): the request stopped arriving

            - `too-large` (413): past a limit

            - `unsupported-format` (415): an unknown Content-Type or
            Content-Encoding

            - `internal` (500): a fault in the service

            - `worker-died` (500): a worker thread died; the request can be sent
            again

            - `damaged-surface` (500): the stored file does not match its id

            - `busy` (503): the memory budget is in use

            - `shutting-down` (503): the service is stopping

            - `store-unavailable` (503): the store is out of reach

            - `store-full` (507): the store is full
          type: string
        pointer:
          description: A JSON Pointer to the faulty value, as if the request were nested
            JSON.
          type: string
    Surface:
      type: object
      required:
        - id
        - nx
        - ny
        - domain
      properties:
        id:
          pattern: ^[0-9a-f]{64}$
          description: A SHA-256 of the grid and its options.
          type: string
        nx:
          type: integer
        ny:
          type: integer
        domain:
          type: object
          required:
            - x
            - y
          properties:
            x:
              minItems: 2
              maxItems: 2
              description: "[min, max]"
              type: array
              items:
                type: number
            y:
              minItems: 2
              maxItems: 2
              description: "[min, max]"
              type: array
              items:
                type: number
paths:
  /health:
    get:
      operationId: health
      summary: Whether the process is alive
      tags: &a1
        - Operations
      security: []
      responses:
        "200":
          description: It is.
          content:
            application/json:
              schema:
                type: object
                required:
                  - status
                properties:
                  status:
                    enum:
                      - ok
                    type: string
  /ready:
    get:
      operationId: ready
      summary: Whether the service takes work
      tags: *a1
      security: []
      responses:
        "200":
          description: It does.
          content:
            application/json:
              schema:
                type: object
                required:
                  - status
                properties:
                  status:
                    enum:
                      - ok
                    type: string
        "503":
          description: "Service Unavailable: `busy`, `shutting-down`, `store-unavailable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /derivatives:
    post:
      operationId: derivatives
      summary: The derivatives at every node
      tags: &a2
        - Compute
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  minItems: 2
                  description: Strictly rising or falling, at any spacing.
                  type: array
                  items:
                    type: number
                y:
                  minItems: 2
                  description: Strictly rising or falling, at any spacing.
                  type: array
                  items:
                    type: number
                z:
                  description: "The values: nested, or flat in row order."
                  anyOf:
                    - type: array
                      items:
                        type: array
                        items:
                          type: number
                    - type: array
                      items:
                        type: number
                edgeDx:
                  minItems: 2
                  maxItems: 2
                  description: Clamps the edges at the first and the last x to the slope ∂z/∂x.
                    Each is ny numbers, one number for all, or null to leave it
                    to `boundary`.
                  type: array
                  items:
                    anyOf:
                      - type: array
                        items:
                          type: number
                      - type: number
                      - type: "null"
                edgeDy:
                  minItems: 2
                  maxItems: 2
                  description: Clamps the edges at the first and the last y to the slope ∂z/∂y.
                    Each is nx numbers, one number for all, or null to leave it
                    to `boundary`.
                  type: array
                  items:
                    anyOf:
                      - type: array
                        items:
                          type: number
                      - type: number
                      - type: "null"
                cornerDxy:
                  minItems: 2
                  maxItems: 2
                  description: ∂²z/∂x∂y at [first or last x][first or last y], where two clamped
                    edges meet. Estimated if left out.
                  type: array
                  items:
                    minItems: 2
                    maxItems: 2
                    type: array
                    items:
                      type: number
                algorithm:
                  type: string
                  enum:
                    - reduced
                    - full
                  description: "The solver. Default: `reduced`."
                boundary:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: "The condition at every edge without slopes. Default:
                    `not-a-knot`."
                boundaryX:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: Overrides `boundary` for x.
                boundaryY:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: Overrides `boundary` for y.
                periodX:
                  exclusiveMinimum: 0
                  description: Makes x periodic when the last line does not repeat the first. At
                    least the span of x.
                  type: number
                periodY:
                  exclusiveMinimum: 0
                  description: Makes y periodic when the last line does not repeat the first. At
                    least the span of y.
                  type: number
                layout:
                  type: string
                  enum:
                    - xy
                    - yx
                  description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
                    does, as in images. Answers follow it."
                outputs:
                  minItems: 1
                  uniqueItems: true
                  description: "The arrays to send, in this order. Default: all three."
                  type: array
                  items:
                    type: string
                    enum:
                      - dx
                      - dy
                      - dxy
                id:
                  title: a stored surface's id
                  description: A stored surface, in place of a grid and its options.
                  type: string
                table:
                  description: "CSV answers: send the one output on a grid as a table, not as a
                    list."
                  type: boolean
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 2.5
              y:
                - 0
                - 2
              z:
                - - 1
                  - 2
                - - 3
                  - 5
                - - 4
                  - 9
              boundary: natural
          application/octet-stream:
            schema:
              format: binary
              description: Bare little-endian Float64 arrays, one after another, as `nx`, `ny`
                and `inputs` describe them.
              type: string
          application/x-npz:
            schema:
              format: binary
              description: What `numpy.savez` or `savez_compressed` writes, with the arrays
                named as in JSON.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1."
              type: string
            example: |
              x\y,0,2
              0,1,2
              1,3,5
              2.5,4,9
      parameters:
        - schema:
            type: string
            enum:
              - reduced
              - full
          in: query
          name: algorithm
          required: false
          description: "The solver. Default: `reduced`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundary
          required: false
          description: "The condition at every edge without slopes. Default: `not-a-knot`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundaryX
          required: false
          description: Overrides `boundary` for x.
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundaryY
          required: false
          description: Overrides `boundary` for y.
          style: form
          explode: false
        - schema:
            exclusiveMinimum: 0
            type: number
          in: query
          name: periodX
          required: false
          description: Makes x periodic when the last line does not repeat the first. At
            least the span of x.
          style: form
          explode: false
        - schema:
            exclusiveMinimum: 0
            type: number
          in: query
          name: periodY
          required: false
          description: Makes y periodic when the last line does not repeat the first. At
            least the span of y.
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - xy
              - yx
          in: query
          name: layout
          required: false
          description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
            does, as in images. Answers follow it."
          style: form
          explode: false
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - dx
                - dy
                - dxy
          in: query
          name: outputs
          required: false
          description: "The arrays to send, in this order. Default: all three."
          style: form
          explode: false
        - schema:
            title: a stored surface's id
            type: string
          in: query
          name: id
          required: false
          description: A stored surface, in place of a grid and its options.
          style: form
          explode: false
        - schema:
            type: boolean
          in: query
          name: table
          required: false
          description: "CSV answers: send the one output on a grid as a table, not as a
            list."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: x
          required: false
          description: "npz, CSV lists: the array or column that holds x, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: y
          required: false
          description: "npz, CSV lists: the array or column that holds y, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: z
          required: false
          description: "npz, CSV lists: the array or column that holds z, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: edgeDx
          required: false
          description: "One slope for each of the two x edges, or null: `0,null`. npz: the
            array that holds edgeDx, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: edgeDy
          required: false
          description: "One slope for each of the two y edges, or null. npz: the array
            that holds edgeDy, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: cornerDxy
          required: false
          description: "npz: the array that holds cornerDxy, if it has another name."
          style: form
          explode: false
        - schema:
            minimum: 0
            type: integer
          in: query
          name: nx
          required: false
          description: "Float64: the length of x."
          style: form
          explode: false
        - schema:
            minimum: 0
            type: integer
          in: query
          name: ny
          required: false
          description: "Float64: the length of y."
          style: form
          explode: false
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - x
                - y
                - z
                - edgeDx
                - edgeDy
                - cornerDxy
                - points
                - regions
          in: query
          name: inputs
          required: false
          description: "Float64: the arrays in body order. Default: `x,y,z` unless there
            is an `id`, then the points or regions."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - comma
              - semicolon
              - tab
              - space
          in: query
          name: separator
          required: false
          description: "CSV: what stands between cells, if the file leaves a doubt."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - point
              - comma
          in: query
          name: decimal
          required: false
          description: "CSV: the decimal mark, if the file leaves a doubt."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - table
              - list
          in: query
          name: form
          required: false
          description: "CSV: what the file is, if it leaves a doubt."
          style: form
          explode: false
      responses:
        "200":
          description: Each output is laid out as z is.
          headers:
            Server-Timing:
              schema:
                type: string
              description: Milliseconds of `solve` and `evaluate`, where each took place.
            Splined-Outputs:
              schema:
                type: string
              description: "The outputs in order: `dx,dy,dxy`."
            Splined-Shape:
              schema:
                type: string
              description: "The shape of one output: `344,403`."
          content:
            application/json:
              schema:
                type: object
                required:
                  - algorithm
                properties:
                  algorithm:
                    enum:
                      - reduced
                      - full
                    type: string
                  dx:
                    anyOf:
                      - type: array
                        items:
                          type: array
                          items:
                            type: number
                      - type: array
                        items:
                          type: number
                  dy:
                    anyOf:
                      - type: array
                        items:
                          type: array
                          items:
                            type: number
                      - type: array
                        items:
                          type: number
                  dxy:
                    anyOf:
                      - type: array
                        items:
                          type: array
                          items:
                            type: number
                      - type: array
                        items:
                          type: number
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                type: string
        "400":
          description: "Bad Request: `malformed`, `ambiguous`, `unknown-key`,
            `invalid-option`, `conflict`, `missing`, `not-a-number`,
            `wrong-shape`, `invalid-axis`, `incomplete-grid`, `not-periodic`,
            `outside-domain`, `overflow`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: "Unauthorized: `unauthorized`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: "Not Found: `unknown-route`, `unknown-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "406":
          description: "Not Acceptable: `not-acceptable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "408":
          description: "Request Timeout: `stalled`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: "Payload Too Large: `too-large`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: "Unsupported Media Type: `unsupported-format`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "500":
          description: "Internal Server Error: `internal`, `worker-died`,
            `damaged-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Service Unavailable: `busy`, `shutting-down`, `store-unavailable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /surface/evaluate:
    post:
      operationId: evaluate
      summary: Values and derivatives anywhere
      tags: *a2
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  minItems: 2
                  description: Strictly rising or falling, at any spacing.
                  type: array
                  items:
                    type: number
                y:
                  minItems: 2
                  description: Strictly rising or falling, at any spacing.
                  type: array
                  items:
                    type: number
                z:
                  description: "The values: nested, or flat in row order."
                  anyOf:
                    - type: array
                      items:
                        type: array
                        items:
                          type: number
                    - type: array
                      items:
                        type: number
                edgeDx:
                  minItems: 2
                  maxItems: 2
                  description: Clamps the edges at the first and the last x to the slope ∂z/∂x.
                    Each is ny numbers, one number for all, or null to leave it
                    to `boundary`.
                  type: array
                  items:
                    anyOf:
                      - type: array
                        items:
                          type: number
                      - type: number
                      - type: "null"
                edgeDy:
                  minItems: 2
                  maxItems: 2
                  description: Clamps the edges at the first and the last y to the slope ∂z/∂y.
                    Each is nx numbers, one number for all, or null to leave it
                    to `boundary`.
                  type: array
                  items:
                    anyOf:
                      - type: array
                        items:
                          type: number
                      - type: number
                      - type: "null"
                cornerDxy:
                  minItems: 2
                  maxItems: 2
                  description: ∂²z/∂x∂y at [first or last x][first or last y], where two clamped
                    edges meet. Estimated if left out.
                  type: array
                  items:
                    minItems: 2
                    maxItems: 2
                    type: array
                    items:
                      type: number
                points:
                  description: Pairs [x, y], in any order.
                  type: array
                  items:
                    minItems: 2
                    maxItems: 2
                    type: array
                    items:
                      type: number
                gridX:
                  description: "With `gridY`, in place of `points`: every pair of the two."
                  type: array
                  items:
                    type: number
                gridY:
                  description: See `gridX`.
                  type: array
                  items:
                    type: number
                algorithm:
                  type: string
                  enum:
                    - reduced
                    - full
                  description: "The solver. Default: `reduced`."
                boundary:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: "The condition at every edge without slopes. Default:
                    `not-a-knot`."
                boundaryX:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: Overrides `boundary` for x.
                boundaryY:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: Overrides `boundary` for y.
                periodX:
                  exclusiveMinimum: 0
                  description: Makes x periodic when the last line does not repeat the first. At
                    least the span of x.
                  type: number
                periodY:
                  exclusiveMinimum: 0
                  description: Makes y periodic when the last line does not repeat the first. At
                    least the span of y.
                  type: number
                layout:
                  type: string
                  enum:
                    - xy
                    - yx
                  description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
                    does, as in images. Answers follow it."
                outputs:
                  minItems: 1
                  uniqueItems: true
                  description: "The arrays to send, in this order. Default: `z`."
                  type: array
                  items:
                    type: string
                    enum:
                      - z
                      - dx
                      - dy
                      - dxx
                      - dxy
                      - dyy
                outside:
                  type: string
                  enum:
                    - error
                    - nan
                    - clamp
                    - linear
                    - cubic
                  description: "For a point beyond the grid: refuse it (`error`, the default),
                    give NaN, give the nearest edge point’s value, continue the
                    tangent, or continue the edge cell’s cubic."
                id:
                  title: a stored surface's id
                  description: A stored surface, in place of a grid and its options.
                  type: string
                table:
                  description: "CSV answers: send the one output on a grid as a table, not as a
                    list."
                  type: boolean
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 2.5
              y:
                - 0
                - 2
              z:
                - - 1
                  - 2
                - - 3
                  - 5
                - - 4
                  - 9
              points:
                - - 0.5
                  - 1
                - - 2
                  - 0.25
              outputs:
                - z
                - dx
          application/octet-stream:
            schema:
              format: binary
              description: Bare little-endian Float64 arrays, one after another, as `nx`, `ny`
                and `inputs` describe them.
              type: string
          application/x-npz:
            schema:
              format: binary
              description: What `numpy.savez` or `savez_compressed` writes, with the arrays
                named as in JSON.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1."
              type: string
            example: |
              x\y,0,2
              0,1,2
              1,3,5
              2.5,4,9
      parameters:
        - schema:
            type: string
            enum:
              - reduced
              - full
          in: query
          name: algorithm
          required: false
          description: "The solver. Default: `reduced`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundary
          required: false
          description: "The condition at every edge without slopes. Default: `not-a-knot`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundaryX
          required: false
          description: Overrides `boundary` for x.
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundaryY
          required: false
          description: Overrides `boundary` for y.
          style: form
          explode: false
        - schema:
            exclusiveMinimum: 0
            type: number
          in: query
          name: periodX
          required: false
          description: Makes x periodic when the last line does not repeat the first. At
            least the span of x.
          style: form
          explode: false
        - schema:
            exclusiveMinimum: 0
            type: number
          in: query
          name: periodY
          required: false
          description: Makes y periodic when the last line does not repeat the first. At
            least the span of y.
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - xy
              - yx
          in: query
          name: layout
          required: false
          description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
            does, as in images. Answers follow it."
          style: form
          explode: false
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - z
                - dx
                - dy
                - dxx
                - dxy
                - dyy
          in: query
          name: outputs
          required: false
          description: "The arrays to send, in this order. Default: `z`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - error
              - nan
              - clamp
              - linear
              - cubic
          in: query
          name: outside
          required: false
          description: "For a point beyond the grid: refuse it (`error`, the default),
            give NaN, give the nearest edge point’s value, continue the tangent,
            or continue the edge cell’s cubic."
          style: form
          explode: false
        - schema:
            title: a stored surface's id
            type: string
          in: query
          name: id
          required: false
          description: A stored surface, in place of a grid and its options.
          style: form
          explode: false
        - schema:
            type: boolean
          in: query
          name: table
          required: false
          description: "CSV answers: send the one output on a grid as a table, not as a
            list."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: x
          required: false
          description: "npz, CSV lists: the array or column that holds x, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: y
          required: false
          description: "npz, CSV lists: the array or column that holds y, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: z
          required: false
          description: "npz, CSV lists: the array or column that holds z, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: edgeDx
          required: false
          description: "One slope for each of the two x edges, or null: `0,null`. npz: the
            array that holds edgeDx, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: edgeDy
          required: false
          description: "One slope for each of the two y edges, or null. npz: the array
            that holds edgeDy, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: cornerDxy
          required: false
          description: "npz: the array that holds cornerDxy, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: points
          required: false
          description: "npz: the array that holds points, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: gridX
          required: false
          description: "The x coordinates to evaluate at, with commas. npz: the array that
            holds gridX, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: gridY
          required: false
          description: "The y coordinates to evaluate at, with commas. npz: the array that
            holds gridY, if it has another name."
          style: form
          explode: false
        - schema:
            minimum: 0
            type: integer
          in: query
          name: nx
          required: false
          description: "Float64: the length of x."
          style: form
          explode: false
        - schema:
            minimum: 0
            type: integer
          in: query
          name: ny
          required: false
          description: "Float64: the length of y."
          style: form
          explode: false
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - x
                - y
                - z
                - edgeDx
                - edgeDy
                - cornerDxy
                - points
                - regions
          in: query
          name: inputs
          required: false
          description: "Float64: the arrays in body order. Default: `x,y,z` unless there
            is an `id`, then the points or regions."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - comma
              - semicolon
              - tab
              - space
          in: query
          name: separator
          required: false
          description: "CSV: what stands between cells, if the file leaves a doubt."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - point
              - comma
          in: query
          name: decimal
          required: false
          description: "CSV: the decimal mark, if the file leaves a doubt."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - table
              - list
          in: query
          name: form
          required: false
          description: "CSV: what the file is, if it leaves a doubt."
          style: form
          explode: false
      responses:
        "200":
          description: Each output has a number for each point, or is nested by `layout`
            for a grid. With `outside=nan`, null stands for NaN.
          headers:
            Server-Timing:
              schema:
                type: string
              description: Milliseconds of `solve` and `evaluate`, where each took place.
            Splined-Outputs:
              schema:
                type: string
              description: "The outputs in order: `dx,dy,dxy`."
            Splined-Shape:
              schema:
                type: string
              description: "The shape of one output: `344,403`."
          content:
            application/json:
              schema:
                type: object
                properties:
                  z:
                    anyOf:
                      - type: array
                        items:
                          type: array
                          items:
                            anyOf:
                              - type: number
                              - type: "null"
                      - type: array
                        items:
                          anyOf:
                            - type: number
                            - type: "null"
                  dx:
                    anyOf:
                      - type: array
                        items:
                          type: array
                          items:
                            anyOf:
                              - type: number
                              - type: "null"
                      - type: array
                        items:
                          anyOf:
                            - type: number
                            - type: "null"
                  dy:
                    anyOf:
                      - type: array
                        items:
                          type: array
                          items:
                            anyOf:
                              - type: number
                              - type: "null"
                      - type: array
                        items:
                          anyOf:
                            - type: number
                            - type: "null"
                  dxx:
                    anyOf:
                      - type: array
                        items:
                          type: array
                          items:
                            anyOf:
                              - type: number
                              - type: "null"
                      - type: array
                        items:
                          anyOf:
                            - type: number
                            - type: "null"
                  dxy:
                    anyOf:
                      - type: array
                        items:
                          type: array
                          items:
                            anyOf:
                              - type: number
                              - type: "null"
                      - type: array
                        items:
                          anyOf:
                            - type: number
                            - type: "null"
                  dyy:
                    anyOf:
                      - type: array
                        items:
                          type: array
                          items:
                            anyOf:
                              - type: number
                              - type: "null"
                      - type: array
                        items:
                          anyOf:
                            - type: number
                            - type: "null"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                type: string
        "400":
          description: "Bad Request: `malformed`, `ambiguous`, `unknown-key`,
            `invalid-option`, `conflict`, `missing`, `not-a-number`,
            `wrong-shape`, `invalid-axis`, `incomplete-grid`, `not-periodic`,
            `outside-domain`, `overflow`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: "Unauthorized: `unauthorized`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: "Not Found: `unknown-route`, `unknown-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "406":
          description: "Not Acceptable: `not-acceptable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "408":
          description: "Request Timeout: `stalled`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: "Payload Too Large: `too-large`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: "Unsupported Media Type: `unsupported-format`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "500":
          description: "Internal Server Error: `internal`, `worker-died`,
            `damaged-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Service Unavailable: `busy`, `shutting-down`, `store-unavailable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /surface/integrate:
    post:
      operationId: integrate
      summary: Exact integrals over rectangles
      tags: *a2
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  minItems: 2
                  description: Strictly rising or falling, at any spacing.
                  type: array
                  items:
                    type: number
                y:
                  minItems: 2
                  description: Strictly rising or falling, at any spacing.
                  type: array
                  items:
                    type: number
                z:
                  description: "The values: nested, or flat in row order."
                  anyOf:
                    - type: array
                      items:
                        type: array
                        items:
                          type: number
                    - type: array
                      items:
                        type: number
                edgeDx:
                  minItems: 2
                  maxItems: 2
                  description: Clamps the edges at the first and the last x to the slope ∂z/∂x.
                    Each is ny numbers, one number for all, or null to leave it
                    to `boundary`.
                  type: array
                  items:
                    anyOf:
                      - type: array
                        items:
                          type: number
                      - type: number
                      - type: "null"
                edgeDy:
                  minItems: 2
                  maxItems: 2
                  description: Clamps the edges at the first and the last y to the slope ∂z/∂y.
                    Each is nx numbers, one number for all, or null to leave it
                    to `boundary`.
                  type: array
                  items:
                    anyOf:
                      - type: array
                        items:
                          type: number
                      - type: number
                      - type: "null"
                cornerDxy:
                  minItems: 2
                  maxItems: 2
                  description: ∂²z/∂x∂y at [first or last x][first or last y], where two clamped
                    edges meet. Estimated if left out.
                  type: array
                  items:
                    minItems: 2
                    maxItems: 2
                    type: array
                    items:
                      type: number
                regions:
                  description: "Rectangles [x0, x1, y0, y1]. Default: the whole domain."
                  type: array
                  items:
                    minItems: 4
                    maxItems: 4
                    type: array
                    items:
                      type: number
                algorithm:
                  type: string
                  enum:
                    - reduced
                    - full
                  description: "The solver. Default: `reduced`."
                boundary:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: "The condition at every edge without slopes. Default:
                    `not-a-knot`."
                boundaryX:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: Overrides `boundary` for x.
                boundaryY:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: Overrides `boundary` for y.
                periodX:
                  exclusiveMinimum: 0
                  description: Makes x periodic when the last line does not repeat the first. At
                    least the span of x.
                  type: number
                periodY:
                  exclusiveMinimum: 0
                  description: Makes y periodic when the last line does not repeat the first. At
                    least the span of y.
                  type: number
                layout:
                  type: string
                  enum:
                    - xy
                    - yx
                  description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
                    does, as in images. Answers follow it."
                id:
                  title: a stored surface's id
                  description: A stored surface, in place of a grid and its options.
                  type: string
                table:
                  description: "CSV answers: send the one output on a grid as a table, not as a
                    list."
                  type: boolean
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 2.5
              y:
                - 0
                - 2
              z:
                - - 1
                  - 2
                - - 3
                  - 5
                - - 4
                  - 9
              regions:
                - - 0
                  - 1
                  - 0
                  - 2
          application/octet-stream:
            schema:
              format: binary
              description: Bare little-endian Float64 arrays, one after another, as `nx`, `ny`
                and `inputs` describe them.
              type: string
          application/x-npz:
            schema:
              format: binary
              description: What `numpy.savez` or `savez_compressed` writes, with the arrays
                named as in JSON.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1."
              type: string
            example: |
              x\y,0,2
              0,1,2
              1,3,5
              2.5,4,9
      parameters:
        - schema:
            type: string
            enum:
              - reduced
              - full
          in: query
          name: algorithm
          required: false
          description: "The solver. Default: `reduced`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundary
          required: false
          description: "The condition at every edge without slopes. Default: `not-a-knot`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundaryX
          required: false
          description: Overrides `boundary` for x.
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundaryY
          required: false
          description: Overrides `boundary` for y.
          style: form
          explode: false
        - schema:
            exclusiveMinimum: 0
            type: number
          in: query
          name: periodX
          required: false
          description: Makes x periodic when the last line does not repeat the first. At
            least the span of x.
          style: form
          explode: false
        - schema:
            exclusiveMinimum: 0
            type: number
          in: query
          name: periodY
          required: false
          description: Makes y periodic when the last line does not repeat the first. At
            least the span of y.
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - xy
              - yx
          in: query
          name: layout
          required: false
          description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
            does, as in images. Answers follow it."
          style: form
          explode: false
        - schema:
            title: a stored surface's id
            type: string
          in: query
          name: id
          required: false
          description: A stored surface, in place of a grid and its options.
          style: form
          explode: false
        - schema:
            type: boolean
          in: query
          name: table
          required: false
          description: "CSV answers: send the one output on a grid as a table, not as a
            list."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: x
          required: false
          description: "npz, CSV lists: the array or column that holds x, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: y
          required: false
          description: "npz, CSV lists: the array or column that holds y, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: z
          required: false
          description: "npz, CSV lists: the array or column that holds z, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: edgeDx
          required: false
          description: "One slope for each of the two x edges, or null: `0,null`. npz: the
            array that holds edgeDx, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: edgeDy
          required: false
          description: "One slope for each of the two y edges, or null. npz: the array
            that holds edgeDy, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: cornerDxy
          required: false
          description: "npz: the array that holds cornerDxy, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: regions
          required: false
          description: "npz: the array that holds regions, if it has another name."
          style: form
          explode: false
        - schema:
            minimum: 0
            type: integer
          in: query
          name: nx
          required: false
          description: "Float64: the length of x."
          style: form
          explode: false
        - schema:
            minimum: 0
            type: integer
          in: query
          name: ny
          required: false
          description: "Float64: the length of y."
          style: form
          explode: false
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - x
                - y
                - z
                - edgeDx
                - edgeDy
                - cornerDxy
                - points
                - regions
          in: query
          name: inputs
          required: false
          description: "Float64: the arrays in body order. Default: `x,y,z` unless there
            is an `id`, then the points or regions."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - comma
              - semicolon
              - tab
              - space
          in: query
          name: separator
          required: false
          description: "CSV: what stands between cells, if the file leaves a doubt."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - point
              - comma
          in: query
          name: decimal
          required: false
          description: "CSV: the decimal mark, if the file leaves a doubt."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - table
              - list
          in: query
          name: form
          required: false
          description: "CSV: what the file is, if it leaves a doubt."
          style: form
          explode: false
      responses:
        "200":
          description: One integral for each region.
          headers:
            Server-Timing:
              schema:
                type: string
              description: Milliseconds of `solve` and `evaluate`, where each took place.
            Splined-Outputs:
              schema:
                type: string
              description: "The outputs in order: `dx,dy,dxy`."
            Splined-Shape:
              schema:
                type: string
              description: "The shape of one output: `344,403`."
          content:
            application/json:
              schema:
                type: object
                required:
                  - integral
                properties:
                  integral:
                    type: array
                    items:
                      type: number
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                type: string
        "400":
          description: "Bad Request: `malformed`, `ambiguous`, `unknown-key`,
            `invalid-option`, `conflict`, `missing`, `not-a-number`,
            `wrong-shape`, `invalid-axis`, `incomplete-grid`, `not-periodic`,
            `outside-domain`, `overflow`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: "Unauthorized: `unauthorized`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: "Not Found: `unknown-route`, `unknown-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "406":
          description: "Not Acceptable: `not-acceptable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "408":
          description: "Request Timeout: `stalled`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: "Payload Too Large: `too-large`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: "Unsupported Media Type: `unsupported-format`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "500":
          description: "Internal Server Error: `internal`, `worker-died`,
            `damaged-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Service Unavailable: `busy`, `shutting-down`, `store-unavailable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /surface:
    post:
      operationId: storeSurface
      summary: Store a grid, to use it by id
      tags: &a3
        - Stored surfaces
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  minItems: 2
                  description: Strictly rising or falling, at any spacing.
                  type: array
                  items:
                    type: number
                y:
                  minItems: 2
                  description: Strictly rising or falling, at any spacing.
                  type: array
                  items:
                    type: number
                z:
                  description: "The values: nested, or flat in row order."
                  anyOf:
                    - type: array
                      items:
                        type: array
                        items:
                          type: number
                    - type: array
                      items:
                        type: number
                edgeDx:
                  minItems: 2
                  maxItems: 2
                  description: Clamps the edges at the first and the last x to the slope ∂z/∂x.
                    Each is ny numbers, one number for all, or null to leave it
                    to `boundary`.
                  type: array
                  items:
                    anyOf:
                      - type: array
                        items:
                          type: number
                      - type: number
                      - type: "null"
                edgeDy:
                  minItems: 2
                  maxItems: 2
                  description: Clamps the edges at the first and the last y to the slope ∂z/∂y.
                    Each is nx numbers, one number for all, or null to leave it
                    to `boundary`.
                  type: array
                  items:
                    anyOf:
                      - type: array
                        items:
                          type: number
                      - type: number
                      - type: "null"
                cornerDxy:
                  minItems: 2
                  maxItems: 2
                  description: ∂²z/∂x∂y at [first or last x][first or last y], where two clamped
                    edges meet. Estimated if left out.
                  type: array
                  items:
                    minItems: 2
                    maxItems: 2
                    type: array
                    items:
                      type: number
                algorithm:
                  type: string
                  enum:
                    - reduced
                    - full
                  description: "The solver. Default: `reduced`."
                boundary:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: "The condition at every edge without slopes. Default:
                    `not-a-knot`."
                boundaryX:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: Overrides `boundary` for x.
                boundaryY:
                  type: string
                  enum:
                    - not-a-knot
                    - natural
                    - periodic
                  description: Overrides `boundary` for y.
                periodX:
                  exclusiveMinimum: 0
                  description: Makes x periodic when the last line does not repeat the first. At
                    least the span of x.
                  type: number
                periodY:
                  exclusiveMinimum: 0
                  description: Makes y periodic when the last line does not repeat the first. At
                    least the span of y.
                  type: number
                layout:
                  type: string
                  enum:
                    - xy
                    - yx
                  description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
                    does, as in images. Answers follow it."
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 2.5
              y:
                - 0
                - 2
              z:
                - - 1
                  - 2
                - - 3
                  - 5
                - - 4
                  - 9
          application/octet-stream:
            schema:
              format: binary
              description: Bare little-endian Float64 arrays, one after another, as `nx`, `ny`
                and `inputs` describe them.
              type: string
          application/x-npz:
            schema:
              format: binary
              description: What `numpy.savez` or `savez_compressed` writes, with the arrays
                named as in JSON.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1."
              type: string
            example: |
              x\y,0,2
              0,1,2
              1,3,5
              2.5,4,9
      parameters:
        - schema:
            type: string
            enum:
              - reduced
              - full
          in: query
          name: algorithm
          required: false
          description: "The solver. Default: `reduced`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundary
          required: false
          description: "The condition at every edge without slopes. Default: `not-a-knot`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundaryX
          required: false
          description: Overrides `boundary` for x.
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - not-a-knot
              - natural
              - periodic
          in: query
          name: boundaryY
          required: false
          description: Overrides `boundary` for y.
          style: form
          explode: false
        - schema:
            exclusiveMinimum: 0
            type: number
          in: query
          name: periodX
          required: false
          description: Makes x periodic when the last line does not repeat the first. At
            least the span of x.
          style: form
          explode: false
        - schema:
            exclusiveMinimum: 0
            type: number
          in: query
          name: periodY
          required: false
          description: Makes y periodic when the last line does not repeat the first. At
            least the span of y.
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - xy
              - yx
          in: query
          name: layout
          required: false
          description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
            does, as in images. Answers follow it."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: x
          required: false
          description: "npz, CSV lists: the array or column that holds x, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: y
          required: false
          description: "npz, CSV lists: the array or column that holds y, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: z
          required: false
          description: "npz, CSV lists: the array or column that holds z, if it has
            another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: edgeDx
          required: false
          description: "One slope for each of the two x edges, or null: `0,null`. npz: the
            array that holds edgeDx, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: edgeDy
          required: false
          description: "One slope for each of the two y edges, or null. npz: the array
            that holds edgeDy, if it has another name."
          style: form
          explode: false
        - schema:
            type: string
          in: query
          name: cornerDxy
          required: false
          description: "npz: the array that holds cornerDxy, if it has another name."
          style: form
          explode: false
        - schema:
            minimum: 0
            type: integer
          in: query
          name: nx
          required: false
          description: "Float64: the length of x."
          style: form
          explode: false
        - schema:
            minimum: 0
            type: integer
          in: query
          name: ny
          required: false
          description: "Float64: the length of y."
          style: form
          explode: false
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - x
                - y
                - z
                - edgeDx
                - edgeDy
                - cornerDxy
                - points
                - regions
          in: query
          name: inputs
          required: false
          description: "Float64: the arrays in body order. Default: `x,y,z` unless there
            is an `id`, then the points or regions."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - comma
              - semicolon
              - tab
              - space
          in: query
          name: separator
          required: false
          description: "CSV: what stands between cells, if the file leaves a doubt."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - point
              - comma
          in: query
          name: decimal
          required: false
          description: "CSV: the decimal mark, if the file leaves a doubt."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - table
              - list
          in: query
          name: form
          required: false
          description: "CSV: what the file is, if it leaves a doubt."
          style: form
          explode: false
      responses:
        "200":
          description: It was stored already.
          headers:
            Location:
              schema:
                type: string
              description: "`/surface/{id}`"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Surface"
        "201":
          description: It is stored, and synced.
          headers:
            Location:
              schema:
                type: string
              description: "`/surface/{id}`"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Surface"
        "400":
          description: "Bad Request: `malformed`, `ambiguous`, `unknown-key`,
            `invalid-option`, `conflict`, `missing`, `not-a-number`,
            `wrong-shape`, `invalid-axis`, `incomplete-grid`, `not-periodic`,
            `outside-domain`, `overflow`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: "Unauthorized: `unauthorized`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "408":
          description: "Request Timeout: `stalled`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: "Payload Too Large: `too-large`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: "Unsupported Media Type: `unsupported-format`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "500":
          description: "Internal Server Error: `internal`, `worker-died`,
            `damaged-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Service Unavailable: `busy`, `shutting-down`, `store-unavailable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: "Insufficient Storage: `store-full`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listSurfaces
      summary: List the stored surfaces, in order of id
      tags: *a3
      parameters:
        - schema:
            minimum: 1
            maximum: 1000
            type: integer
          in: query
          name: limit
          required: false
          description: "The most surfaces to list. Default: 100."
        - schema:
            type: string
          in: query
          name: after
          required: false
          description: The `next` of the page before.
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required:
                  - surfaces
                  - next
                properties:
                  surfaces:
                    type: array
                    items:
                      anyOf:
                        - $ref: "#/components/schemas/Surface"
                        - type: object
                          required:
                            - id
                            - damaged
                          properties:
                            id:
                              pattern: ^[0-9a-f]{64}$
                              description: A SHA-256 of the grid and its options.
                              type: string
                            damaged:
                              type: boolean
                              enum:
                                - true
                  next:
                    description: Give it as `after` for the next page. null on the last.
                    anyOf:
                      - pattern: ^[0-9a-f]{64}$
                        description: A SHA-256 of the grid and its options.
                        type: string
                      - type: "null"
        "400":
          description: "Bad Request: `malformed`, `ambiguous`, `unknown-key`,
            `invalid-option`, `conflict`, `missing`, `not-a-number`,
            `wrong-shape`, `invalid-axis`, `incomplete-grid`, `not-periodic`,
            `outside-domain`, `overflow`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: "Unauthorized: `unauthorized`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Service Unavailable: `busy`, `shutting-down`, `store-unavailable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /surface/{id}:
    get:
      operationId: describeSurface
      summary: A stored surface's size and domain
      tags: *a3
      parameters:
        - schema:
            pattern: ^[0-9a-f]{64}$
            type: string
          in: path
          name: id
          required: true
          description: A SHA-256 of the grid and its options.
      responses:
        "200":
          description: The surface.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Surface"
        "400":
          description: "Bad Request: `malformed`, `ambiguous`, `unknown-key`,
            `invalid-option`, `conflict`, `missing`, `not-a-number`,
            `wrong-shape`, `invalid-axis`, `incomplete-grid`, `not-periodic`,
            `outside-domain`, `overflow`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: "Unauthorized: `unauthorized`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: "Not Found: `unknown-route`, `unknown-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: "Payload Too Large: `too-large`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "500":
          description: "Internal Server Error: `internal`, `worker-died`,
            `damaged-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Service Unavailable: `busy`, `shutting-down`, `store-unavailable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: deleteSurface
      summary: Delete a stored surface
      tags: *a3
      parameters:
        - schema:
            pattern: ^[0-9a-f]{64}$
            type: string
          in: path
          name: id
          required: true
          description: A SHA-256 of the grid and its options.
      responses:
        "204":
          description: It is deleted.
        "400":
          description: "Bad Request: `malformed`, `ambiguous`, `unknown-key`,
            `invalid-option`, `conflict`, `missing`, `not-a-number`,
            `wrong-shape`, `invalid-axis`, `incomplete-grid`, `not-periodic`,
            `outside-domain`, `overflow`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: "Unauthorized: `unauthorized`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: "Not Found: `unknown-route`, `unknown-surface`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Service Unavailable: `busy`, `shutting-down`, `store-unavailable`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /metrics:
    get:
      operationId: metrics
      summary: Metrics for Prometheus
      tags: *a1
      responses:
        "200":
          description: Prometheus text.
          content:
            text/plain:
              schema:
                type: string
        "401":
          description: "Unauthorized: `unauthorized`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
security:
  - {}
  - key: []
