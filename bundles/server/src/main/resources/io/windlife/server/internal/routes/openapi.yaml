openapi: 3.1.0
info:
  title: Windlife
  version: "1"
  description: >-
    Runs studies in one workspace. Every path of a file starts from the workspace, with forward slashes.
    Later releases may add routes and fields.
servers: [{url: /api/v1}]
security: [{token: []}]
paths:
  /health:
    get:
      operationId: health
      summary: Whether the server is up, and how full its queue is
      responses:
        "200":
          description: It is up
          content:
            application/json:
              schema:
                type: object
                required: [status, version, workspace, runs]
                properties:
                  status: {const: up}
                  version: {type: string}
                  workspace: {type: string}
                  runs: {type: object, required: [running, queued, bound], additionalProperties: {type: integer}}
        default: {$ref: "#/components/responses/Problem"}
  /openapi.json:
    get:
      operationId: openApi
      summary: This document
      responses:
        "200": {description: The document, content: {application/json: {schema: {type: object, required: [openapi, paths]}}}}
        default: {$ref: "#/components/responses/Problem"}
  /providers:
    get:
      operationId: listProviders
      summary: The providers with their options, the plugins' jars, and the keys of a study
      responses:
        "200":
          description: What is installed
          content:
            application/json:
              schema:
                type: object
                required: [providers, plugins, warnings, study]
                properties:
                  providers: {type: array, items: {$ref: "#/components/schemas/Provider"}}
                  plugins: {type: array, items: {$ref: "#/components/schemas/Plugin"}}
                  warnings: {$ref: "#/components/schemas/Texts"}
                  study: {$ref: "#/components/schemas/Options"}
        default: {$ref: "#/components/responses/Problem"}
  /providers/{kind}/{type}:
    get:
      operationId: getProvider
      summary: The provider that serves a type, with the JSON Schema of its options
      parameters:
        - {name: kind, in: path, required: true, schema: {type: string}, example: surrogate}
        - {name: type, in: path, required: true, schema: {type: string}, example: kriging}
      responses:
        "200": {description: The provider, content: {application/json: {schema: {$ref: "#/components/schemas/Provider"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /schema:
    get:
      operationId: studySchema
      summary: The JSON Schema of a study file, with the providers that are installed
      responses:
        "200": {description: The schema, content: {application/json: {schema: {type: object, required: [properties]}}}}
        default: {$ref: "#/components/responses/Problem"}
  /views:
    get:
      operationId: listViews
      summary: The workbench's views
      responses:
        "200":
          description: The views, and a revision that changes with any provider or plugin
          content:
            application/json:
              schema:
                type: object
                required: [revision, views]
                properties:
                  revision: {type: string}
                  views:
                    type: array
                    items: {type: object, required: [type, title, description, region, module], additionalProperties: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /folders:
    get:
      operationId: listFolder
      summary: The entries of a folder, but for hidden ones and links that leave the workspace
      parameters: [{name: path, in: query, description: The workspace itself if absent, schema: {type: string}}]
      responses:
        "200":
          description: At most 5,000 entries
          content:
            application/json:
              schema:
                type: object
                required: [entries, truncated]
                properties:
                  entries: {type: array, items: {$ref: "#/components/schemas/Entry"}}
                  truncated: {type: boolean}
        default: {$ref: "#/components/responses/Problem"}
  /files:
    parameters: [{name: path, in: query, required: true, schema: {type: string}}]
    get:
      operationId: download
      summary: A file, with its ETag
      parameters: [{name: text, in: query, description: "Give it as UTF-8 text, whatever its encoding", schema: {type: boolean}}]
      responses:
        "200": {description: The content, content: {application/octet-stream: {}, text/plain: {}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: upload
      summary: Writes a study or a data file, whole or not at all, and makes its folders
      parameters: [{name: If-Match, in: header, description: "Needed to replace a file: its ETag, or *", schema: {type: string}}]
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "200": {description: It is replaced, content: {application/json: {schema: {$ref: "#/components/schemas/Entry"}}}}
        "201": {description: It is new, content: {application/json: {schema: {$ref: "#/components/schemas/Entry"}}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteFile
      summary: Removes a study or a data file
      responses:
        "204": {description: It is removed}
        default: {$ref: "#/components/responses/Problem"}
  /studies:
    post:
      operationId: createStudy
      summary: Writes a template's study and data, as 'windlife init' does
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [template, folder]
              properties: {template: {type: string}, folder: {type: string}}
      responses:
        "201":
          description: The files, the study first
          content: {application/json: {schema: {type: object, required: [files], properties: {files: {$ref: "#/components/schemas/Texts"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /outlines:
    post:
      operationId: outline
      summary: The structure of a YAML text, with the line of each part
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties: {study: {type: string, description: Its name in errors}, text: {type: string}}
      responses:
        "200": {description: The outline, content: {application/json: {schema: {$ref: "#/components/schemas/Outline"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /edits:
    post:
      operationId: edit
      summary: A YAML text with one value set or removed, and its comments kept. No file is written.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text, path]
              properties:
                study: {type: string, description: Its name in errors}
                text: {type: string}
                path: {type: array, minItems: 1, items: {type: string}, description: "Keys, indices from 0, and - for a new item"}
                value: {type: string, description: The new value as JSON or YAML. Without it the value is removed.}
      responses:
        "200":
          description: The new text
          content:
            application/json:
              schema:
                type: object
                required: [text, outline]
                properties: {text: {type: string}, outline: {$ref: "#/components/schemas/Outline"}}
        default: {$ref: "#/components/responses/Problem"}
  /proposals:
    post:
      operationId: propose
      summary: The first rows of a file of records, and the climate's options that its headings suggest
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [climate, file]
              properties: {climate: {type: string, examples: [mast]}, file: {type: string}}
      responses:
        "200":
          description: The proposal
          content:
            application/json:
              schema:
                type: object
                required: [options, header, rows, records, doubts]
                properties:
                  options: {type: object}
                  header: {$ref: "#/components/schemas/Texts"}
                  rows: {type: array, items: {$ref: "#/components/schemas/Texts"}}
                  records: {type: integer}
                  doubts: {$ref: "#/components/schemas/Texts"}
        default: {$ref: "#/components/responses/Problem"}
  /checks:
    post:
      operationId: check
      summary: Validates a study and its data, and estimates the cost, as 'windlife check' does
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [study]
              properties: {study: {type: string}, text: {type: string, description: Checked in place of the file's own}}
      responses:
        "200": {description: It is valid, content: {application/json: {schema: {$ref: "#/components/schemas/Results"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /predictions:
    post:
      operationId: predict
      summary: A saved model's predictions at a batch of points
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [model, inputs]
              properties:
                model: {type: string, description: A file from 'windlife fit'}
                inputs: {$ref: "#/components/schemas/Columns"}
      responses:
        "200":
          description: Y_predicted for each output, and Y_sd where the method knows it
          content:
            application/json:
              schema:
                type: object
                required: [outputs, outside_domain, warnings, provenance]
                properties:
                  outputs: {$ref: "#/components/schemas/Columns"}
                  outside_domain: {type: array, items: {type: integer}, description: "The points, from 0, at which the model is extrapolated"}
                  warnings: {$ref: "#/components/schemas/Texts"}
                  provenance: {type: object}
        default: {$ref: "#/components/responses/Problem"}
  /runs:
    get:
      operationId: listRuns
      summary: The latest 200 runs, the newest first
      parameters: [{name: before, in: query, description: Only those with a lower id, schema: {type: integer}}]
      responses:
        "200":
          description: The runs
          content: {application/json: {schema: {type: object, required: [runs], properties: {runs: {type: array, items: {$ref: "#/components/schemas/Run"}}}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: submit
      summary: Queues a study as it is now. Its data are read when its turn comes.
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [study], properties: {study: {type: string}}}}}
      responses:
        "202": {description: It is queued and on disk, content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}:
    parameters: [{$ref: "#/components/parameters/Run"}]
    get:
      operationId: getRun
      summary: Where a run stands
      responses:
        "200": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteRun
      summary: Removes a run that has ended, with its results
      responses:
        "204": {description: It is removed}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/cancel:
    parameters: [{$ref: "#/components/parameters/Run"}]
    post:
      operationId: cancel
      summary: Stops a run. Its finished cases stay in the store.
      responses:
        "200": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/events:
    parameters: [{$ref: "#/components/parameters/Run"}]
    get:
      operationId: followRun
      summary: Server-sent events named 'run', each the whole Run, until it has ended
      responses:
        "200": {description: The events, content: {text/event-stream: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/study:
    parameters: [{$ref: "#/components/parameters/Run"}]
    get:
      operationId: getStudy
      summary: The study as it was submitted
      responses:
        "200": {description: Its text, content: {text/plain: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/results:
    parameters: [{$ref: "#/components/parameters/Run"}]
    get:
      operationId: getResults
      summary: The results document
      responses:
        "200": {description: As results.json, content: {application/json: {schema: {$ref: "#/components/schemas/Results"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/findings:
    parameters: [{$ref: "#/components/parameters/Run"}]
    get:
      operationId: getFindings
      summary: What the report shows, as data, with the first 600 rows of each table
      responses:
        "200":
          description: Verdicts, and tables and figures by section
          content:
            application/json:
              schema:
                type: object
                required: [windlife, title, summary, verdicts, notices, warnings, conventions, sections, provenance]
                properties:
                  summary: {type: string}
                  verdicts: {type: array, items: {type: object, required: [site, component, requirement, met, finding, caveats]}}
                  sections: {type: array, items: {type: object, required: [heading, tables, figures]}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/report:
    parameters: [{$ref: "#/components/parameters/Run"}]
    get:
      operationId: getReport
      summary: The report. The link in a Run's 'report' opens it without the token.
      security: [{token: []}, {link: []}]
      responses:
        "200": {description: One page, content: {text/html: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/files/{name}:
    parameters:
      - {$ref: "#/components/parameters/Run"}
      - {name: name, in: path, required: true, schema: {type: string}, example: reliability.csv}
    get:
      operationId: getResultFile
      summary: A table as CSV, or another file beside the report
      responses:
        "200": {description: The file, content: {text/csv: {}, application/octet-stream: {}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Printed at the server's start}
    link: {type: apiKey, in: query, name: key}
  parameters:
    Run: {name: id, in: path, required: true, schema: {type: integer}}
  responses:
    Run: {description: The run, content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}}
    Problem: {description: An error, content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
  schemas:
    Texts: {type: array, items: {type: string}}
    Columns: {type: object, additionalProperties: {type: array, items: {type: number}}, description: Equally long arrays by name}
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string, examples: ["urn:windlife:problem:bad-input"]}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        file: {type: string, description: With bad input; as are the next four}
        line: {type: integer, description: From 1; 0 if unknown}
        key: {type: string}
        cause: {type: string}
        remedy: {type: string}
    Entry:
      type: object
      required: [path, folder, bytes, modified]
      properties: {path: {type: string}, folder: {type: boolean}, bytes: {type: integer}, modified: {type: string, format: date-time}}
    Options:
      type: array
      items:
        type: object
        required: [name, kind, shape, help, required, unit, range, choices, members]
        properties:
          name: {type: string}
          kind: {enum: [text, number, integer, flag, choice, file, group, provider]}
          shape: {enum: [single, list, map]}
          help: {type: string}
          required: {type: boolean}
          unit: {type: string}
          default: {type: string}
          range: {type: string, description: In words}
          choices: {$ref: "#/components/schemas/Texts"}
          provider: {type: string, description: The kind of provider that stands here}
          members: {$ref: "#/components/schemas/Options"}
    Provider:
      type: object
      required: [kind, type, bundle, version, ranking, serves, description, options, conditions]
      properties:
        kind: {type: string}
        type: {type: string}
        bundle: {type: string}
        version: {type: string}
        ranking: {type: integer}
        serves: {type: boolean, description: Whether a study that pins no version gets this one}
        sha256: {type: string, description: Of a plugin's jar}
        description: {type: string}
        options: {$ref: "#/components/schemas/Options"}
        conditions: {$ref: "#/components/schemas/Options"}
        schema: {type: object, description: Where one provider is asked for}
    Plugin:
      type: object
      required: [file, bundle, version, sha256, state, problem]
      properties: {state: {enum: [serving, leaving, refused]}}
      additionalProperties: {type: string}
    Outline:
      type: object
      required: [kind, line]
      properties:
        kind: {enum: [value, alias, list, map]}
        line: {type: integer}
        key: {type: string, description: Of an entry of a map}
        anchor: {type: string}
        text: {type: string}
        children: {type: array, items: {$ref: "#/components/schemas/Outline"}}
    Results:
      type: object
      required: [windlife, title, provenance, warnings, conventions, tables]
      properties:
        windlife: {type: integer}
        title: {type: string}
        provenance: {type: object}
        warnings: {$ref: "#/components/schemas/Texts"}
        conventions: {$ref: "#/components/schemas/Texts"}
        tables: {type: object, additionalProperties: {type: array, items: {type: object}}}
    Run:
      type: object
      required: [id, study, state, submitted]
      properties:
        id: {type: integer}
        study: {type: string}
        state: {enum: [queued, running, cancelling, done, failed, cancelled]}
        submitted: {type: string, format: date-time}
        started: {type: string, format: date-time}
        finished: {type: string, format: date-time}
        progress: {type: object, required: [title, done, steps], properties: {title: {type: string}, done: {type: integer}, steps: {type: integer}}}
        title: {type: string}
        summary: {type: string}
        verdicts: {type: integer}
        missed: {type: integer, description: Of the verdicts; as is the next}
        doubtful: {type: integer}
        warnings: {type: integer}
        report: {type: string, description: A link that needs no token}
        problem: {$ref: "#/components/schemas/Problem"}
