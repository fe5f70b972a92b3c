# The shapes of a query.
config: .
data: [data.yaml]
cases:
  - name: three languages, also in one text
    privileged: true
    steps:
      - query: ВЫБРАТЬ ПЕРВЫЕ 1 РАЗЛИЧНЫЕ Т.Код ИЗ Справочник.Goods КАК Т ГДЕ НЕ Т.ЭтоГруппа И Т.Родитель ЕСТЬ НЕ NULL УПОРЯДОЧИТЬ ПО Код УБЫВ
        rows: [["006"]]
      - query: вибрати Т.Код з Довідник.Goods як Т внутрішня з’єднання Довідник.Goods як Б пз Б.Посилання = Т.Батько де Т.Price між 1 і 5 або брехня
        rows: [["002"]]
      - query: SELECT Ссылка ИЗ (ВИБРАТИ Ref FROM Catalog.Goods WHERE Parent = ЗНАЧЕННЯ(Довідник.Goods.ПорожнєПосилання) AND ЦеГрупа) Вложенный
        rows: [[Їжа]]
  - name: function names are not reserved
    privileged: true
    query: ВЫБРАТЬ СУММА(Количество) КАК Количество, Ссылка.Сумма Сумма, Ссылка Ссылка ИЗ Документ.Order.Lines СГРУППИРОВАТЬ ПО Ссылка ИМЕЮЩИЕ КОЛИЧЕСТВО(*) > 1
    rows: [[3, 100, {Document.Order: o1}]]
  - name: a table is named by its alias, its full name or its own
    privileged: true
    query: SELECT Catalog.Goods.Code, Goods.Price FROM Catalog.Goods WHERE Price = 5
    rows: [["002", 5]]
  - name: a star takes every field
    privileged: true
    steps:
      - query: SELECT * FROM InformationRegister.Rates
        rows: [[2024-01-01, USD, 38.1234]]
      - query: SELECT S.*, 1 FROM (SELECT Currency, Rate FROM InformationRegister.Rates) AS S
        rows: [[USD, 38.1234, 1]]
  - name: outer joins
    privileged: true
    steps:
      - query: SELECT F.Description, R.Number FROM Document.Refund AS R RIGHT OUTER JOIN Catalog.Firms AS F ON R.Firm = F.Ref
        rows: [[Head office, null], [Acme, null], [Zeta, R1]]
      - query: SELECT F.Description, P.Description FROM Catalog.Firms AS F FULL JOIN Catalog.People AS P ON P.Firm = F.Ref AND P.Description < "B"
        rows: [[Head office, null], [Acme, Ann], [Zeta, null], [null, Bob], [null, "Eve (50%)"]]
  - name: nested joins, and a comma before a join
    privileged: true
    steps:
      - query: SELECT F.Description, P.Description FROM Catalog.Firms AS F LEFT JOIN Catalog.Firms.Staff AS S JOIN Catalog.People AS P ON P.Ref = S.Person AND S.Boss ON S.Ref = F.Ref
        rows: [[Head office, null], [Acme, Bob], [Zeta, Ann]]
      - query: SELECT P.Description FROM Document.Refund AS R, Constants AS C JOIN Catalog.People AS P ON P.Firm = R.Firm
        rows: [["Eve (50%)"]]
  - name: a dot in a join's condition
    privileged: true
    query: SELECT O.Number, P.Description FROM Document.Order AS O JOIN Catalog.People AS P ON P.Firm.Description = O.Party.Description
    rows: [["1", Ann], ["1", Bob]]
  - name: a dot from a parameter
    privileged: true
    query: SELECT &P.Firm.Description
    arguments: {P: {Catalog.People: eve}}
    rows: [[Zeta]]
  - name: a path through a tabular section means some row, and repeats none
    privileged: true
    steps:
      - query: SELECT Number FROM Document.Order WHERE Lines.Количество > 0
        rows: [["1"], ["2"]]
      - query: SELECT Number FROM Document.Order WHERE Lines.Good.Price > 100 AND Lines.Количество = 1
        rows: []
      - query: SELECT Number FROM Document.Order WHERE Lines.Количество = 3 OR Number = "6"
        rows: [["2"], ["6"]]
  - name: UNION drops duplicates from all that stands before it
    privileged: true
    steps:
      - query: SELECT 1 UNION ALL SELECT 1 UNION SELECT "a" UNION SELECT "A " UNION ALL SELECT 1
        rows: [[1], ["A "], [1]]
      - query: SELECT G.Code AS C FROM Catalog.Goods AS G WHERE Price = 5 UNION ALL SELECT TOP 1 "0" FROM Catalog.Goods UNION ALL SELECT NULL ORDER BY G.Code DESC
        rows: [["002"], ["0"], [null]]
  - name: grouping by expressions, with HAVING and ordering by an aggregate
    privileged: true
    steps:
      - query: SELECT YEAR(Date) + &N, COUNT(*) AS C FROM Document.Order WHERE Number <> "6" GROUP BY YEAR(Date) HAVING COUNT(*) > 1 ORDER BY COUNT(*)
        arguments: {N: 1}
        rows: [[2026, 2], [2025, 3]]
      - query: SELECT Status, Status.Order, SUM(Сумма) FROM Document.Order GROUP BY Status ORDER BY Status.Order DESC
        rows: [[Closed, 1, 0], [Open, 0, 300.5], ["", null, 0]]
      - query: SELECT 1, COUNT(*) FROM Document.Order WHERE FALSE GROUP BY 1
        rows: []
      - query: SELECT DISTINCT COUNT(*) AS N FROM Document.Order GROUP BY YEAR(Date) ORDER BY N
        rows: [[3]]
  - name: a long key of grouping beside a long key of ordering
    privileged: true
    query: SELECT Party, COUNT(*) FROM Document.Order WHERE Сумма = 0 GROUP BY Party, CASE WHEN WEEK(Date) > 2 THEN WEEK(Date) ELSE 0 END ORDER BY Party, COUNT(*)
    rows: [[Undefined, 1], [Undefined, 1], ["", 1], [<Object not found>, 1]]
  - name: a subquery may read the groups of the query around it
    privileged: true
    query: SELECT Region FROM Catalog.Firms AS F GROUP BY Region HAVING TRUE IN (SELECT TOP 1 TRUE FROM Catalog.Firms AS X WHERE X.Region = F.Region AND X.Rate = 0)
    rows: [[east]]
  - name: ORDER BY prefers a column's name, and can follow it
    privileged: true
    query: SELECT Firm AS Description FROM Catalog.People WHERE Ref <> &Ann ORDER BY Description.Rate DESC
    arguments: {Ann: {Catalog.People: ann}}
    rows: [[Zeta], [Acme]]
  - name: several values before IN
    privileged: true
    steps:
      - query: SELECT Description FROM Catalog.People WHERE (Firm, Ref) IN (SELECT Ref, Person FROM Catalog.Firms.Staff WHERE Boss)
        rows: [[Bob]]
      - query: SELECT (1, 2) IN (SELECT 2, NULL), (NULL, 2) IN (SELECT 1, 3)
        rows: [[false, null]]
  - name: TOP 0, comments and a final semicolon
    privileged: true
    query: SELECT TOP 0 Code FROM Catalog.Goods; // nothing
    rows: []
  - name: the first column of a key before IN and a subquery that repeats a row
    privileged: true
    query: SELECT COUNT(*) FROM Document.Order.Lines WHERE Ref IN (SELECT TOP 9 Ref FROM Document.Order.Lines)
    rows: [[3]]
  - name: IN HIERARCHY in a key of GROUP BY
    privileged: true
    query: |
      SELECT CASE WHEN Ref IN HIERARCHY (&Folder) THEN "food" ELSE "other" END, COUNT(*) FROM Catalog.Goods WHERE NOT IsFolder
      GROUP BY CASE WHEN Ref IN HIERARCHY (&Folder) THEN "food" ELSE "other" END
    arguments: {Folder: {Catalog.Goods: food}}
    rows: [[food, 3], [other, 2]]
  - name: IN with a value table in a key of GROUP BY
    privileged: true
    query: SELECT Code IN (&Codes), COUNT(*) FROM Catalog.Goods WHERE NOT IsFolder GROUP BY Code IN (&Codes)
    arguments: {Codes: [{Code: "002"}]}
    rows: [[true, 1], [false, 4]]
