openapi: 3.1.0
info:
  title: splined
  version: 0.1.0
  description: Smooth bicubic spline surfaces through tables on uneven grids. A
    file is known by its content or its `Content-Type`, and `Accept` picks the
    format of the answer. An option may stand in the query or in a JSON body.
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
            - nodata-suspected
            - overshoot
            - close-nodes
            - axes-look-like-data
            - constant-values
            - unauthorized
            - foreign-origin
            - unknown-route
            - unknown-surface
            - wrong-method
            - not-acceptable
            - stalled
            - precondition-failed
            - too-large
            - unsupported-format
            - unsatisfiable-range
            - unknown-expectation
            - internal
            - worker-died
            - damaged-surface
            - unknown-transfer-coding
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

            - `overflow` (400): a result, or a step on the way, is too large or
            too small for Float64

            - `nodata-suspected` (400): with `strict`: a value looks like a
            marker for a hole

            - `overshoot` (400): with `strict`: the surface swings far beyond
            the values

            - `close-nodes` (400): with `strict`: two nodes nearly coincide

            - `axes-look-like-data` (400): with `strict`: the table may be a
            matrix without axes

            - `constant-values` (400): with `strict`: z is constant while an
            ignored column varies

            - `unauthorized` (401): no valid key

            - `foreign-origin` (403): a page of another origin sent a body
            without a format’s own type

            - `unknown-route` (404): no such route

            - `unknown-surface` (404): no surface has that id

            - `wrong-method` (405): the route takes other methods, which Allow
            lists

            - `not-acceptable` (406): Accept names no format that can hold the
            answer

            - `stalled` (408): the request stopped arriving

            - `precondition-failed` (412): a page’s file does not meet the
            request’s If- header

            - `too-large` (413): past a limit

            - `unsupported-format` (415): an unknown Content-Type,
            Content-Encoding or kind of file

            - `unsatisfiable-range` (416): Range lies beyond a page’s file

            - `unknown-expectation` (417): Expect is not `100-continue`

            - `internal` (500): a fault in the service

            - `worker-died` (500): a worker thread died; the request can be sent
            again

            - `damaged-surface` (500): the stored file does not match its id

            - `unknown-transfer-coding` (501): Transfer-Encoding is not
            `chunked` alone

            - `busy` (503): the memory budget is in use

            - `shutting-down` (503): the service is stopping

            - `store-unavailable` (503): the store is out of reach

            - `store-full` (507): the store is full
          type: string
        pointer:
          description: A JSON Pointer to the faulty value, as if the request were nested
            JSON.
          type: string
        choices:
          description: "Where a file leaves a sheet, column, array or slice open: up to
            2000 values for each option."
          type: array
          items:
            type: object
            required:
              - option
              - values
            properties:
              option:
                type: string
              name:
                description: "For `select`: the dimension or column."
                type: string
              values:
                type: array
                items:
                  type: string
    Surface:
      examples:
        - id: ffe7351c2318a61fc6b41096b9079c115ddb774b57a50e04d768a5c12ef0862d
          nx: 3
          ny: 2
          domain:
            x:
              - 0
              - 3
            y:
              - 0
              - 2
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
    Output:
      description: Nested or flat. null stands for NaN.
      anyOf:
        - type: array
          items:
            type: array
            items:
              type:
                - number
                - "null"
        - type: array
          items:
            type:
              - number
              - "null"
    x:
      description: Strictly rising or falling, at any spacing.
      anyOf:
        - minItems: 2
          type: array
          items:
            type: number
        - description: "`linspace(0,10,101)` or `geomspace(1,1e6,61)`"
          type: string
    y:
      description: Strictly rising or falling, at any spacing.
      anyOf:
        - minItems: 2
          type: array
          items:
            type: number
        - description: "`linspace(0,10,101)` or `geomspace(1,1e6,61)`"
          type: string
    z:
      description: "The values: nested, or flat in row order. null is a hole."
      anyOf:
        - type: array
          items:
            type: array
            items:
              type:
                - number
                - "null"
        - type: array
          items:
            type:
              - number
              - "null"
    edgeDx:
      minItems: 2
      maxItems: 2
      description: Clamps the edges at the first and the last x to the slope ∂z/∂x.
        Each is ny numbers, one number for all, or null to leave it to
        `boundary`.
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
        Each is nx numbers, one number for all, or null to leave it to
        `boundary`.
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
      description: Pairs of coordinates, in any order.
      type: array
      items:
        minItems: 2
        maxItems: 2
        type: array
        items:
          type:
            - number
            - "null"
    pointsX:
      description: The x of each point, in place of `points`.
      anyOf:
        - type: array
          items:
            type:
              - number
              - "null"
        - description: "`linspace(0,10,101)` or `geomspace(1,1e6,61)`"
          type: string
    pointsY:
      description: The y of each point, in place of `points`.
      anyOf:
        - type: array
          items:
            type:
              - number
              - "null"
        - description: "`linspace(0,10,101)` or `geomspace(1,1e6,61)`"
          type: string
    gridX:
      description: The x coordinates of a grid to answer on.
      anyOf:
        - type: array
          items:
            type:
              - number
              - "null"
        - description: "`linspace(0,10,101)` or `geomspace(1,1e6,61)`"
          type: string
    gridY:
      description: The y coordinates of a grid to answer on.
      anyOf:
        - type: array
          items:
            type:
              - number
              - "null"
        - description: "`linspace(0,10,101)` or `geomspace(1,1e6,61)`"
          type: string
    id:
      title: a stored surface's id
      description: A stored surface, in place of a grid and its options.
      type: string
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
      description: "The condition at every edge without slopes. Default: `not-a-knot`."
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
    nodata:
      title: a finite number
      description: A value that marks a hole, such as -9999.
      type: number
    holes:
      type: string
      enum:
        - error
        - skip
        - fill
      description: "For nodes without a value: refuse them (`error`, the default),
        leave their cells out (`skip`), or give them the values that bend least
        (`fill`)."
    scaleX:
      type: string
      enum:
        - linear
        - log
      description: "`log` fits in the logarithm of x. Default: `linear`."
    scaleY:
      type: string
      enum:
        - linear
        - log
      description: "`log` fits in the logarithm of y. Default: `linear`."
    scaleZ:
      type: string
      enum:
        - linear
        - log
      description: "`log` fits the logarithm of z. Default: `linear`."
    smooth:
      title: 0, a number above 0, or auto
      description: "The λ of a smoothing spline along both axes, or `auto` to choose
        it from the data. Default: 0, none."
      anyOf:
        - minimum: 0
          type: number
        - type: string
          enum:
            - auto
    smoothX:
      title: 0, a number above 0, or auto
      description: Overrides `smooth` for x.
      anyOf:
        - minimum: 0
          type: number
        - type: string
          enum:
            - auto
    smoothY:
      title: 0, a number above 0, or auto
      description: Overrides `smooth` for y.
      anyOf:
        - minimum: 0
          type: number
        - type: string
          enum:
            - auto
    method:
      type: string
      enum:
        - spline
        - monotone
        - linear
      description: "`spline` (default), `monotone`, which never overshoots, or
        `linear`, which is bilinear."
    strict:
      description: Refuse a grid that would raise a warning.
      type: boolean
    table:
      description: "CSV answers: write the one output on a grid as a table, not as a list."
      type: boolean
    digits:
      minimum: 1
      maximum: 17
      description: "JSON and CSV answers: round the outputs to this many significant
        digits."
      type: integer
    regions:
      description: "Rectangles [x0, x1, y0, y1]. Default: the whole domain."
      type: array
      items:
        minItems: 4
        maxItems: 4
        type: array
        items:
          type:
            - number
            - "null"
  responses:
    Status408:
      description: A problem with the code `stalled`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 408
            title: Request Timeout
            detail: The headers stalled. Send the request again.
            code: stalled
    Status503:
      description: A problem with the code `busy` or `shutting-down` or `store-unavailable`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 503
            title: Service Unavailable
            detail: The service is stopping. Try again, or try another replica.
            code: shutting-down
    Status400:
      description: A problem with the code `malformed` or `ambiguous` or `unknown-key`
        or `invalid-option` or `conflict` or `missing` or `not-a-number` or
        `wrong-shape` or `invalid-axis` or `incomplete-grid` or `not-periodic`
        or `outside-domain` or `overflow` or `nodata-suspected` or `overshoot`
        or `close-nodes` or `axes-look-like-data` or `constant-values`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 400
            title: Bad Request
            detail: z[1][0], at x = 1, y = 0, is null, where a finite number belongs. Put
              one there, or leave the cells around it out with ?holes=skip, or
              have it filled in with ?holes=fill.
            code: not-a-number
            pointer: /z/1/0
    Status401:
      description: A problem with the code `unauthorized`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 401
            title: Unauthorized
            detail: 'This service needs a key. Send the header "Authorization: Bearer KEY".'
            code: unauthorized
    Status403:
      description: A problem with the code `foreign-origin`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 403
            title: Forbidden
            detail: A page at "https://example.com" may not send files here. Add its origin
              to SPLINED_CORS_ORIGINS.
            code: foreign-origin
    Status404:
      description: A problem with the code `unknown-route` or `unknown-surface`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 404
            title: Not Found
            detail: "No surface has the id
              ffe7351c2318a61fc6b41096b9079c115ddb774b57a50e04d768a5c12ef0862d:
              it was deleted, or never stored here. Send its grid to POST
              /surface."
            code: unknown-surface
            pointer: /id
    Status406:
      description: A problem with the code `not-acceptable`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 406
            title: Not Acceptable
            detail: 'No answer fits Accept: "text/html". Accept one of application/json, …'
            code: not-acceptable
    Status413:
      description: A problem with the code `too-large`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 413
            title: Payload Too Large
            detail: A grid of 5000 × 5000 reaches 25000000, past the limit of 16777216 nodes
              a grid. Send less at a time.
            code: too-large
            pointer: /z
    Status415:
      description: A problem with the code `unsupported-format`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 415
            title: Unsupported Media Type
            detail: 'The Content-Type "image/png" is not one that is read here. Leave it
              out, and the file is known by its content: with curl,
              --data-binary @FILE. The known types are application/json,
              application/octet-stream, application/x-npz, text/csv,
              application/vnd.openxmlformats-officedocument.spreadsheetml.sheet,
              application/x-netcdf, image/tiff.'
            code: unsupported-format
    Status500:
      description: A problem with the code `internal` or `worker-died` or `damaged-surface`.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            status: 500
            title: Internal Server Error
            detail: A worker thread died while it served this request, and has been
              replaced. Send the request again.
            code: worker-died
    Status200:
      description: Each output has a number for each point, or is nested by `layout`
        for a grid.
      headers:
        Server-Timing:
          $ref: "#/components/headers/Server-Timing"
        Splined-Outputs:
          $ref: "#/components/headers/Splined-Outputs"
        Splined-Warnings:
          $ref: "#/components/headers/Splined-Warnings"
        Splined-Shape:
          $ref: "#/components/headers/Splined-Shape"
      content:
        application/json:
          schema:
            examples:
              - z:
                  - 1.75
                  - 4.75
                dx:
                  - 2
                  - 4.25
            type: object
            properties:
              z:
                $ref: "#/components/schemas/Output"
              dx:
                $ref: "#/components/schemas/Output"
              dy:
                $ref: "#/components/schemas/Output"
              dxx:
                $ref: "#/components/schemas/Output"
              dxy:
                $ref: "#/components/schemas/Output"
              dyy:
                $ref: "#/components/schemas/Output"
        application/octet-stream:
          schema:
            format: binary
            description: The outputs one after another, as little-endian Float64 in row
              order.
            allOf:
              - additionalProperties:
                  $ref: "#/components/schemas/Output"
            type: string
        application/x-npz:
          schema:
            format: binary
            description: One Float64 array for each output.
            allOf:
              - additionalProperties:
                  $ref: "#/components/schemas/Output"
            type: string
        text/csv:
          schema:
            description: "A list with a header: the coordinates, then the outputs."
            allOf:
              - additionalProperties:
                  $ref: "#/components/schemas/Output"
            type: string
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema:
            format: binary
            description: On a grid, a sheet with a table for each output. Otherwise one
              sheet with a list.
            allOf:
              - additionalProperties:
                  $ref: "#/components/schemas/Output"
            type: string
        application/x-netcdf:
          schema:
            format: binary
            description: NetCDF 3, with a variable for each output and for each coordinate.
            allOf:
              - additionalProperties:
                  $ref: "#/components/schemas/Output"
            type: string
        image/tiff:
          schema:
            format: binary
            description: A GeoTIFF with a Float64 band for each output. It needs a grid with
              evenly spaced axes.
            allOf:
              - additionalProperties:
                  $ref: "#/components/schemas/Output"
            type: string
  parameters:
    outputs:
      schema:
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
      description: "The arrays to answer with, in this order. Default: `z`."
      style: form
      explode: false
    outside:
      schema:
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
        give NaN (`nan`, which also takes a NaN or `null` coordinate), give the
        nearest edge point’s value (`clamp`), continue the tangent (`linear`),
        or continue the edge cell’s cubic (`cubic`)."
      style: form
      explode: false
    id:
      schema:
        title: a stored surface's id
        type: string
      in: query
      name: id
      required: false
      description: A stored surface, in place of a grid and its options.
      style: form
      explode: false
    algorithm:
      schema:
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
    boundary:
      schema:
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
    boundaryX:
      schema:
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
    boundaryY:
      schema:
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
    periodX:
      schema:
        exclusiveMinimum: 0
        type: number
      in: query
      name: periodX
      required: false
      description: Makes x periodic when the last line does not repeat the first. At
        least the span of x.
      style: form
      explode: false
    periodY:
      schema:
        exclusiveMinimum: 0
        type: number
      in: query
      name: periodY
      required: false
      description: Makes y periodic when the last line does not repeat the first. At
        least the span of y.
      style: form
      explode: false
    layout:
      schema:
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
    nodata:
      schema:
        title: a finite number
        type: number
      in: query
      name: nodata
      required: false
      description: A value that marks a hole, such as -9999.
      style: form
      explode: false
    holes:
      schema:
        type: string
        enum:
          - error
          - skip
          - fill
      in: query
      name: holes
      required: false
      description: "For nodes without a value: refuse them (`error`, the default),
        leave their cells out (`skip`), or give them the values that bend least
        (`fill`)."
      style: form
      explode: false
    scaleX:
      schema:
        type: string
        enum:
          - linear
          - log
      in: query
      name: scaleX
      required: false
      description: "`log` fits in the logarithm of x. Default: `linear`."
      style: form
      explode: false
    scaleY:
      schema:
        type: string
        enum:
          - linear
          - log
      in: query
      name: scaleY
      required: false
      description: "`log` fits in the logarithm of y. Default: `linear`."
      style: form
      explode: false
    scaleZ:
      schema:
        type: string
        enum:
          - linear
          - log
      in: query
      name: scaleZ
      required: false
      description: "`log` fits the logarithm of z. Default: `linear`."
      style: form
      explode: false
    smooth:
      schema:
        title: 0, a number above 0, or auto
        anyOf:
          - minimum: 0
            type: number
          - type: string
            enum:
              - auto
      in: query
      name: smooth
      required: false
      description: "The λ of a smoothing spline along both axes, or `auto` to choose
        it from the data. Default: 0, none."
      style: form
      explode: false
    smoothX:
      schema:
        title: 0, a number above 0, or auto
        anyOf:
          - minimum: 0
            type: number
          - type: string
            enum:
              - auto
      in: query
      name: smoothX
      required: false
      description: Overrides `smooth` for x.
      style: form
      explode: false
    smoothY:
      schema:
        title: 0, a number above 0, or auto
        anyOf:
          - minimum: 0
            type: number
          - type: string
            enum:
              - auto
      in: query
      name: smoothY
      required: false
      description: Overrides `smooth` for y.
      style: form
      explode: false
    method:
      schema:
        type: string
        enum:
          - spline
          - monotone
          - linear
      in: query
      name: method
      required: false
      description: "`spline` (default), `monotone`, which never overshoots, or
        `linear`, which is bilinear."
      style: form
      explode: false
    strict:
      schema:
        type: boolean
      in: query
      name: strict
      required: false
      description: Refuse a grid that would raise a warning.
      style: form
      explode: false
    table:
      schema:
        type: boolean
      in: query
      name: table
      required: false
      description: "CSV answers: write the one output on a grid as a table, not as a list."
      style: form
      explode: false
    digits:
      schema:
        minimum: 1
        maximum: 17
        type: integer
      in: query
      name: digits
      required: false
      description: "JSON and CSV answers: round the outputs to this many significant
        digits."
      style: form
      explode: false
    x:
      schema:
        type: string
      in: query
      name: x
      required: false
      description: The column, array or variable that holds x; in CSV and xlsx also a
        range of cells, such as `B3:F9`.
      style: form
      explode: false
    y:
      schema:
        type: string
      in: query
      name: y
      required: false
      description: The column, array or variable that holds y; in CSV and xlsx also a
        range of cells, such as `B3:F9`.
      style: form
      explode: false
    z:
      schema:
        type: string
      in: query
      name: z
      required: false
      description: The column, array or variable that holds z; in CSV and xlsx also a
        range of cells, such as `B3:F9`.
      style: form
      explode: false
    edgeDx:
      schema: &a1
        anyOf:
          - type: string
          - type: array
            items:
              type: number
      in: query
      name: edgeDx
      required: false
      description: "One slope for each of the two x edges, or null: `0,null`. In a
        file of named arrays: the one that holds edgeDx, if it has another
        name."
      style: form
      explode: false
    edgeDy:
      schema: *a1
      in: query
      name: edgeDy
      required: false
      description: "One slope for each of the two y edges, or null. In a file of named
        arrays: the one that holds edgeDy, if it has another name."
      style: form
      explode: false
    cornerDxy:
      schema:
        type: string
      in: query
      name: cornerDxy
      required: false
      description: "In a file of named arrays: the one that holds cornerDxy, if it has
        another name."
      style: form
      explode: false
    points:
      schema: *a1
      in: query
      name: points
      required: false
      description: "Pairs of coordinates, in any order. Their numbers follow one
        another, with commas. In a file of named arrays: the one that holds
        points, if it has another name."
      style: form
      explode: false
    pointsX:
      schema: *a1
      in: query
      name: pointsX
      required: false
      description: "The x of each point, in place of `points`. Numbers with commas, or
        `linspace(0,10,101)` or `geomspace(1,1e6,61)`. In a file of named
        arrays: the one that holds pointsX, if it has another name."
      style: form
      explode: false
    pointsY:
      schema: *a1
      in: query
      name: pointsY
      required: false
      description: "The y of each point, in place of `points`. Numbers with commas, or
        `linspace(0,10,101)` or `geomspace(1,1e6,61)`. In a file of named
        arrays: the one that holds pointsY, if it has another name."
      style: form
      explode: false
    gridX:
      schema: *a1
      in: query
      name: gridX
      required: false
      description: "The x coordinates of a grid to answer on. Numbers with commas, or
        `linspace(0,10,101)` or `geomspace(1,1e6,61)`. In a file of named
        arrays: the one that holds gridX, if it has another name."
      style: form
      explode: false
    gridY:
      schema: *a1
      in: query
      name: gridY
      required: false
      description: "The y coordinates of a grid to answer on. Numbers with commas, or
        `linspace(0,10,101)` or `geomspace(1,1e6,61)`. In a file of named
        arrays: the one that holds gridY, if it has another name."
      style: form
      explode: false
    nx:
      schema:
        minimum: 0
        type: integer
      in: query
      name: nx
      required: false
      description: "Float64: the length of x."
      style: form
      explode: false
    ny:
      schema:
        minimum: 0
        type: integer
      in: query
      name: ny
      required: false
      description: "Float64: the length of y."
      style: form
      explode: false
    inputs:
      schema:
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
    separator:
      schema:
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
    decimal:
      schema:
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
    form:
      schema:
        type: string
        enum:
          - table
          - list
          - matrix
      in: query
      name: form
      required: false
      description: What the file holds, if it leaves a doubt. A `matrix` is values
        alone, without coordinates.
      style: form
      explode: false
    axisX:
      schema: *a1
      in: query
      name: axisX
      required: false
      description: "The x coordinates of a matrix: numbers with commas, or
        `linspace(0,10,101)` or `geomspace(1,1e6,61)`. Default: 0, 1, 2, …"
      style: form
      explode: false
    axisY:
      schema: *a1
      in: query
      name: axisY
      required: false
      description: "The y coordinates of a matrix: numbers with commas, or
        `linspace(0,10,101)` or `geomspace(1,1e6,61)`. Default: 0, 1, 2, …"
      style: form
      explode: false
    select:
      schema:
        minItems: 1
        title: name:value, or several with commas
        type: array
        items:
          type: string
      in: query
      name: select
      required: false
      description: "`name:value`: the rows of a list, or the slice of an array, where
        that coordinate has that value. A GeoTIFF has `band`, from 1."
      style: form
      explode: false
    sheet:
      schema:
        minLength: 1
        type: string
      in: query
      name: sheet
      required: false
      description: "xlsx: the sheet, if several hold a grid."
      style: form
      explode: false
    regions:
      schema: *a1
      in: query
      name: regions
      required: false
      description: "Rectangles [x0, x1, y0, y1]. Default: the whole domain. Their
        numbers follow one another, with commas. In a file of named arrays: the
        one that holds regions, if it has another name."
      style: form
      explode: false
    unknown:
      schema:
        type: string
        enum:
          - x
          - y
      in: query
      name: unknown
      required: false
      description: The coordinate to solve for. It must be given.
      style: form
      explode: false
    root:
      schema:
        type: integer
      in: query
      name: root
      required: false
      description: "Which solution: 1 (the default) is the lowest, 2 the next, and -1
        the highest. NaN if there is none."
      style: form
      explode: false
    pointsZ:
      schema: *a1
      in: query
      name: pointsZ
      required: false
      description: "The z of each point, in place of `points`. Numbers with commas, or
        `linspace(0,10,101)` or `geomspace(1,1e6,61)`. In a file of named
        arrays: the one that holds pointsZ, if it has another name."
      style: form
      explode: false
    gridZ:
      schema: *a1
      in: query
      name: gridZ
      required: false
      description: "The z values of a grid to answer on. Numbers with commas, or
        `linspace(0,10,101)` or `geomspace(1,1e6,61)`. In a file of named
        arrays: the one that holds gridZ, if it has another name."
      style: form
      explode: false
  headers:
    Server-Timing:
      schema:
        type: string
      description: Milliseconds of `solve` and `evaluate`, where each took place.
    Splined-Outputs:
      schema:
        type: string
      description: "The outputs in order: `dx,dy,dxy`."
    Splined-Warnings:
      schema:
        type: string
      description: The codes of the grid’s warnings, if it has any.
    Splined-Shape:
      schema:
        type: string
      description: "The shape of one output: `344,403`."
    Location:
      schema:
        type: string
      description: "`/surface/{id}`"
paths:
  /health:
    get:
      operationId: health
      summary: Whether the process is alive
      tags:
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
        "408":
          $ref: "#/components/responses/Status408"
  /ready:
    get:
      operationId: ready
      summary: Whether the service takes work
      tags:
        - Operations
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
        "408":
          $ref: "#/components/responses/Status408"
        "503":
          $ref: "#/components/responses/Status503"
  /surface/evaluate:
    post:
      operationId: evaluate
      summary: Values and derivatives anywhere
      tags:
        - Compute
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  $ref: "#/components/schemas/x"
                y:
                  $ref: "#/components/schemas/y"
                z:
                  $ref: "#/components/schemas/z"
                edgeDx:
                  $ref: "#/components/schemas/edgeDx"
                edgeDy:
                  $ref: "#/components/schemas/edgeDy"
                cornerDxy:
                  $ref: "#/components/schemas/cornerDxy"
                points:
                  $ref: "#/components/schemas/points"
                pointsX:
                  $ref: "#/components/schemas/pointsX"
                pointsY:
                  $ref: "#/components/schemas/pointsY"
                gridX:
                  $ref: "#/components/schemas/gridX"
                gridY:
                  $ref: "#/components/schemas/gridY"
                outputs:
                  minItems: 1
                  uniqueItems: true
                  description: "The arrays to answer with, in this order. Default: `z`."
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
                    give NaN (`nan`, which also takes a NaN or `null`
                    coordinate), give the nearest edge point’s value (`clamp`),
                    continue the tangent (`linear`), or continue the edge cell’s
                    cubic (`cubic`)."
                id:
                  $ref: "#/components/schemas/id"
                algorithm:
                  $ref: "#/components/schemas/algorithm"
                boundary:
                  $ref: "#/components/schemas/boundary"
                boundaryX:
                  $ref: "#/components/schemas/boundaryX"
                boundaryY:
                  $ref: "#/components/schemas/boundaryY"
                periodX:
                  $ref: "#/components/schemas/periodX"
                periodY:
                  $ref: "#/components/schemas/periodY"
                layout:
                  $ref: "#/components/schemas/layout"
                nodata:
                  $ref: "#/components/schemas/nodata"
                holes:
                  $ref: "#/components/schemas/holes"
                scaleX:
                  $ref: "#/components/schemas/scaleX"
                scaleY:
                  $ref: "#/components/schemas/scaleY"
                scaleZ:
                  $ref: "#/components/schemas/scaleZ"
                smooth:
                  $ref: "#/components/schemas/smooth"
                smoothX:
                  $ref: "#/components/schemas/smoothX"
                smoothY:
                  $ref: "#/components/schemas/smoothY"
                method:
                  $ref: "#/components/schemas/method"
                strict:
                  $ref: "#/components/schemas/strict"
                table:
                  $ref: "#/components/schemas/table"
                digits:
                  $ref: "#/components/schemas/digits"
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 3
              y:
                - 0
                - 2
              z:
                - - 0
                  - 2
                - - 1
                  - 5
                - - 9
                  - 17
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
              description: What `numpy.savez` or `savez_compressed` writes.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1. The example needs
                the query ?points=0.5,1,2,0.25&outputs=z,dx."
              type: string
            example: |
              x\y,0,2
              0,0,2
              1,1,5
              3,9,17
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              format: binary
              description: A workbook with a sheet that holds a table or a list, as CSV would.
              type: string
          application/x-netcdf:
            schema:
              format: binary
              description: NetCDF 3 or 4, or plain HDF5. Packed values are unpacked, and fill
                values are holes.
              type: string
          image/tiff:
            schema:
              format: binary
              description: A GeoTIFF, with a node at the centre of each pixel. Its no-data
                value marks holes.
              type: string
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  format: binary
                  description: "One file, gzipped or not, which is known by its content: JSON,
                    bare Float64, an npz file, CSV, an Excel workbook, a NetCDF
                    or HDF5 file, a GeoTIFF, a .npy file, a MATLAB file, an ESRI
                    ASCII grid."
                  type: string
      parameters:
        - $ref: "#/components/parameters/outputs"
        - $ref: "#/components/parameters/outside"
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/algorithm"
        - $ref: "#/components/parameters/boundary"
        - $ref: "#/components/parameters/boundaryX"
        - $ref: "#/components/parameters/boundaryY"
        - $ref: "#/components/parameters/periodX"
        - $ref: "#/components/parameters/periodY"
        - $ref: "#/components/parameters/layout"
        - $ref: "#/components/parameters/nodata"
        - $ref: "#/components/parameters/holes"
        - $ref: "#/components/parameters/scaleX"
        - $ref: "#/components/parameters/scaleY"
        - $ref: "#/components/parameters/scaleZ"
        - $ref: "#/components/parameters/smooth"
        - $ref: "#/components/parameters/smoothX"
        - $ref: "#/components/parameters/smoothY"
        - $ref: "#/components/parameters/method"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
        - $ref: "#/components/parameters/x"
        - $ref: "#/components/parameters/y"
        - $ref: "#/components/parameters/z"
        - $ref: "#/components/parameters/edgeDx"
        - $ref: "#/components/parameters/edgeDy"
        - $ref: "#/components/parameters/cornerDxy"
        - $ref: "#/components/parameters/points"
        - $ref: "#/components/parameters/pointsX"
        - $ref: "#/components/parameters/pointsY"
        - $ref: "#/components/parameters/gridX"
        - $ref: "#/components/parameters/gridY"
        - $ref: "#/components/parameters/nx"
        - $ref: "#/components/parameters/ny"
        - $ref: "#/components/parameters/inputs"
        - $ref: "#/components/parameters/separator"
        - $ref: "#/components/parameters/decimal"
        - $ref: "#/components/parameters/form"
        - $ref: "#/components/parameters/axisX"
        - $ref: "#/components/parameters/axisY"
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/sheet"
      responses:
        "200":
          description: Each output has a number for each point, or is nested by `layout`
            for a grid.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - z:
                      - 1.75
                      - 4.75
                    dx:
                      - 2
                      - 4.25
                type: object
                properties:
                  z:
                    $ref: "#/components/schemas/Output"
                  dx:
                    $ref: "#/components/schemas/Output"
                  dy:
                    $ref: "#/components/schemas/Output"
                  dxx:
                    $ref: "#/components/schemas/Output"
                  dxy:
                    $ref: "#/components/schemas/Output"
                  dyy:
                    $ref: "#/components/schemas/Output"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                format: binary
                description: On a grid, a sheet with a table for each output. Otherwise one
                  sheet with a list.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-netcdf:
              schema:
                format: binary
                description: NetCDF 3, with a variable for each output and for each coordinate.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            image/tiff:
              schema:
                format: binary
                description: A GeoTIFF with a Float64 band for each output. It needs a grid with
                  evenly spaced axes.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
    get:
      operationId: evaluateStored
      summary: Values and derivatives anywhere, by id
      tags:
        - Compute by id
      parameters:
        - $ref: "#/components/parameters/outputs"
        - $ref: "#/components/parameters/outside"
        - schema:
            title: a stored surface's id
            type: string
          in: query
          name: id
          required: true
          description: A stored surface, in place of a grid and its options.
          style: form
          explode: false
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
        - $ref: "#/components/parameters/points"
        - $ref: "#/components/parameters/pointsX"
        - $ref: "#/components/parameters/pointsY"
        - $ref: "#/components/parameters/gridX"
        - $ref: "#/components/parameters/gridY"
      responses:
        "200":
          $ref: "#/components/responses/Status200"
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
  /derivatives:
    post:
      operationId: derivatives
      summary: The derivatives at every node
      tags:
        - Compute
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  $ref: "#/components/schemas/x"
                y:
                  $ref: "#/components/schemas/y"
                z:
                  $ref: "#/components/schemas/z"
                edgeDx:
                  $ref: "#/components/schemas/edgeDx"
                edgeDy:
                  $ref: "#/components/schemas/edgeDy"
                cornerDxy:
                  $ref: "#/components/schemas/cornerDxy"
                outputs:
                  minItems: 1
                  uniqueItems: true
                  description: "The arrays to answer with, in this order. `z` is the nodes’ values
                    after filling and smoothing. Default: `dx,dy,dxy`."
                  type: array
                  items:
                    type: string
                    enum:
                      - z
                      - dx
                      - dy
                      - dxy
                id:
                  $ref: "#/components/schemas/id"
                algorithm:
                  $ref: "#/components/schemas/algorithm"
                boundary:
                  $ref: "#/components/schemas/boundary"
                boundaryX:
                  $ref: "#/components/schemas/boundaryX"
                boundaryY:
                  $ref: "#/components/schemas/boundaryY"
                periodX:
                  $ref: "#/components/schemas/periodX"
                periodY:
                  $ref: "#/components/schemas/periodY"
                layout:
                  $ref: "#/components/schemas/layout"
                nodata:
                  $ref: "#/components/schemas/nodata"
                holes:
                  $ref: "#/components/schemas/holes"
                scaleX:
                  $ref: "#/components/schemas/scaleX"
                scaleY:
                  $ref: "#/components/schemas/scaleY"
                scaleZ:
                  $ref: "#/components/schemas/scaleZ"
                smooth:
                  $ref: "#/components/schemas/smooth"
                smoothX:
                  $ref: "#/components/schemas/smoothX"
                smoothY:
                  $ref: "#/components/schemas/smoothY"
                method:
                  $ref: "#/components/schemas/method"
                strict:
                  $ref: "#/components/schemas/strict"
                table:
                  $ref: "#/components/schemas/table"
                digits:
                  $ref: "#/components/schemas/digits"
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 3
              y:
                - 0
                - 2
              z:
                - - 0
                  - 2
                - - 1
                  - 5
                - - 9
                  - 17
              outputs:
                - dx
                - dy
          application/octet-stream:
            schema:
              format: binary
              description: Bare little-endian Float64 arrays, one after another, as `nx`, `ny`
                and `inputs` describe them.
              type: string
          application/x-npz:
            schema:
              format: binary
              description: What `numpy.savez` or `savez_compressed` writes.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1. The example needs
                the query ?outputs=dx,dy."
              type: string
            example: |
              x\y,0,2
              0,0,2
              1,1,5
              3,9,17
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              format: binary
              description: A workbook with a sheet that holds a table or a list, as CSV would.
              type: string
          application/x-netcdf:
            schema:
              format: binary
              description: NetCDF 3 or 4, or plain HDF5. Packed values are unpacked, and fill
                values are holes.
              type: string
          image/tiff:
            schema:
              format: binary
              description: A GeoTIFF, with a node at the centre of each pixel. Its no-data
                value marks holes.
              type: string
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  format: binary
                  description: "One file, gzipped or not, which is known by its content: JSON,
                    bare Float64, an npz file, CSV, an Excel workbook, a NetCDF
                    or HDF5 file, a GeoTIFF, a .npy file, a MATLAB file, an ESRI
                    ASCII grid."
                  type: string
      parameters:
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
                - dxy
          in: query
          name: outputs
          required: false
          description: "The arrays to answer with, in this order. `z` is the nodes’ values
            after filling and smoothing. Default: `dx,dy,dxy`."
          style: form
          explode: false
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/algorithm"
        - $ref: "#/components/parameters/boundary"
        - $ref: "#/components/parameters/boundaryX"
        - $ref: "#/components/parameters/boundaryY"
        - $ref: "#/components/parameters/periodX"
        - $ref: "#/components/parameters/periodY"
        - $ref: "#/components/parameters/layout"
        - $ref: "#/components/parameters/nodata"
        - $ref: "#/components/parameters/holes"
        - $ref: "#/components/parameters/scaleX"
        - $ref: "#/components/parameters/scaleY"
        - $ref: "#/components/parameters/scaleZ"
        - $ref: "#/components/parameters/smooth"
        - $ref: "#/components/parameters/smoothX"
        - $ref: "#/components/parameters/smoothY"
        - $ref: "#/components/parameters/method"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
        - $ref: "#/components/parameters/x"
        - $ref: "#/components/parameters/y"
        - $ref: "#/components/parameters/z"
        - $ref: "#/components/parameters/edgeDx"
        - $ref: "#/components/parameters/edgeDy"
        - $ref: "#/components/parameters/cornerDxy"
        - $ref: "#/components/parameters/nx"
        - $ref: "#/components/parameters/ny"
        - $ref: "#/components/parameters/inputs"
        - $ref: "#/components/parameters/separator"
        - $ref: "#/components/parameters/decimal"
        - $ref: "#/components/parameters/form"
        - $ref: "#/components/parameters/axisX"
        - $ref: "#/components/parameters/axisY"
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/sheet"
      responses:
        "200":
          description: Each output is laid out as z is.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - algorithm: reduced
                    dx:
                      - - 0
                        - 2
                      - - 2
                        - 4
                      - - 6
                        - 8
                    dy:
                      - - 1
                        - 1
                      - - 2
                        - 2
                      - - 4
                        - 4
                type: object
                required:
                  - algorithm
                properties:
                  algorithm:
                    enum:
                      - reduced
                      - full
                    type: string
                  z:
                    $ref: "#/components/schemas/Output"
                  dx:
                    $ref: "#/components/schemas/Output"
                  dy:
                    $ref: "#/components/schemas/Output"
                  dxy:
                    $ref: "#/components/schemas/Output"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                format: binary
                description: On a grid, a sheet with a table for each output. Otherwise one
                  sheet with a list.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-netcdf:
              schema:
                format: binary
                description: NetCDF 3, with a variable for each output and for each coordinate.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            image/tiff:
              schema:
                format: binary
                description: A GeoTIFF with a Float64 band for each output. It needs a grid with
                  evenly spaced axes.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
    get:
      operationId: derivativesStored
      summary: The derivatives at every node, by id
      tags:
        - Compute by id
      parameters:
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
                - dxy
          in: query
          name: outputs
          required: false
          description: "The arrays to answer with, in this order. `z` is the nodes’ values
            after filling and smoothing. Default: `dx,dy,dxy`."
          style: form
          explode: false
        - schema:
            title: a stored surface's id
            type: string
          in: query
          name: id
          required: true
          description: A stored surface, in place of a grid and its options.
          style: form
          explode: false
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
      responses:
        "200":
          description: Each output is laid out as z is.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - algorithm: reduced
                    dx:
                      - - 0
                        - 2
                      - - 2
                        - 4
                      - - 6
                        - 8
                    dy:
                      - - 1
                        - 1
                      - - 2
                        - 2
                      - - 4
                        - 4
                type: object
                required:
                  - algorithm
                properties:
                  algorithm:
                    enum:
                      - reduced
                      - full
                    type: string
                  z:
                    $ref: "#/components/schemas/Output"
                  dx:
                    $ref: "#/components/schemas/Output"
                  dy:
                    $ref: "#/components/schemas/Output"
                  dxy:
                    $ref: "#/components/schemas/Output"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                format: binary
                description: On a grid, a sheet with a table for each output. Otherwise one
                  sheet with a list.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-netcdf:
              schema:
                format: binary
                description: NetCDF 3, with a variable for each output and for each coordinate.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            image/tiff:
              schema:
                format: binary
                description: A GeoTIFF with a Float64 band for each output. It needs a grid with
                  evenly spaced axes.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
  /surface/integrate:
    post:
      operationId: integrate
      summary: Integrals, areas and means over rectangles
      tags:
        - Compute
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  $ref: "#/components/schemas/x"
                y:
                  $ref: "#/components/schemas/y"
                z:
                  $ref: "#/components/schemas/z"
                edgeDx:
                  $ref: "#/components/schemas/edgeDx"
                edgeDy:
                  $ref: "#/components/schemas/edgeDy"
                cornerDxy:
                  $ref: "#/components/schemas/cornerDxy"
                regions:
                  $ref: "#/components/schemas/regions"
                gridX:
                  $ref: "#/components/schemas/gridX"
                gridY:
                  $ref: "#/components/schemas/gridY"
                outputs:
                  minItems: 1
                  uniqueItems: true
                  description: "The arrays to answer with, in this order. Default: `integral`. The
                    `mean` over a region of no width is the mean along that
                    line."
                  type: array
                  items:
                    type: string
                    enum:
                      - integral
                      - area
                      - mean
                outside:
                  type: string
                  enum:
                    - error
                    - clip
                    - clamp
                  description: "For a rectangle that reaches beyond the grid: refuse it (`error`,
                    the default), count the part inside (`clip`), or let the
                    edge’s values go on (`clamp`)."
                id:
                  $ref: "#/components/schemas/id"
                algorithm:
                  $ref: "#/components/schemas/algorithm"
                boundary:
                  $ref: "#/components/schemas/boundary"
                boundaryX:
                  $ref: "#/components/schemas/boundaryX"
                boundaryY:
                  $ref: "#/components/schemas/boundaryY"
                periodX:
                  $ref: "#/components/schemas/periodX"
                periodY:
                  $ref: "#/components/schemas/periodY"
                layout:
                  $ref: "#/components/schemas/layout"
                nodata:
                  $ref: "#/components/schemas/nodata"
                holes:
                  $ref: "#/components/schemas/holes"
                scaleX:
                  $ref: "#/components/schemas/scaleX"
                scaleY:
                  $ref: "#/components/schemas/scaleY"
                scaleZ:
                  $ref: "#/components/schemas/scaleZ"
                smooth:
                  $ref: "#/components/schemas/smooth"
                smoothX:
                  $ref: "#/components/schemas/smoothX"
                smoothY:
                  $ref: "#/components/schemas/smoothY"
                method:
                  $ref: "#/components/schemas/method"
                strict:
                  $ref: "#/components/schemas/strict"
                table:
                  $ref: "#/components/schemas/table"
                digits:
                  $ref: "#/components/schemas/digits"
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 3
              y:
                - 0
                - 2
              z:
                - - 0
                  - 2
                - - 1
                  - 5
                - - 9
                  - 17
              regions:
                - - 0
                  - 3
                  - 0
                  - 1
          application/octet-stream:
            schema:
              format: binary
              description: Bare little-endian Float64 arrays, one after another, as `nx`, `ny`
                and `inputs` describe them.
              type: string
          application/x-npz:
            schema:
              format: binary
              description: What `numpy.savez` or `savez_compressed` writes.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1. The example needs
                the query ?regions=0,3,0,1."
              type: string
            example: |
              x\y,0,2
              0,0,2
              1,1,5
              3,9,17
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              format: binary
              description: A workbook with a sheet that holds a table or a list, as CSV would.
              type: string
          application/x-netcdf:
            schema:
              format: binary
              description: NetCDF 3 or 4, or plain HDF5. Packed values are unpacked, and fill
                values are holes.
              type: string
          image/tiff:
            schema:
              format: binary
              description: A GeoTIFF, with a node at the centre of each pixel. Its no-data
                value marks holes.
              type: string
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  format: binary
                  description: "One file, gzipped or not, which is known by its content: JSON,
                    bare Float64, an npz file, CSV, an Excel workbook, a NetCDF
                    or HDF5 file, a GeoTIFF, a .npy file, a MATLAB file, an ESRI
                    ASCII grid."
                  type: string
      parameters:
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - integral
                - area
                - mean
          in: query
          name: outputs
          required: false
          description: "The arrays to answer with, in this order. Default: `integral`. The
            `mean` over a region of no width is the mean along that line."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - error
              - clip
              - clamp
          in: query
          name: outside
          required: false
          description: "For a rectangle that reaches beyond the grid: refuse it (`error`,
            the default), count the part inside (`clip`), or let the edge’s
            values go on (`clamp`)."
          style: form
          explode: false
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/algorithm"
        - $ref: "#/components/parameters/boundary"
        - $ref: "#/components/parameters/boundaryX"
        - $ref: "#/components/parameters/boundaryY"
        - $ref: "#/components/parameters/periodX"
        - $ref: "#/components/parameters/periodY"
        - $ref: "#/components/parameters/layout"
        - $ref: "#/components/parameters/nodata"
        - $ref: "#/components/parameters/holes"
        - $ref: "#/components/parameters/scaleX"
        - $ref: "#/components/parameters/scaleY"
        - $ref: "#/components/parameters/scaleZ"
        - $ref: "#/components/parameters/smooth"
        - $ref: "#/components/parameters/smoothX"
        - $ref: "#/components/parameters/smoothY"
        - $ref: "#/components/parameters/method"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
        - $ref: "#/components/parameters/x"
        - $ref: "#/components/parameters/y"
        - $ref: "#/components/parameters/z"
        - $ref: "#/components/parameters/edgeDx"
        - $ref: "#/components/parameters/edgeDy"
        - $ref: "#/components/parameters/cornerDxy"
        - $ref: "#/components/parameters/regions"
        - $ref: "#/components/parameters/gridX"
        - $ref: "#/components/parameters/gridY"
        - $ref: "#/components/parameters/nx"
        - $ref: "#/components/parameters/ny"
        - $ref: "#/components/parameters/inputs"
        - $ref: "#/components/parameters/separator"
        - $ref: "#/components/parameters/decimal"
        - $ref: "#/components/parameters/form"
        - $ref: "#/components/parameters/axisX"
        - $ref: "#/components/parameters/axisY"
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/sheet"
      responses:
        "200":
          description: Each output has a number for each region. `gridX` and `gridY` are
            the edges of cells, and then it is nested by `layout`.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - integral:
                      - 12.75
                type: object
                properties:
                  integral:
                    $ref: "#/components/schemas/Output"
                  area:
                    $ref: "#/components/schemas/Output"
                  mean:
                    $ref: "#/components/schemas/Output"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                format: binary
                description: On a grid, a sheet with a table for each output. Otherwise one
                  sheet with a list.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-netcdf:
              schema:
                format: binary
                description: NetCDF 3, with a variable for each output and for each coordinate.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            image/tiff:
              schema:
                format: binary
                description: A GeoTIFF with a Float64 band for each output. It needs a grid with
                  evenly spaced axes.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
    get:
      operationId: integrateStored
      summary: Integrals, areas and means over rectangles, by id
      tags:
        - Compute by id
      parameters:
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - integral
                - area
                - mean
          in: query
          name: outputs
          required: false
          description: "The arrays to answer with, in this order. Default: `integral`. The
            `mean` over a region of no width is the mean along that line."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - error
              - clip
              - clamp
          in: query
          name: outside
          required: false
          description: "For a rectangle that reaches beyond the grid: refuse it (`error`,
            the default), count the part inside (`clip`), or let the edge’s
            values go on (`clamp`)."
          style: form
          explode: false
        - schema:
            title: a stored surface's id
            type: string
          in: query
          name: id
          required: true
          description: A stored surface, in place of a grid and its options.
          style: form
          explode: false
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
        - $ref: "#/components/parameters/regions"
        - $ref: "#/components/parameters/gridX"
        - $ref: "#/components/parameters/gridY"
      responses:
        "200":
          description: Each output has a number for each region. `gridX` and `gridY` are
            the edges of cells, and then it is nested by `layout`.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - integral:
                      - 12.75
                type: object
                properties:
                  integral:
                    $ref: "#/components/schemas/Output"
                  area:
                    $ref: "#/components/schemas/Output"
                  mean:
                    $ref: "#/components/schemas/Output"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                format: binary
                description: On a grid, a sheet with a table for each output. Otherwise one
                  sheet with a list.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-netcdf:
              schema:
                format: binary
                description: NetCDF 3, with a variable for each output and for each coordinate.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            image/tiff:
              schema:
                format: binary
                description: A GeoTIFF with a Float64 band for each output. It needs a grid with
                  evenly spaced axes.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
  /surface/invert:
    post:
      operationId: invert
      summary: The x or the y at which the surface has a value
      tags:
        - Compute
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  $ref: "#/components/schemas/x"
                y:
                  $ref: "#/components/schemas/y"
                z:
                  $ref: "#/components/schemas/z"
                edgeDx:
                  $ref: "#/components/schemas/edgeDx"
                edgeDy:
                  $ref: "#/components/schemas/edgeDy"
                cornerDxy:
                  $ref: "#/components/schemas/cornerDxy"
                points:
                  $ref: "#/components/schemas/points"
                pointsX:
                  $ref: "#/components/schemas/pointsX"
                pointsY:
                  $ref: "#/components/schemas/pointsY"
                pointsZ:
                  description: The z of each point, in place of `points`.
                  anyOf:
                    - type: array
                      items:
                        type:
                          - number
                          - "null"
                    - description: "`linspace(0,10,101)` or `geomspace(1,1e6,61)`"
                      type: string
                gridX:
                  $ref: "#/components/schemas/gridX"
                gridY:
                  $ref: "#/components/schemas/gridY"
                gridZ:
                  description: The z values of a grid to answer on.
                  anyOf:
                    - type: array
                      items:
                        type:
                          - number
                          - "null"
                    - description: "`linspace(0,10,101)` or `geomspace(1,1e6,61)`"
                      type: string
                unknown:
                  type: string
                  enum:
                    - x
                    - y
                  description: The coordinate to solve for. It must be given.
                root:
                  description: "Which solution: 1 (the default) is the lowest, 2 the next, and -1
                    the highest. NaN if there is none."
                  type: integer
                outputs:
                  minItems: 1
                  uniqueItems: true
                  description: "The arrays to answer with, in this order. Default: the unknown and
                    `count`."
                  type: array
                  items:
                    type: string
                    enum:
                      - x
                      - y
                      - count
                outside:
                  type: string
                  enum:
                    - error
                    - nan
                    - clamp
                  description: "For a known coordinate beyond the grid: refuse it (`error`, the
                    default), find no solution (`nan`, which also takes a NaN or
                    `null`), or solve along the nearest edge (`clamp`)."
                id:
                  $ref: "#/components/schemas/id"
                algorithm:
                  $ref: "#/components/schemas/algorithm"
                boundary:
                  $ref: "#/components/schemas/boundary"
                boundaryX:
                  $ref: "#/components/schemas/boundaryX"
                boundaryY:
                  $ref: "#/components/schemas/boundaryY"
                periodX:
                  $ref: "#/components/schemas/periodX"
                periodY:
                  $ref: "#/components/schemas/periodY"
                layout:
                  $ref: "#/components/schemas/layout"
                nodata:
                  $ref: "#/components/schemas/nodata"
                holes:
                  $ref: "#/components/schemas/holes"
                scaleX:
                  $ref: "#/components/schemas/scaleX"
                scaleY:
                  $ref: "#/components/schemas/scaleY"
                scaleZ:
                  $ref: "#/components/schemas/scaleZ"
                smooth:
                  $ref: "#/components/schemas/smooth"
                smoothX:
                  $ref: "#/components/schemas/smoothX"
                smoothY:
                  $ref: "#/components/schemas/smoothY"
                method:
                  $ref: "#/components/schemas/method"
                strict:
                  $ref: "#/components/schemas/strict"
                table:
                  $ref: "#/components/schemas/table"
                digits:
                  $ref: "#/components/schemas/digits"
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 3
              y:
                - 0
                - 2
              z:
                - - 0
                  - 2
                - - 1
                  - 5
                - - 9
                  - 17
              unknown: x
              points:
                - - 2
                  - 10
          application/octet-stream:
            schema:
              format: binary
              description: Bare little-endian Float64 arrays, one after another, as `nx`, `ny`
                and `inputs` describe them.
              type: string
          application/x-npz:
            schema:
              format: binary
              description: What `numpy.savez` or `savez_compressed` writes.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1. The example needs
                the query ?unknown=x&points=2,10."
              type: string
            example: |
              x\y,0,2
              0,0,2
              1,1,5
              3,9,17
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              format: binary
              description: A workbook with a sheet that holds a table or a list, as CSV would.
              type: string
          application/x-netcdf:
            schema:
              format: binary
              description: NetCDF 3 or 4, or plain HDF5. Packed values are unpacked, and fill
                values are holes.
              type: string
          image/tiff:
            schema:
              format: binary
              description: A GeoTIFF, with a node at the centre of each pixel. Its no-data
                value marks holes.
              type: string
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  format: binary
                  description: "One file, gzipped or not, which is known by its content: JSON,
                    bare Float64, an npz file, CSV, an Excel workbook, a NetCDF
                    or HDF5 file, a GeoTIFF, a .npy file, a MATLAB file, an ESRI
                    ASCII grid."
                  type: string
      parameters:
        - $ref: "#/components/parameters/unknown"
        - $ref: "#/components/parameters/root"
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - x
                - y
                - count
          in: query
          name: outputs
          required: false
          description: "The arrays to answer with, in this order. Default: the unknown and
            `count`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - error
              - nan
              - clamp
          in: query
          name: outside
          required: false
          description: "For a known coordinate beyond the grid: refuse it (`error`, the
            default), find no solution (`nan`, which also takes a NaN or
            `null`), or solve along the nearest edge (`clamp`)."
          style: form
          explode: false
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/algorithm"
        - $ref: "#/components/parameters/boundary"
        - $ref: "#/components/parameters/boundaryX"
        - $ref: "#/components/parameters/boundaryY"
        - $ref: "#/components/parameters/periodX"
        - $ref: "#/components/parameters/periodY"
        - $ref: "#/components/parameters/layout"
        - $ref: "#/components/parameters/nodata"
        - $ref: "#/components/parameters/holes"
        - $ref: "#/components/parameters/scaleX"
        - $ref: "#/components/parameters/scaleY"
        - $ref: "#/components/parameters/scaleZ"
        - $ref: "#/components/parameters/smooth"
        - $ref: "#/components/parameters/smoothX"
        - $ref: "#/components/parameters/smoothY"
        - $ref: "#/components/parameters/method"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
        - $ref: "#/components/parameters/x"
        - $ref: "#/components/parameters/y"
        - $ref: "#/components/parameters/z"
        - $ref: "#/components/parameters/edgeDx"
        - $ref: "#/components/parameters/edgeDy"
        - $ref: "#/components/parameters/cornerDxy"
        - $ref: "#/components/parameters/points"
        - $ref: "#/components/parameters/pointsX"
        - $ref: "#/components/parameters/pointsY"
        - $ref: "#/components/parameters/pointsZ"
        - $ref: "#/components/parameters/gridX"
        - $ref: "#/components/parameters/gridY"
        - $ref: "#/components/parameters/gridZ"
        - $ref: "#/components/parameters/nx"
        - $ref: "#/components/parameters/ny"
        - $ref: "#/components/parameters/inputs"
        - $ref: "#/components/parameters/separator"
        - $ref: "#/components/parameters/decimal"
        - $ref: "#/components/parameters/form"
        - $ref: "#/components/parameters/axisX"
        - $ref: "#/components/parameters/axisY"
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/sheet"
      responses:
        "200":
          description: Points are [y, z] for `unknown=x`, and [x, z] for `unknown=y`. On a
            grid, each output has a row for each known coordinate. `count` is
            the number of solutions in the domain.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - x:
                      - 2
                    count:
                      - 1
                type: object
                properties:
                  x:
                    $ref: "#/components/schemas/Output"
                  y:
                    $ref: "#/components/schemas/Output"
                  count:
                    $ref: "#/components/schemas/Output"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                format: binary
                description: On a grid, a sheet with a table for each output. Otherwise one
                  sheet with a list.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-netcdf:
              schema:
                format: binary
                description: NetCDF 3, with a variable for each output and for each coordinate.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            image/tiff:
              schema:
                format: binary
                description: A GeoTIFF with a Float64 band for each output. It needs a grid with
                  evenly spaced axes.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
    get:
      operationId: invertStored
      summary: The x or the y at which the surface has a value, by id
      tags:
        - Compute by id
      parameters:
        - $ref: "#/components/parameters/unknown"
        - $ref: "#/components/parameters/root"
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - x
                - y
                - count
          in: query
          name: outputs
          required: false
          description: "The arrays to answer with, in this order. Default: the unknown and
            `count`."
          style: form
          explode: false
        - schema:
            type: string
            enum:
              - error
              - nan
              - clamp
          in: query
          name: outside
          required: false
          description: "For a known coordinate beyond the grid: refuse it (`error`, the
            default), find no solution (`nan`, which also takes a NaN or
            `null`), or solve along the nearest edge (`clamp`)."
          style: form
          explode: false
        - schema:
            title: a stored surface's id
            type: string
          in: query
          name: id
          required: true
          description: A stored surface, in place of a grid and its options.
          style: form
          explode: false
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
        - $ref: "#/components/parameters/points"
        - $ref: "#/components/parameters/pointsX"
        - $ref: "#/components/parameters/pointsY"
        - $ref: "#/components/parameters/pointsZ"
        - $ref: "#/components/parameters/gridX"
        - $ref: "#/components/parameters/gridY"
        - $ref: "#/components/parameters/gridZ"
      responses:
        "200":
          description: Points are [y, z] for `unknown=x`, and [x, z] for `unknown=y`. On a
            grid, each output has a row for each known coordinate. `count` is
            the number of solutions in the domain.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - x:
                      - 2
                    count:
                      - 1
                type: object
                properties:
                  x:
                    $ref: "#/components/schemas/Output"
                  y:
                    $ref: "#/components/schemas/Output"
                  count:
                    $ref: "#/components/schemas/Output"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                format: binary
                description: On a grid, a sheet with a table for each output. Otherwise one
                  sheet with a list.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-netcdf:
              schema:
                format: binary
                description: NetCDF 3, with a variable for each output and for each coordinate.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            image/tiff:
              schema:
                format: binary
                description: A GeoTIFF with a Float64 band for each output. It needs a grid with
                  evenly spaced axes.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
  /surface/extrema:
    post:
      operationId: extrema
      summary: The least and the greatest value, and where they lie
      tags:
        - Compute
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  $ref: "#/components/schemas/x"
                y:
                  $ref: "#/components/schemas/y"
                z:
                  $ref: "#/components/schemas/z"
                edgeDx:
                  $ref: "#/components/schemas/edgeDx"
                edgeDy:
                  $ref: "#/components/schemas/edgeDy"
                cornerDxy:
                  $ref: "#/components/schemas/cornerDxy"
                regions:
                  $ref: "#/components/schemas/regions"
                outputs:
                  minItems: 1
                  uniqueItems: true
                  description: "The arrays to answer with, in this order. Default: all six."
                  type: array
                  items:
                    type: string
                    enum:
                      - min
                      - minX
                      - minY
                      - max
                      - maxX
                      - maxY
                id:
                  $ref: "#/components/schemas/id"
                algorithm:
                  $ref: "#/components/schemas/algorithm"
                boundary:
                  $ref: "#/components/schemas/boundary"
                boundaryX:
                  $ref: "#/components/schemas/boundaryX"
                boundaryY:
                  $ref: "#/components/schemas/boundaryY"
                periodX:
                  $ref: "#/components/schemas/periodX"
                periodY:
                  $ref: "#/components/schemas/periodY"
                layout:
                  $ref: "#/components/schemas/layout"
                nodata:
                  $ref: "#/components/schemas/nodata"
                holes:
                  $ref: "#/components/schemas/holes"
                scaleX:
                  $ref: "#/components/schemas/scaleX"
                scaleY:
                  $ref: "#/components/schemas/scaleY"
                scaleZ:
                  $ref: "#/components/schemas/scaleZ"
                smooth:
                  $ref: "#/components/schemas/smooth"
                smoothX:
                  $ref: "#/components/schemas/smoothX"
                smoothY:
                  $ref: "#/components/schemas/smoothY"
                method:
                  $ref: "#/components/schemas/method"
                strict:
                  $ref: "#/components/schemas/strict"
                table:
                  $ref: "#/components/schemas/table"
                digits:
                  $ref: "#/components/schemas/digits"
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 3
              y:
                - 0
                - 2
              z:
                - - 0
                  - 2
                - - 1
                  - 5
                - - 9
                  - 17
              regions:
                - - 1
                  - 3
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
              description: What `numpy.savez` or `savez_compressed` writes.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1. The example needs
                the query ?regions=1,3,0,2."
              type: string
            example: |
              x\y,0,2
              0,0,2
              1,1,5
              3,9,17
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              format: binary
              description: A workbook with a sheet that holds a table or a list, as CSV would.
              type: string
          application/x-netcdf:
            schema:
              format: binary
              description: NetCDF 3 or 4, or plain HDF5. Packed values are unpacked, and fill
                values are holes.
              type: string
          image/tiff:
            schema:
              format: binary
              description: A GeoTIFF, with a node at the centre of each pixel. Its no-data
                value marks holes.
              type: string
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  format: binary
                  description: "One file, gzipped or not, which is known by its content: JSON,
                    bare Float64, an npz file, CSV, an Excel workbook, a NetCDF
                    or HDF5 file, a GeoTIFF, a .npy file, a MATLAB file, an ESRI
                    ASCII grid."
                  type: string
      parameters:
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - min
                - minX
                - minY
                - max
                - maxX
                - maxY
          in: query
          name: outputs
          required: false
          description: "The arrays to answer with, in this order. Default: all six."
          style: form
          explode: false
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/algorithm"
        - $ref: "#/components/parameters/boundary"
        - $ref: "#/components/parameters/boundaryX"
        - $ref: "#/components/parameters/boundaryY"
        - $ref: "#/components/parameters/periodX"
        - $ref: "#/components/parameters/periodY"
        - $ref: "#/components/parameters/layout"
        - $ref: "#/components/parameters/nodata"
        - $ref: "#/components/parameters/holes"
        - $ref: "#/components/parameters/scaleX"
        - $ref: "#/components/parameters/scaleY"
        - $ref: "#/components/parameters/scaleZ"
        - $ref: "#/components/parameters/smooth"
        - $ref: "#/components/parameters/smoothX"
        - $ref: "#/components/parameters/smoothY"
        - $ref: "#/components/parameters/method"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
        - $ref: "#/components/parameters/x"
        - $ref: "#/components/parameters/y"
        - $ref: "#/components/parameters/z"
        - $ref: "#/components/parameters/edgeDx"
        - $ref: "#/components/parameters/edgeDy"
        - $ref: "#/components/parameters/cornerDxy"
        - $ref: "#/components/parameters/regions"
        - $ref: "#/components/parameters/nx"
        - $ref: "#/components/parameters/ny"
        - $ref: "#/components/parameters/inputs"
        - $ref: "#/components/parameters/separator"
        - $ref: "#/components/parameters/decimal"
        - $ref: "#/components/parameters/form"
        - $ref: "#/components/parameters/axisX"
        - $ref: "#/components/parameters/axisY"
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/sheet"
      responses:
        "200":
          description: Each output has a number for each region. A region may be a line.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - min:
                      - 1
                    minX:
                      - 1
                    minY:
                      - 0
                    max:
                      - 17
                    maxX:
                      - 3
                    maxY:
                      - 2
                type: object
                properties:
                  min:
                    $ref: "#/components/schemas/Output"
                  minX:
                    $ref: "#/components/schemas/Output"
                  minY:
                    $ref: "#/components/schemas/Output"
                  max:
                    $ref: "#/components/schemas/Output"
                  maxX:
                    $ref: "#/components/schemas/Output"
                  maxY:
                    $ref: "#/components/schemas/Output"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                format: binary
                description: On a grid, a sheet with a table for each output. Otherwise one
                  sheet with a list.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-netcdf:
              schema:
                format: binary
                description: NetCDF 3, with a variable for each output and for each coordinate.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            image/tiff:
              schema:
                format: binary
                description: A GeoTIFF with a Float64 band for each output. It needs a grid with
                  evenly spaced axes.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
    get:
      operationId: extremaStored
      summary: The least and the greatest value, and where they lie, by id
      tags:
        - Compute by id
      parameters:
        - schema:
            minItems: 1
            uniqueItems: true
            type: array
            items:
              type: string
              enum:
                - min
                - minX
                - minY
                - max
                - maxX
                - maxY
          in: query
          name: outputs
          required: false
          description: "The arrays to answer with, in this order. Default: all six."
          style: form
          explode: false
        - schema:
            title: a stored surface's id
            type: string
          in: query
          name: id
          required: true
          description: A stored surface, in place of a grid and its options.
          style: form
          explode: false
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/digits"
        - $ref: "#/components/parameters/regions"
      responses:
        "200":
          description: Each output has a number for each region. A region may be a line.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - min:
                      - 1
                    minX:
                      - 1
                    minY:
                      - 0
                    max:
                      - 17
                    maxX:
                      - 3
                    maxY:
                      - 2
                type: object
                properties:
                  min:
                    $ref: "#/components/schemas/Output"
                  minX:
                    $ref: "#/components/schemas/Output"
                  minY:
                    $ref: "#/components/schemas/Output"
                  max:
                    $ref: "#/components/schemas/Output"
                  maxX:
                    $ref: "#/components/schemas/Output"
                  maxY:
                    $ref: "#/components/schemas/Output"
            application/octet-stream:
              schema:
                format: binary
                description: The outputs one after another, as little-endian Float64 in row
                  order.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-npz:
              schema:
                format: binary
                description: One Float64 array for each output.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            text/csv:
              schema:
                description: "A list with a header: the coordinates, then the outputs."
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                format: binary
                description: On a grid, a sheet with a table for each output. Otherwise one
                  sheet with a list.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            application/x-netcdf:
              schema:
                format: binary
                description: NetCDF 3, with a variable for each output and for each coordinate.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
            image/tiff:
              schema:
                format: binary
                description: A GeoTIFF with a Float64 band for each output. It needs a grid with
                  evenly spaced axes.
                allOf:
                  - additionalProperties:
                      $ref: "#/components/schemas/Output"
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
  /surface/inspect:
    post:
      operationId: inspect
      summary: What was understood of a grid
      tags:
        - Compute
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  $ref: "#/components/schemas/x"
                y:
                  $ref: "#/components/schemas/y"
                z:
                  $ref: "#/components/schemas/z"
                edgeDx:
                  $ref: "#/components/schemas/edgeDx"
                edgeDy:
                  $ref: "#/components/schemas/edgeDy"
                cornerDxy:
                  $ref: "#/components/schemas/cornerDxy"
                id:
                  $ref: "#/components/schemas/id"
                algorithm:
                  $ref: "#/components/schemas/algorithm"
                boundary:
                  $ref: "#/components/schemas/boundary"
                boundaryX:
                  $ref: "#/components/schemas/boundaryX"
                boundaryY:
                  $ref: "#/components/schemas/boundaryY"
                periodX:
                  $ref: "#/components/schemas/periodX"
                periodY:
                  $ref: "#/components/schemas/periodY"
                layout:
                  $ref: "#/components/schemas/layout"
                nodata:
                  $ref: "#/components/schemas/nodata"
                holes:
                  $ref: "#/components/schemas/holes"
                scaleX:
                  $ref: "#/components/schemas/scaleX"
                scaleY:
                  $ref: "#/components/schemas/scaleY"
                scaleZ:
                  $ref: "#/components/schemas/scaleZ"
                smooth:
                  $ref: "#/components/schemas/smooth"
                smoothX:
                  $ref: "#/components/schemas/smoothX"
                smoothY:
                  $ref: "#/components/schemas/smoothY"
                method:
                  $ref: "#/components/schemas/method"
                strict:
                  $ref: "#/components/schemas/strict"
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 3
              y:
                - 0
                - 2
              z:
                - - 0
                  - 2
                - - 1
                  - 5
                - - 9
                  - 17
          application/octet-stream:
            schema:
              format: binary
              description: Bare little-endian Float64 arrays, one after another, as `nx`, `ny`
                and `inputs` describe them.
              type: string
          application/x-npz:
            schema:
              format: binary
              description: What `numpy.savez` or `savez_compressed` writes.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1."
              type: string
            example: |
              x\y,0,2
              0,0,2
              1,1,5
              3,9,17
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              format: binary
              description: A workbook with a sheet that holds a table or a list, as CSV would.
              type: string
          application/x-netcdf:
            schema:
              format: binary
              description: NetCDF 3 or 4, or plain HDF5. Packed values are unpacked, and fill
                values are holes.
              type: string
          image/tiff:
            schema:
              format: binary
              description: A GeoTIFF, with a node at the centre of each pixel. Its no-data
                value marks holes.
              type: string
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  format: binary
                  description: "One file, gzipped or not, which is known by its content: JSON,
                    bare Float64, an npz file, CSV, an Excel workbook, a NetCDF
                    or HDF5 file, a GeoTIFF, a .npy file, a MATLAB file, an ESRI
                    ASCII grid."
                  type: string
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/algorithm"
        - $ref: "#/components/parameters/boundary"
        - $ref: "#/components/parameters/boundaryX"
        - $ref: "#/components/parameters/boundaryY"
        - $ref: "#/components/parameters/periodX"
        - $ref: "#/components/parameters/periodY"
        - $ref: "#/components/parameters/layout"
        - $ref: "#/components/parameters/nodata"
        - $ref: "#/components/parameters/holes"
        - $ref: "#/components/parameters/scaleX"
        - $ref: "#/components/parameters/scaleY"
        - $ref: "#/components/parameters/scaleZ"
        - $ref: "#/components/parameters/smooth"
        - $ref: "#/components/parameters/smoothX"
        - $ref: "#/components/parameters/smoothY"
        - $ref: "#/components/parameters/method"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/x"
        - $ref: "#/components/parameters/y"
        - $ref: "#/components/parameters/z"
        - $ref: "#/components/parameters/edgeDx"
        - $ref: "#/components/parameters/edgeDy"
        - $ref: "#/components/parameters/cornerDxy"
        - $ref: "#/components/parameters/nx"
        - $ref: "#/components/parameters/ny"
        - $ref: "#/components/parameters/inputs"
        - $ref: "#/components/parameters/separator"
        - $ref: "#/components/parameters/decimal"
        - $ref: "#/components/parameters/form"
        - $ref: "#/components/parameters/axisX"
        - $ref: "#/components/parameters/axisY"
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/sheet"
      responses:
        "200":
          description: Always JSON.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - format: json
                    nx: 3
                    ny: 2
                    x:
                      - 0
                      - 1
                      - 3
                    y:
                      - 0
                      - 2
                    layout: xy
                    domain:
                      x:
                        - 0
                        - 3
                      y:
                        - 0
                        - 2
                    names:
                      x: null
                      y: null
                      z: null
                    holes: 0
                    smooth:
                      x: 0
                      y: 0
                    range:
                      values:
                        - 0
                        - 17
                      surface:
                        - 0
                        - 17
                    warnings: []
                type: object
                required:
                  - format
                  - nx
                  - ny
                  - x
                  - y
                  - layout
                  - domain
                  - names
                  - holes
                  - smooth
                  - range
                  - warnings
                properties:
                  format:
                    type:
                      - string
                      - "null"
                    description: The format that the file turned out to have. null for a stored
                      surface.
                  nx:
                    type: integer
                  ny:
                    type: integer
                  x:
                    type: array
                    items:
                      type: number
                  y:
                    type: array
                    items:
                      type: number
                  layout:
                    type: string
                    enum:
                      - xy
                      - yx
                    description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
                      does, as in images. Answers follow it."
                  domain:
                    description: Where the surface is defined.
                    type: object
                    required:
                      - x
                      - y
                    properties:
                      x:
                        minItems: 2
                        maxItems: 2
                        type: array
                        items:
                          type: number
                      y:
                        minItems: 2
                        maxItems: 2
                        type: array
                        items:
                          type: number
                  names:
                    description: The file’s own names, with their units. A stored surface has none.
                    type: object
                    required:
                      - x
                      - y
                      - z
                    properties:
                      x:
                        type:
                          - string
                          - "null"
                      y:
                        type:
                          - string
                          - "null"
                      z:
                        type:
                          - string
                          - "null"
                  holes:
                    description: The nodes that came without a value.
                    type: integer
                  smooth:
                    description: The λ that was used, which `auto` may have chosen.
                    type: object
                    required:
                      - x
                      - y
                    properties:
                      x:
                        type: number
                      y:
                        type: number
                  range:
                    description: The least and the greatest of the given values, and of the whole
                      surface.
                    type: object
                    required:
                      - values
                      - surface
                    properties:
                      values:
                        minItems: 2
                        maxItems: 2
                        type: array
                        items:
                          type: number
                      surface:
                        minItems: 2
                        maxItems: 2
                        type: array
                        items:
                          type: number
                  warnings:
                    type: array
                    items:
                      type: object
                      required:
                        - code
                        - detail
                      properties:
                        code:
                          type: string
                          enum:
                            - axes-look-like-data
                            - constant-values
                            - nodata-suspected
                            - overshoot
                            - close-nodes
                        detail:
                          type: string
                        pointer:
                          type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
    get:
      operationId: inspectStored
      summary: What was understood of a grid, by id
      tags:
        - Compute by id
      parameters:
        - schema:
            title: a stored surface's id
            type: string
          in: query
          name: id
          required: true
          description: A stored surface, in place of a grid and its options.
          style: form
          explode: false
        - $ref: "#/components/parameters/strict"
      responses:
        "200":
          description: Always JSON.
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Splined-Outputs:
              $ref: "#/components/headers/Splined-Outputs"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
            Splined-Shape:
              $ref: "#/components/headers/Splined-Shape"
          content:
            application/json:
              schema:
                examples:
                  - format: json
                    nx: 3
                    ny: 2
                    x:
                      - 0
                      - 1
                      - 3
                    y:
                      - 0
                      - 2
                    layout: xy
                    domain:
                      x:
                        - 0
                        - 3
                      y:
                        - 0
                        - 2
                    names:
                      x: null
                      y: null
                      z: null
                    holes: 0
                    smooth:
                      x: 0
                      y: 0
                    range:
                      values:
                        - 0
                        - 17
                      surface:
                        - 0
                        - 17
                    warnings: []
                type: object
                required:
                  - format
                  - nx
                  - ny
                  - x
                  - y
                  - layout
                  - domain
                  - names
                  - holes
                  - smooth
                  - range
                  - warnings
                properties:
                  format:
                    type:
                      - string
                      - "null"
                    description: The format that the file turned out to have. null for a stored
                      surface.
                  nx:
                    type: integer
                  ny:
                    type: integer
                  x:
                    type: array
                    items:
                      type: number
                  y:
                    type: array
                    items:
                      type: number
                  layout:
                    type: string
                    enum:
                      - xy
                      - yx
                    description: "`xy` (default): `z[i][j]` lies at `x[i], y[j]`. `yx`: `z[j][i]`
                      does, as in images. Answers follow it."
                  domain:
                    description: Where the surface is defined.
                    type: object
                    required:
                      - x
                      - y
                    properties:
                      x:
                        minItems: 2
                        maxItems: 2
                        type: array
                        items:
                          type: number
                      y:
                        minItems: 2
                        maxItems: 2
                        type: array
                        items:
                          type: number
                  names:
                    description: The file’s own names, with their units. A stored surface has none.
                    type: object
                    required:
                      - x
                      - y
                      - z
                    properties:
                      x:
                        type:
                          - string
                          - "null"
                      y:
                        type:
                          - string
                          - "null"
                      z:
                        type:
                          - string
                          - "null"
                  holes:
                    description: The nodes that came without a value.
                    type: integer
                  smooth:
                    description: The λ that was used, which `auto` may have chosen.
                    type: object
                    required:
                      - x
                      - y
                    properties:
                      x:
                        type: number
                      y:
                        type: number
                  range:
                    description: The least and the greatest of the given values, and of the whole
                      surface.
                    type: object
                    required:
                      - values
                      - surface
                    properties:
                      values:
                        minItems: 2
                        maxItems: 2
                        type: array
                        items:
                          type: number
                      surface:
                        minItems: 2
                        maxItems: 2
                        type: array
                        items:
                          type: number
                  warnings:
                    type: array
                    items:
                      type: object
                      required:
                        - code
                        - detail
                      properties:
                        code:
                          type: string
                          enum:
                            - axes-look-like-data
                            - constant-values
                            - nodata-suspected
                            - overshoot
                            - close-nodes
                        detail:
                          type: string
                        pointer:
                          type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "404":
          $ref: "#/components/responses/Status404"
        "406":
          $ref: "#/components/responses/Status406"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
  /surface:
    post:
      operationId: storeSurface
      summary: Store a grid, to use it by id
      tags:
        - Stored surfaces
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                x:
                  $ref: "#/components/schemas/x"
                y:
                  $ref: "#/components/schemas/y"
                z:
                  $ref: "#/components/schemas/z"
                edgeDx:
                  $ref: "#/components/schemas/edgeDx"
                edgeDy:
                  $ref: "#/components/schemas/edgeDy"
                cornerDxy:
                  $ref: "#/components/schemas/cornerDxy"
                algorithm:
                  $ref: "#/components/schemas/algorithm"
                boundary:
                  $ref: "#/components/schemas/boundary"
                boundaryX:
                  $ref: "#/components/schemas/boundaryX"
                boundaryY:
                  $ref: "#/components/schemas/boundaryY"
                periodX:
                  $ref: "#/components/schemas/periodX"
                periodY:
                  $ref: "#/components/schemas/periodY"
                layout:
                  $ref: "#/components/schemas/layout"
                nodata:
                  $ref: "#/components/schemas/nodata"
                holes:
                  $ref: "#/components/schemas/holes"
                scaleX:
                  $ref: "#/components/schemas/scaleX"
                scaleY:
                  $ref: "#/components/schemas/scaleY"
                scaleZ:
                  $ref: "#/components/schemas/scaleZ"
                smooth:
                  $ref: "#/components/schemas/smooth"
                smoothX:
                  $ref: "#/components/schemas/smoothX"
                smoothY:
                  $ref: "#/components/schemas/smoothY"
                method:
                  $ref: "#/components/schemas/method"
                strict:
                  $ref: "#/components/schemas/strict"
              additionalProperties: false
            example:
              x:
                - 0
                - 1
                - 3
              y:
                - 0
                - 2
              z:
                - - 0
                  - 2
                - - 1
                  - 5
                - - 9
                  - 17
          application/octet-stream:
            schema:
              format: binary
              description: Bare little-endian Float64 arrays, one after another, as `nx`, `ny`
                and `inputs` describe them.
              type: string
          application/x-npz:
            schema:
              format: binary
              description: What `numpy.savez` or `savez_compressed` writes.
              type: string
          text/csv:
            schema:
              description: "A table with y across and x down, or a list with columns x, y, z.
                With an `id`: columns x, y or x0, x1, y0, y1."
              type: string
            example: |
              x\y,0,2
              0,0,2
              1,1,5
              3,9,17
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              format: binary
              description: A workbook with a sheet that holds a table or a list, as CSV would.
              type: string
          application/x-netcdf:
            schema:
              format: binary
              description: NetCDF 3 or 4, or plain HDF5. Packed values are unpacked, and fill
                values are holes.
              type: string
          image/tiff:
            schema:
              format: binary
              description: A GeoTIFF, with a node at the centre of each pixel. Its no-data
                value marks holes.
              type: string
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  format: binary
                  description: "One file, gzipped or not, which is known by its content: JSON,
                    bare Float64, an npz file, CSV, an Excel workbook, a NetCDF
                    or HDF5 file, a GeoTIFF, a .npy file, a MATLAB file, an ESRI
                    ASCII grid."
                  type: string
      parameters:
        - $ref: "#/components/parameters/algorithm"
        - $ref: "#/components/parameters/boundary"
        - $ref: "#/components/parameters/boundaryX"
        - $ref: "#/components/parameters/boundaryY"
        - $ref: "#/components/parameters/periodX"
        - $ref: "#/components/parameters/periodY"
        - $ref: "#/components/parameters/layout"
        - $ref: "#/components/parameters/nodata"
        - $ref: "#/components/parameters/holes"
        - $ref: "#/components/parameters/scaleX"
        - $ref: "#/components/parameters/scaleY"
        - $ref: "#/components/parameters/scaleZ"
        - $ref: "#/components/parameters/smooth"
        - $ref: "#/components/parameters/smoothX"
        - $ref: "#/components/parameters/smoothY"
        - $ref: "#/components/parameters/method"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/x"
        - $ref: "#/components/parameters/y"
        - $ref: "#/components/parameters/z"
        - $ref: "#/components/parameters/edgeDx"
        - $ref: "#/components/parameters/edgeDy"
        - $ref: "#/components/parameters/cornerDxy"
        - $ref: "#/components/parameters/nx"
        - $ref: "#/components/parameters/ny"
        - $ref: "#/components/parameters/inputs"
        - $ref: "#/components/parameters/separator"
        - $ref: "#/components/parameters/decimal"
        - $ref: "#/components/parameters/form"
        - $ref: "#/components/parameters/axisX"
        - $ref: "#/components/parameters/axisY"
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/sheet"
      responses:
        "200":
          description: It was stored already.
          headers:
            Location:
              $ref: "#/components/headers/Location"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Surface"
        "201":
          description: It is stored, and synced.
          headers:
            Location:
              $ref: "#/components/headers/Location"
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Surface"
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "403":
          $ref: "#/components/responses/Status403"
        "408":
          $ref: "#/components/responses/Status408"
        "413":
          $ref: "#/components/responses/Status413"
        "415":
          $ref: "#/components/responses/Status415"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
        "507":
          description: A problem with the code `store-full`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              example:
                status: 507
                title: Insufficient Storage
                detail: Redis is full. Delete surfaces that are no longer needed, or raise
                  Redis's maxmemory.
                code: store-full
    get:
      operationId: listSurfaces
      summary: List the stored surfaces, in order of id
      tags:
        - Stored surfaces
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
                examples:
                  - surfaces:
                      - id: ffe7351c2318a61fc6b41096b9079c115ddb774b57a50e04d768a5c12ef0862d
                        nx: 3
                        ny: 2
                        domain:
                          x:
                            - 0
                            - 3
                          y:
                            - 0
                            - 2
                    next: null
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
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "503":
          $ref: "#/components/responses/Status503"
  /surface/{id}:
    get:
      operationId: describeSurface
      summary: A stored surface's size and domain, or its file
      tags:
        - Stored surfaces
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
          description: "The surface. With `Accept: application/x-npz`, its file, which
            `POST /surface` restores."
          headers:
            Splined-Warnings:
              $ref: "#/components/headers/Splined-Warnings"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Surface"
            application/x-npz:
              schema:
                format: binary
                description: The stored file.
                allOf:
                  - properties:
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
                    required:
                      - id
                      - nx
                      - ny
                      - domain
                type: string
        "400":
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "404":
          $ref: "#/components/responses/Status404"
        "413":
          $ref: "#/components/responses/Status413"
        "500":
          $ref: "#/components/responses/Status500"
        "503":
          $ref: "#/components/responses/Status503"
    delete:
      operationId: deleteSurface
      summary: Delete a stored surface
      tags:
        - Stored surfaces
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
          $ref: "#/components/responses/Status400"
        "401":
          $ref: "#/components/responses/Status401"
        "404":
          $ref: "#/components/responses/Status404"
        "503":
          $ref: "#/components/responses/Status503"
  /metrics:
    get:
      operationId: metrics
      summary: Metrics for Prometheus
      tags:
        - Operations
      responses:
        "200":
          description: Prometheus text.
          content:
            text/plain:
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Status401"
servers:
  - url: /
    description: This service
security:
  - {}
  - key: []
tags:
  - name: Compute
    description: Send a grid, or the id of a stored one, with a question.
  - name: Stored surfaces
    description: Keep a grid, so that it need not be sent and fitted again.
  - name: Compute by id
    description: The same questions by GET, for a stored surface.
  - name: Operations
    description: Probes and metrics.
