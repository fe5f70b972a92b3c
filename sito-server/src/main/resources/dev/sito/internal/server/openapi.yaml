# The server adds "paths" from its routes.
openapi: 3.1.0
info:
  title: Sito
  version: "1"
  description: 1C queries and writes as a signed-in user. Messages follow Accept-Language (en, uk, ru). An answer may gain members.
tags:
  - {name: public, description: These stay as they are.}
  - {name: console, description: "Internal. Only the console needs them, and they may change in any release."}
security: [{token: []}]
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    ActAs: {name: Sito-Act-As, in: header, schema: &text {type: string}, description: "For an administrator: the percent-encoded name of the user to act as. It is audited."}
    Interactive: {name: Sito-Interactive, in: header, schema: {type: string}, description: "With any value, queries and writes of data also need their interactive rights."}
  schemas:
    Any: {type: object}
    Metrics: *text
    Health: {type: object, properties: {status: {const: up}}}
    Problem:
      type: object
      required: [title, status, code, detail]
      properties:
        title: *text
        status: &whole {type: integer}
        code: {enum: [bad-input, unauthenticated, denied, not-found, conflict, cancelled, too-large, not-json, wrong-host, too-many-rows, time-limit, too-many-attempts, internal, unavailable]}
        detail: *text
        line: {type: integer, description: "In the query's text, from 1."}
        column: *whole
    Reference: {type: object, required: [type, id], properties: {type: *text, id: *text, presentation: *text}}
    Value:
      anyOf:
        - {type: ["null", boolean, number, string]}
        - &reference {$ref: "#/components/schemas/Reference"}
        - {type: object, required: [type], properties: {type: {enum: [Date, UUID, ValueStorage, Type, Undefined, Number]}, value: *text}}
        - {type: object, description: A tabular section in a result., required: [columns, rows]}
        - {type: array, description: "A list, or the rows of a tabular section or of a table, each an object."}
    Fields: {type: object, additionalProperties: &value {$ref: "#/components/schemas/Value"}}
    SignIn: {type: object, required: [user, password], properties: {user: *text, password: *text, hours: {type: integer, minimum: 1, maximum: 8784, default: 12}}}
    Token: {type: object, properties: {token: *text, user: *text, expires: {type: string, format: date-time}}}
    Session: {type: object, properties: {user: *text, roles: &texts {type: array, items: {type: string}}, administrator: &flag {type: boolean}, configuration: *text, language: *text}}
    Query:
      type: object
      required: [text]
      properties:
        text: *text
        parameters: &fields {$ref: "#/components/schemas/Fields"}
        offset: {type: integer, minimum: 0}
        limit: {type: integer, minimum: 1, description: "A page has 1,000 rows by default, and at most 10,000. A stream has all by default."}
        seconds: {type: integer, minimum: 1, description: A time limit below the server's.}
        id: {type: string, format: uuid, description: A new id to cancel it by.}
        external: {type: boolean, description: Run it as an external report.}
    Cancel: {type: object, required: [id], properties: {id: {type: string, format: uuid}}}
    Page:
      type: object
      required: [columns, types, rows, more]
      properties:
        columns: *texts
        types: {type: array, items: *texts, description: The types that each column can have. Empty where they are not known.}
        rows: {type: array, items: {type: array, items: *value}}
        levels: {type: array, description: "With TOTALS, one for each row.", items: {type: object, properties: {depth: *whole, total: *flag}}}
        more: *flag
        milliseconds: *whole
    Stream: {type: string, description: "A JSON value on each line: {columns, types}; each row as an array, or with TOTALS as {row, level}; and last {end, count, more} or {problem}."}
    Field:
      type: object
      properties: {name: *text, standard: *flag, types: *texts, length: *whole, precision: *whole, scale: *whole, use: {enum: [items, folders, both, some]}, target: *text, rights: *texts}
    Table:
      type: object
      properties:
        name: *text
        rights: *texts
        key: *texts
        fields: &described {type: array, items: {$ref: "#/components/schemas/Field"}}
        sections: {type: array, items: {type: object, properties: {name: *text, target: *text, rights: *texts, fields: *described}}}
    Tables: {type: object, properties: {tables: {type: array, items: {$ref: "#/components/schemas/Table"}}}}
    Object: {type: object, properties: {ref: *reference, version: *text, fields: *fields}}
    NewObject: {type: object, properties: {fields: *fields}}
    ObjectChange: {type: object, properties: {version: *text, fields: *fields}}
    Posting: {type: object, properties: {version: *text, fields: *fields, recordSets: {type: object, additionalProperties: &records {type: array, items: {$ref: "#/components/schemas/Fields"}}}}}
    Saved: {type: object, properties: {ref: *reference, version: *text}}
    Created: {$ref: "#/components/schemas/Saved"}
    Filter: {type: object, required: [filter], properties: {filter: *fields}}
    Records: {type: object, properties: {records: *records}}
    RecordSet: {type: object, required: [filter, records], properties: {filter: *fields, records: *records}}
    Constant: {type: object, required: [value], properties: {value: *value}}
    Rights: {type: object, properties: {object: *text, rights: *texts}}
    Why:
      type: object
      required: [user, table]
      properties:
        user: *text
        table: *text
        key: {type: [string, object], description: "A UUID, code, number or description; or the fields of a record's key."}
        right: *text
        fields: *texts
    Explanation: {type: object, description: As "sito why --format json" gives it., properties: {allowed: *flag, summary: *text, roles: {type: array}, checks: {type: array}, parameters: {type: array}}}
    Users: {type: object, properties: {roles: *texts, users: {type: array, items: {type: object, properties: {id: *text, name: *text, roles: *texts, disabled: *flag, hasPassword: *flag}}}}}
    UserChange: {type: object, properties: {roles: *texts, password: &optional {type: [string, "null"]}, disabled: *flag, parameters: {type: object, description: The user's own session parameters. Null removes one, additionalProperties: true}}}
    Parameters:
      type: object
      properties:
        parameters:
          type: array
          items:
            type: object
            properties:
              name: *text
              types: *texts
              value: {description: A value or an array of values. Null where the parameter is unset}
              origin: {enum: [stored, everyone, constant, initializer, library, module, guess, unset]}
              certain: *flag
              description: *text
    Audit: {type: object, properties: {entries: {type: array, items: {type: object, properties: {id: *whole, time: *text, user: *optional, event: *text, detail: *text}}}}}
    GroupChange:
      type: object
      properties:
        members: *texts
        kinds: *texts
        values: {type: array, items: {type: object, properties: {value: *reference, visible: *flag, read: *flag, write: *flag, inherited: *flag}}}
    Access:
      type: object
      properties:
        restricted: *flag
        kinds: {type: array, items: {type: object, properties: {name: *text, "on": *flag, catalog: *text, through: *optional, values: *text}}}
        groups: {type: array, items: {$ref: "#/components/schemas/GroupChange", properties: {name: *text}}}
    Switches: {type: object, properties: {restricted: *flag, kinds: {type: object, additionalProperties: *flag}}}
    ClosingDate: {type: object, required: [date], properties: {user: *optional, organization: {type: [string, "null"], format: uuid}, date: {type: [string, "null"], format: date}}}
    ClosingDates: {type: object, properties: {organizations: *optional, dates: {type: array, items: {type: object, properties: {user: *optional, organization: *value, date: *optional}}}}}
    Assignment: {type: object, required: [filter, fields], properties: {filter: *text, parameters: *fields, fields: *fields, preview: *flag}}
    Assigned: {type: object, properties: {count: *whole, objects: {type: array, maxItems: 200, items: *reference}, refusal: *optional}}
    List: {type: object, properties: {columns: *texts, parent: *value, search: *text, sort: *text, descending: *flag, offset: *whole, limit: *whole}}
    RecordChange: {type: object, properties: {key: *fields, fields: *fields}}
    Text: {type: object, properties: {text: *text}}
    Completion: {type: object, properties: {text: *text, word: *text}}
    QueryOfUser: {type: object, properties: {text: *text, parameters: *fields, user: *text}}
    RoleEdits: {type: object, properties: {edits: {type: array}}}
    RolePreview: {type: object, properties: {edits: {type: array}, user: *text, object: *text, roles: *texts}}
