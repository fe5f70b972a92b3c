# Templates and the preprocessor.
config: .
data: [data.yaml]
cases:
  - name: a template calls a template, and a longer parameter name wins
    roles: [Templates]
    parameters: {Mode: nested}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["004"], ["006"]]
  - name: a call with no arguments
    roles: [Templates]
    parameters: {Mode: bare}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["002"], ["005"]]
  - name: a doubled hash is one, and a string holds no comment or call
    roles: [Templates]
    parameters: {Mode: hash}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["006"]]
  - name: table and right come in the configuration's language
    roles: [Templates]
    parameters: {Mode: names}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["002"]]
  - name: a template that calls itself
    roles: [Templates]
    parameters: {Mode: loop}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: deeper than the limit of 16
  - name: a missing argument
    roles: [Templates]
    parameters: {Mode: few}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: argument 2 is used, but the call has 1
  - name: an unknown template
    roles: [Templates]
    parameters: {Mode: unknown}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: Did you mean "Nested"?
  - name: prose is shown
    roles: [Templates]
    parameters: {Mode: prose}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: a 5" nail is no condition
  - name: a comment in an argument cannot swallow the template's text
    roles: [Templates]
    parameters: {Mode: comment}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: expected an expression
  - name: a branch not taken reads no parameter and calls no template
    roles: [Templates]
    parameters: {Mode: LAZY}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["003"]]
  - name: values of different types are unequal
    roles: [Templates]
    parameters: {Mode: true}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["003"]]
  - name: StrContains ignores case
    roles: [Templates]
    parameters: {Mode: bc}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["003"]]
  - name: a parameter with no value is named
    roles: [Templates]
    parameters: {Mode: unset}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: the session parameter Unset has no value
  - name: a condition must be Boolean
    roles: [Templates]
    parameters: {Mode: string}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: expected a value of type Boolean
  - name: nothing left after preprocessing allows everything
    roles: [Templates]
    parameters: {Mode: other}
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["001"], ["002"], ["003"], ["004"], ["005"], ["006"]]
  - name: an If with no end
    roles: [Unclosed]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: "has no #EndIf"
