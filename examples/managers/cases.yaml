config: .
data: [data.yaml]
cases:
  - name: a manager sees the orders of their own customers
    user: north
    query: SELECT ALLOWED Number FROM Document.Order
    rows: [["001"], ["003"]]

  - name: another manager sees other orders, and the shared customer's too
    user: south
    query: SELECT ALLOWED Number FROM Document.Order
    rows: [["002"], ["003"]]

  - name: the customers themselves are restricted in the same way
    user: south
    query: SELECT ALLOWED Description FROM Catalog.Customers
    rows: [[Dairy], [Mill]]

  - name: without ALLOWED, another manager's order fails the query
    user: north
    query: SELECT Number FROM Document.Order
    denied: true

  - name: a user whom the session module does not find gets its error, and no rows
    user: newcomer
    query: SELECT ALLOWED Number FROM Document.Order
    error: The catalog Users has no item for newcomer

  - name: a typed value wins over the session module
    user: newcomer
    parameters: {CurrentUser: south}
    query: SELECT ALLOWED Number FROM Document.Order
    rows: [["002"], ["003"]]
