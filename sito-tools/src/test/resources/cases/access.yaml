# Rights and restrictions.
config: .
data: [data.yaml]
cases:
  - name: a right left out equals setForNewObjects
    user: almost
    steps:
      - query: SELECT Ceiling FROM Constants
        rows: [[100]]
      - query: SELECT ALLOWED Ceiling, Secret FROM Constants
        denied: true
  - name: a right is needed even where the condition cannot matter
    roles: [Orders]
    query: SELECT ALLOWED Number FROM Document.Order WHERE FALSE AND Party IN (SELECT Ref FROM Catalog.Firms)
    denied: true
  - name: with ALLOWED an unreadable type of a reference gives NULL
    roles: [Orders, Firms]
    steps:
      - query: SELECT ALLOWED Party, Party.Description FROM Document.Order WHERE Сумма > 0
        rows: [[Acme, Acme], [<Object not found>, null]]
      - query: SELECT Party.Description FROM Document.Order WHERE Number = "1"
        denied: true
      - query: SELECT ALLOWED CAST(Party AS Catalog.People).Description FROM Document.Order
        denied: true
  - name: a reference to a hidden object stays, and is no error without ALLOWED
    roles: [Orders, CheapGoods]
    steps:
      - query: SELECT Good FROM Document.Order.Lines WHERE Ref.Number = "1"
        rows: [[Сіль], [<Object not found>]]
      - query: SELECT Good.Price FROM Document.Order.Lines
        denied: true
      - query: SELECT Good.Price FROM Document.Order.Lines WHERE Количество <> 2
        rows: [[5], [5]]
  - name: without ALLOWED, what contributes
    roles: [Orders, CheapGoods]
    steps:
      - query: SELECT TOP 2 Code FROM Catalog.Goods WHERE Price > 0 ORDER BY Price
        rows: [["002"], ["003"]]
      - query: SELECT TOP 3 Code FROM Catalog.Goods WHERE Price > 0 ORDER BY Price
        denied: true
      - query: SELECT DISTINCT Parent FROM Catalog.Goods WHERE Price BETWEEN 1 AND 1000
        denied: true
      - query: SELECT Price > 50, COUNT(*) FROM Catalog.Goods WHERE Price > 0 GROUP BY Price > 50 HAVING MAX(Price) < 50
        rows: [[false, 2]]
      - query: SELECT Количество FROM Document.Order.Lines WHERE NOT Good IN (SELECT Ref FROM Catalog.Goods WHERE Price > 100)
        denied: true
      - query: SELECT L.Количество FROM Document.Order.Lines AS L LEFT JOIN Catalog.Goods AS G ON G.Ref = L.Good AND G.Price < 10
        rows: [[1], [2], [3]]
      - query: SELECT Code FROM Catalog.Goods WHERE Price = 5 UNION ALL SELECT Code FROM Catalog.Goods WHERE IsFolder
        denied: true
  - name: a hidden record does not show through an error
    roles: [CheapGoods, FirmsByBoss]
    user: Ann
    steps:
      - query: SELECT ALLOWED Code FROM Catalog.Goods WHERE 200 / Price = 5
        rows: [["003"]]
      - query: SELECT ALLOWED Description FROM Catalog.Firms WHERE 3 / Rate = 1
        rows: [[Zeta]]
      - query: SELECT ALLOWED X FROM (SELECT 3 / Rate AS X FROM Catalog.Firms) AS S WHERE X > 0
        rows: [[1]]
      - query: SELECT ALLOWED Code FROM Catalog.Goods WHERE CAST(Price AS NUMBER(2)) = 5
        rows: [["002"]]
      - query: SELECT ALLOWED SUM(3 / Rate) FROM Catalog.Firms
        rows: [[1]]
      - query: SELECT ALLOWED F.Description FROM Catalog.Goods AS G JOIN Catalog.Firms AS F ON G.Price / 5 = 3 / F.Rate
        rows: [[Zeta]]
  - name: a list parameter from an init query that needs another
    user: Bob
    query: SELECT ALLOWED Description FROM Catalog.Firms
    rows: [[Acme]]
  - name: a path through a reference and then a tabular section
    user: Bob
    roles: [ContractsByStaff]
    query: SELECT ALLOWED Code FROM Catalog.Contracts
    rows: [[1]]
  - name: two uses of one path mean the same row
    user: Ann
    roles: [FirmsByBoss]
    query: SELECT ALLOWED Description FROM Catalog.Firms
    rows: [[Zeta]]
  - name: a record with no rows can pass by another term
    roles: [FirmsByStaffOrHead]
    query: SELECT ALLOWED COUNT(*) FROM Catalog.Firms
    rows: [[3]]
  - name: the alias alone as the source, and no WHERE
    roles: [AliasAsSource]
    query: SELECT ALLOWED Description FROM Catalog.Firms
    rows: [[Acme], [Zeta]]
  - name: a comma join with the Constants table
    roles: [WithConstants]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["004"], ["006"]]
  - name: the table's full name as the alias
    roles: [FullName]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["004"], ["006"]]
  - name: the full name means the record, also inside a subquery on its table
    roles: [FullNameInSubquery]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["002"], ["003"], ["004"]]
  - name: the record's alias wins over a field of the same name
    roles: [AliasLikeInnerField]
    query: SELECT ALLOWED Description FROM Catalog.Firms
    rows: [[Acme], [Zeta]]
  - name: a record on the right of a left join must be matched
    roles: [RecordOnTheRight]
    query: SELECT ALLOWED Description FROM Catalog.Firms
    rows: [[Acme], [Zeta]]
  - name: an alias that FROM does not declare is an error
    roles: [AliasNotInFrom]
    query: SELECT ALLOWED Description FROM Catalog.Firms
    error: FROM must hold the restricted table
  - name: correlation inside a nested query with grouping and a union
    roles: [CorrelatedGroups]
    query: SELECT ALLOWED Description FROM Catalog.Firms
    rows: [[Acme]]
  - name: a column of a correlated nested query keeps its type after a number of mixed scales
    roles: [CorrelatedNumbers]
    query: SELECT ALLOWED Description FROM Catalog.Firms
    rows: [[Acme]]
  - name: the same through a union, where numbers keep their digits too
    privileged: true
    query: |
      SELECT F.Description FROM Catalog.Firms AS F WHERE (2.5555, "007") IN (SELECT S.X, STRING(S.N - 1) + S.Code
        FROM (SELECT F.Rate AS N, 0 AS X, "" AS Code UNION ALL SELECT 1, 2.5555, "07") AS S)
    rows: [[Head office], [Acme], [Zeta]]
  - name: a correlated nested query is grouped by a column, which an expression then reads
    privileged: true
    query: |
      SELECT F.Description FROM Catalog.Firms AS F WHERE 4 IN (SELECT S.N + 1
        FROM (SELECT F.Rate AS N UNION ALL SELECT F.Rate) AS S GROUP BY S.N HAVING S.N * 2 > 1)
    rows: [[Zeta]]
  - name: a correlated union drops a repeated number
    privileged: true
    query: |
      SELECT F.Description FROM Catalog.Firms AS F WHERE 1 IN (SELECT COUNT(*) FROM (SELECT F.Rate AS N UNION SELECT 3) AS S)
    rows: [[Zeta]]
  - name: the HAVING of a restriction reads each record, also under a query that has groups
    roles: [CorrelatedHaving]
    steps:
      - {query: SELECT ALLOWED COUNT(*) FROM Catalog.Goods, rows: [[3]]}
      - {query: SELECT ALLOWED DISTINCT Tax FROM Catalog.Goods, rows: [[0]]}
      - {query: SELECT COUNT(*) FROM Catalog.Goods WHERE Price > 30, rows: [[3]]}
      - {query: SELECT COUNT(*) FROM Catalog.Goods, denied: true}
  - name: a total of no rows in a restriction does not keep an earlier record's value
    roles: [CorrelatedTotal]
    query: SELECT ALLOWED COUNT(*) FROM Catalog.Goods
    rows: [[5]]
  - name: an aggregate stays in its subquery when only the record's field is left of its argument
    roles: [SimplifiedAggregate]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    rows: [["003"]]
  - name: a group may have only NULL for the last of an expression's aggregates
    privileged: true
    steps:
      - query: |
          SELECT COUNT(*) + MAX(Tax) + SUM(Tax) + ISNULL(STRINGLENGTH(MAX(CASE WHEN Code = "004" THEN Code END)), 0) FROM Catalog.Goods GROUP BY Code
        rows: [[15], [1], [1], [4], [1], [1]]
      - query: |
          SELECT COUNT(*) + MIN(Сумма) - MAX(Сумма) + COUNT(DISTINCT CASE WHEN Number = "2" THEN Note END) FROM Document.Order
          WHERE Number IN ("1", "2", "3") GROUP BY Number
        rows: [[1], [2], [1]]
  - name: TOP with ORDER BY in a correlated subquery
    roles: [NewestOrder]
    query: SELECT ALLOWED Number FROM Document.Order
    rows: [["2"], ["3"], ["6"]]
  - name: a functional option is read without a right
    roles: [ByOption]
    query: SELECT ALLOWED Description FROM Catalog.Firms
    rows: [[Head office], [Zeta]]
  - name: a journal has its own rights
    roles: [Journal]
    query: SELECT ALLOWED Number FROM DocumentJournal.All
    rows: [["1"], ["4"], ["5"], [R1]]
  - name: a field list may name a tabular section
    roles: [HiddenLines]
    steps:
      - query: SELECT COUNT(*) FROM Document.Order
        rows: [[6]]
      - query: SELECT ALLOWED COUNT(*) FROM Document.Order.Lines
        rows: [[1]]
      - query: SELECT ALLOWED Number FROM Document.Order WHERE Lines.Количество > 0
        rows: [["2"]]
  - name: or one of its fields
    roles: [HiddenQuantity]
    steps:
      - query: SELECT COUNT(Good) FROM Document.Order.Lines
        rows: [[3]]
      - query: SELECT ALLOWED Количество FROM Document.Order.Lines
        rows: [[3]]
  - name: the restrictions of the fields used are ANDed, for each occurrence
    roles: [TwoLists]
    steps:
      - query: SELECT ALLOWED Code, Price FROM Catalog.Goods
        rows: [["003", 40], ["004", 600.5]]
      - query: SELECT ALLOWED A.Price FROM Catalog.Goods AS A JOIN Catalog.Goods AS B ON A.Ref = B.Ref WHERE B.Description = "сіль"
        rows: [[5]]
      - query: SELECT ALLOWED COUNT(*) FROM (SELECT * FROM Catalog.Goods) AS S
        rows: [[2]]
  - name: a slip in a field list closes the table
    roles: [SlipInFieldList]
    query: SELECT ALLOWED Price FROM Catalog.Goods
    error: Did you mean "Price"?
  - name: a broken restriction fails only the queries that need it
    roles: [Broken, CheapGoods]
    steps:
      - query: SELECT COUNT(*) FROM Catalog.Firms
        rows: [[3]]
      - query: SELECT ALLOWED Code FROM Catalog.Goods
        error: 'Role Broken, Read on Catalog.Goods: field "Prise" not found'
  - name: and is not needed where another role opens everything
    roles: [Broken, OpenGoods]
    query: SELECT COUNT(*) FROM Catalog.Goods
    rows: [[6]]
  - name: one word is not an empty restriction
    roles: [Prose]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: expected WHERE or FROM
  - name: the caller's aliases do not reach a restriction
    roles: [CallersAlias]
    query: SELECT ALLOWED Code FROM Catalog.Goods AS Mine
    error: field "Mine" not found
  - name: nor do its parameters
    roles: [CallersParameter]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    arguments: {Least: 0}
    error: no session parameter or functional option is named "Least"
  - name: init queries that need each other
    roles: [Cycle]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: "need each other: Chicken, Egg"
  - name: TOTALS is refused
    roles: [WithTotals]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: a restriction cannot use TOTALS
  - name: IN HIERARCHY is refused
    roles: [WithHierarchy]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: a restriction cannot use IN HIERARCHY
  - name: a virtual table is refused
    roles: [WithSlice]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: a restriction cannot use virtual tables
  - name: a tabular section in a subquery's result is refused
    roles: [WithSection]
    query: SELECT ALLOWED Code FROM Catalog.Goods
    error: a restriction cannot use a tabular section
  - name: a register's restriction takes dimensions
    roles: [ByDimension]
    query: SELECT ALLOWED SUM(Quantity) FROM AccumulationRegister.Stock
    rows: [[6]]
  - name: and nothing else
    roles: [ByResource, BySide]
    steps:
      - query: SELECT ALLOWED Quantity FROM AccumulationRegister.Stock
        error: only dimensions
      - query: SELECT ALLOWED Amount FROM AccountingRegister.Ledger
        error: only balance dimensions
  - name: only an administrator starts a privileged session
    user: almost
    privileged: true
    query: SELECT 1
    denied: true
  - name: an administrator does
    user: root
    privileged: true
    query: SELECT 1
    rows: [[1]]
