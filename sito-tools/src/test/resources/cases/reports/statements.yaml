config: .
data: [data.yaml]
cases:
  - name: temporary tables keep values of every type
    user: all
    steps:
      - query: >
          SELECT Number, Note, Firm, Date, NULL AS Nothing INTO T FROM Document.Sale INDEX BY Firm; SELECT Number, Note,
          Firm.Description, Nothing FROM T WHERE Date > DATETIME(2024, 1, 10)
        rows: [["2", 7.5, A, null], ["3", B, B, null], ["4", Undefined, B, null]]
      - query: SELECT Price INTO T FROM Catalog.Goods; SELECT COUNT(*), COUNT(Price) FROM T
        rows: [[8, 5]]
      - query: SELECT NULL AS X INTO T FROM Catalog.Firms; SELECT COUNT(*) FROM T
        rows: [[2]]
      - query: SELECT Ref INTO T FROM Catalog.Firms WHERE FALSE; SELECT Ref.Description FROM T
        rows: []
      - query: SELECT 1 AS X INTO T FROM Catalog.Goods
        rows: [[8]]
  - name: a batch drops, makes again and adds
    user: all
    steps:
      - query: SELECT 1 AS X INTO T; DROP T; SELECT "a" AS X INTO T; SELECT 2 ADD T; SELECT X FROM T; DROP T;
        rows: [[a], [2]]
      - query: SELECT 1 AS X INTO T; SELECT 2 AS X INTO T
        error: 'There is a temporary table "T" already'
      - query: SELECT 1 AS X INTO T; DROP T; SELECT X FROM T
        error: 'Temporary table "T" not found'
      - query: DROP T
        error: 'Temporary table "T" not found'
      - query: SELECT 1 AS X INTO T; SELECT 1, 2 ADD T
        error: has 1 column(s)
      - query: SELECT Firm INTO T FROM Document.Sale INDEX BY Firm UNIQUE
        error: UNIQUE
      - query: SELECT Number, RECORDAUTONUMBER() AS N INTO T FROM Document.Sale ORDER BY Number DESC; SELECT Number FROM T WHERE N = 1
        rows: [["4"]]
  - name: a temporary table is not restricted again, and what its dots reach is
    user: a
    steps:
      - query: SELECT ALLOWED Good, Ref.Firm AS Firm INTO T FROM Document.Sale.Lines; SELECT Good FROM T
        rows: [[Milk], [Nail]]
      - query: SELECT ALLOWED T.F.Description FROM &T AS T
        arguments: {T: [{F: {Catalog.Firms: a}}, {F: {Catalog.Firms: b}}]}
        rows: [[A], [null]]
      - query: SELECT T.F.Description FROM &T AS T
        arguments: {T: [{F: {Catalog.Firms: b}}]}
        denied: true
      - query: SELECT Ref INTO T FROM Document.Sale; SELECT 1
        denied: true
  - name: value tables stand in FROM and after IN
    user: all
    steps:
      - query: SELECT G.Code, T.N FROM &T AS T JOIN Catalog.Goods AS G ON G.Description = T.Name
        arguments: {T: [{Name: MILK, N: 1}, {Name: nail, N: x}, {Name: none, N: 3}]}
        rows: [["3", 1], ["7", x]]
      - query: SELECT Code FROM Catalog.Goods WHERE (Description, Price) IN (&T)
        arguments: {T: [{Name: Milk, P: 40}, {Name: Nail, P: 40}]}
        rows: [["3"]]
      - query: SELECT Code FROM Catalog.Goods WHERE Price IN (&T)
        arguments: {T: [{P: 20, Other: 40}]}
        rows: [["5"]]
      - query: SELECT * FROM &T
        arguments: {T: 5}
        error: must be a value table
  - name: a session parameter's query may be a batch
    roles: [OnlyDairy]
    steps:
      - query: SELECT 1 AS X INTO Top; SELECT ALLOWED Description FROM Catalog.Goods, Top
        rows: [[Dairy], [Milk], [Cheese]]
  - name: IN HIERARCHY takes its seeds in, and an empty one matches all
    user: all
    steps:
      - query: SELECT Code FROM Catalog.Goods WHERE Ref IN HIERARCHY (&G)
        arguments: {G: {Catalog.Goods: food}}
        rows: [["1"], ["2"], ["3"], ["4"], ["5"]]
      - query: SELECT Code FROM Catalog.Goods WHERE Ref NOT IN HIERARCHY (&G)
        arguments: {G: [{Catalog.Goods: dairy}, {Catalog.Goods: gift}]}
        rows: [["1"], ["5"], ["6"], ["7"]]
      - query: SELECT COUNT(*) FROM Catalog.Goods WHERE Ref IN HIERARCHY (VALUE(Catalog.Goods.EmptyRef))
        rows: [[8]]
      - query: SELECT COUNT(*) FROM Catalog.Goods WHERE Ref IN HIERARCHY (&G)
        arguments: {G: []}
        rows: [[0]]
      - query: SELECT Qty, Good IN HIERARCHY (&G) FROM Document.Sale.Lines
        arguments: {G: {Catalog.Goods: food}}
        rows: [[1, true], [2, false], [4, true]]
      - query: SELECT Number FROM Document.Sale WHERE Note IN HIERARCHY (&F)
        arguments: {F: {Catalog.Firms: b}}
        rows: [["3"]]
      - query: SELECT Code FROM Catalog.Goods AS G WHERE Ref IN HIERARCHY (G.Parent)
        error: Only a parameter or VALUE
  - name: a hidden folder ends its branch
    roles: [NoDairyFolder]
    steps:
      - query: SELECT ALLOWED Description FROM Catalog.Goods WHERE Ref IN HIERARCHY (&G)
        arguments: {G: {Catalog.Goods: food}}
        rows: [[Food], [Bread]]
      - query: SELECT Description FROM Catalog.Goods WHERE Ref IN HIERARCHY (&G) AND NOT IsFolder
        arguments: {G: {Catalog.Goods: food}}
        denied: true
      - query: SELECT Description FROM Catalog.Goods WHERE Ref IN HIERARCHY (&G)
        arguments: {G: {Catalog.Goods: tools}}
        rows: [[Tools], [Nail]]
      - query: >
          SELECT ALLOWED Ref, Ref.Code, Price FROM Catalog.Goods WHERE Price IN (20, 40) ORDER BY Price TOTALS SUM(Price) BY
          Ref ONLY HIERARCHY
        rows: [[Food, "1", 20], [Bread, "5", 20], [<Object not found>, null, 40], [Milk, "3", 40]]
      - query: SELECT Ref, Price FROM Catalog.Goods WHERE Price = 40 TOTALS SUM(Price) BY Ref HIERARCHY
        denied: true
  - name: ordering by hierarchy
    user: all
    steps:
      - query: SELECT Description FROM Catalog.Goods ORDER BY Description HIERARCHY
        rows: [[Food], [Bread], [Dairy], [Cheese], [Milk], [Gift], [Tools], [Nail]]
      - query: SELECT TOP 3 Description FROM Catalog.Goods ORDER BY Description HIERARCHY DESC
        rows: [[Tools], [Nail], [Gift]]
      - query: SELECT Description FROM Catalog.Goods WHERE NOT IsFolder ORDER BY Description HIERARCHY
        rows: [[Bread], [Cheese], [Milk], [Gift], [Nail]]
  - name: AUTOORDER sorts references as a person looks them up
    user: all
    steps:
      - query: SELECT Ref FROM Catalog.Goods WHERE NOT IsFolder AUTOORDER
        rows: [[Bread], [Cheese], [Gift], [Milk], [Nail]]
      - query: SELECT Number FROM Document.Sale ORDER BY Ref DESC AUTOORDER
        rows: [["4"], ["3"], ["2"], ["1"]]
      - query: SELECT Colour, COUNT(*) FROM Catalog.Goods WHERE Price IN (20, 40, 90) GROUP BY Colour AUTOORDER
        rows: [[Red, 2], [Green, 1]]
  - name: totals come before their rows
    user: all
    steps:
      - query: >
          SELECT Ref.Firm AS Firm, Good, Qty FROM Document.Sale.Lines ORDER BY Ref.Number, LineNumber TOTALS SUM(Qty),
          COUNT(DISTINCT Good) BY OVERALL, Firm
        rows: [[null, 2, 7], [A, 2, 3], [A, Milk, 1], [A, Nail, 2], [B, 1, 4], [B, Milk, 4]]
      - query: SELECT Good, Good.Code, PRESENTATION(Good), Qty FROM Document.Sale.Lines ORDER BY Qty DESC TOTALS MIN(Qty) BY Good
        rows: [[Nail, "7", Nail, 2], [Nail, "7", Nail, 2], [Milk, "3", Milk, 1], [Milk, "3", Milk, 4], [Milk, "3", Milk, 1]]
      - query: SELECT Qty, 0 AS Mean FROM Document.Sale.Lines WHERE Qty < 3 ORDER BY Qty TOTALS SUM(Qty) / COUNT(*) AS Mean BY OVERALL
        rows: [[null, 1.5], [1, 0], [2, 0]]
      - query: SELECT Firm, Number FROM Document.Sale WHERE Number > "2" ORDER BY Number TOTALS BY Firm
        rows: [[B, null], [B, "3"], [B, "4"]]
      - query: SELECT Qty FROM Document.Sale.Lines WHERE FALSE TOTALS SUM(Qty) BY OVERALL
        rows: []
      - query: SELECT 1 AS X UNION ALL SELECT 2 ORDER BY X TOTALS SUM(X) BY OVERALL
        rows: [[3], [1], [2]]
      - query: SELECT Qty FROM Document.Sale.Lines TOTALS SUM(Qty) * 2 BY OVERALL
        error: Name it with AS
  - name: totals by hierarchy
    user: all
    steps:
      - query: SELECT Ref, Price FROM Catalog.Goods WHERE Price < 50 ORDER BY Price DESC TOTALS SUM(Price) BY Ref HIERARCHY
        rows: [[Food, 60], [Dairy, 40], [Milk, 40], [Milk, 40], [Bread, 20], [Bread, 20], [Gift, 1], [Gift, 1]]
      - query: SELECT Ref, Price FROM Catalog.Goods WHERE Price < 100 ORDER BY Price DESC TOTALS SUM(Price) BY Ref ONLY HIERARCHY
        rows: [[Food, 150], [Dairy, 130], [Cheese, 90], [Milk, 40], [Bread, 20], ["", 1], [Gift, 1]]
  - name: totals fill in periods
    user: all
    steps:
      - query: >
          SELECT BEGINOFPERIOD(Date, MONTH) AS M, 1 AS N FROM Document.Sale WHERE Number > "2" ORDER BY M TOTALS SUM(N) BY M
          PERIODS(MONTH, , &To)
        arguments: {To: 2024-05-31}
        rows: [[2024-02-01, 1], [2024-02-01, 1], [2024-03-01, null], [2024-04-01, 1], [2024-04-01, 1], [2024-05-01, null]]
  - name: grouping sets
    user: all
    steps:
      - query: >
          SELECT Firm, MONTH(Date), COUNT(*), GROUPEDBY(Firm) FROM Document.Sale GROUP BY GROUPING SETS ((Firm),
          (MONTH(Date)), ())
        rows: [[A, null, 2, true], [B, null, 2, true], [null, 1, 1, false], [null, 2, 2, false], [null, 4, 1, false], [null, null, 4, false]]
      - query: SELECT SUM(DISTINCT MONTH(Date)), AVG(DISTINCT DAY(Date)) FROM Document.Sale
        rows: [[7, 9]]
  - name: tabular sections in the result
    user: all
    steps:
      - query: SELECT Number, S.Lines.(Good, S.Lines.Qty * 2) FROM Document.Sale AS S WHERE Number < "3"
        rows: [["1", [[Milk, 2], [Nail, 4]]], ["2", []]]
      - query: SELECT S.Lines.Qty FROM Document.Sale AS S WHERE Number = "3"
        rows: [[[[4]]]]
      - query: SELECT Lines FROM Document.Sale WHERE Number = "3"
        rows: [[[[Sale 3 dated 20.02.2024, 1, Milk, 4]]]]
      - query: SELECT Lines.(Qty) FROM Document.Sale WHERE Number = "3" UNION ALL SELECT EMPTYTABLE.(Qty)
        rows: [[[[4]]], [[]]]
      - query: SELECT Lines INTO T FROM Document.Sale
        error: A tabular section can be
  - name: a hidden section does not pass for an empty one
    roles: [LinesOfA]
    steps:
      - query: SELECT ALLOWED Number, Lines.(Qty) FROM Document.Sale
        rows: [["1", [[1], [2]]], ["2", []]]
      - query: SELECT Lines.(Qty) FROM Document.Sale WHERE Number = "4"
        denied: true
  - name: presentations are the same after the query and inside it
    user: all
    steps:
      - query: SELECT PRESENTATION(Ref), PRESENTATION(Note), REFPRESENTATION(Note) FROM Document.Sale WHERE Number > "1"
        rows: [[Sale 2 dated 05.02.2024, "7.5", 7.5], [Sale 3 dated 20.02.2024, B, B], [Sale 4 dated 01.04.2024, "", Undefined]]
      - query: >
          SELECT * FROM (SELECT PRESENTATION(Ref) AS R, PRESENTATION(Note) AS N, REFPRESENTATION(Note) AS M FROM
          Document.Sale WHERE Number > "1") AS T
        rows: [[Sale 2 dated 05.02.2024, "7.5", 7.5], [Sale 3 dated 20.02.2024, B, B], [Sale 4 dated 01.04.2024, "", Undefined]]
      - query: >
          SELECT G.Presentation, STRING(Colour) + "!", PRESENTATION(IsFolder), PRESENTATION(NULL) FROM Catalog.Goods AS G
          WHERE Price = 40
        rows: [[Milk, Green!, "No", null]]
      - query: SELECT PRESENTATION(Firm) AS P, COUNT(*) FROM Document.Sale GROUP BY Firm ORDER BY P DESC
        rows: [[B, 2], [A, 2]]
  - name: a presentation shows nothing of a hidden object
    user: a
    steps:
      - query: SELECT ALLOWED PRESENTATION(&F), STRING(&F) + ""
        arguments: {F: {Catalog.Firms: b}}
        rows: [[<Object not found>, <Object not found>]]
      - query: SELECT PRESENTATION(&F)
        arguments: {F: {Catalog.Firms: b}}
        denied: true
      - query: SELECT STRING(&F) + ""
        arguments: {F: {Catalog.Firms: b}}
        denied: true
      - query: SELECT ALLOWED 1 WHERE STRING(&F) = "B"
        arguments: {F: {Catalog.Firms: b}}
        rows: []
  - name: nor of one that the user has no right to
    roles: [OnlySales]
    steps:
      - query: SELECT ALLOWED DISTINCT PRESENTATION(Firm) FROM Document.Sale WHERE Number = "1"
        rows: [[<Object not found>]]
      - query: SELECT PRESENTATION(Firm) FROM Document.Sale
        denied: true
  - name: the blocks of a report and FOR UPDATE change no result
    user: all
    steps:
      - query: >
          SELECT Number {SELECT Firm.*, Date} FROM Document.Sale AS S {LEFT JOIN Catalog.Firms AS F ON F.Ref = S.Firm} WHERE
          Number = "1" {WHERE S.Firm.* AS F} {ORDER BY Date}
        rows: [["1"]]
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance({&Period}, {(Firm).* AS Firm})
        rows: [[17]]
      - query: SELECT Number FROM Document.Sale WHERE Number = "1" FOR UPDATE Document.Sale
        rows: [["1"]]
      - query: SELECT Number FROM Document.Sale FOR UPDATE Catalog.Goods
        error: in no FROM
  - name: text pasted from a module
    user: all
    steps:
      - query: |
          Query.Text = "SELECT Code
          |FROM Catalog.Goods
          // a comment of the module
          |WHERE Description = ""Milk""";
        rows: [["3"]]
      - query: |
          SELECT Code
            |FROM Catalog.Goods
            |WHERE Description = ""Milk""
        rows: [["3"]]
      - query: |
          "SELECT Code
          |FROM Catalog.Goods WHERE Prise > 0"
        error: 'Did you mean "Price"'
  - name: functions of strings
    user: all
    steps:
      - query: SELECT STRINGLENGTH("Ёж "), TRIML("  a ") + "|", "|" + TRIMR(" a  "), TRIMALL(" a "), UPPER("їж"), LOWER("ЁЖ")
        rows: [[3, "a |", "| a", a, ЇЖ, ёж]]
      - query: >
          SELECT LEFT(Description, 2), RIGHT(Description, 3), RIGHT(Description, 9), LEFT(Description, -1),
          RIGHT(Description, -1) FROM Catalog.Goods WHERE Price = 40
        rows: [[Mi, ilk, Milk, "", ""]]
      - query: SELECT STRFIND("Молоко", "ЛО"), STRFIND("a", "b"), STRFIND(NULL, "b")
        rows: [[3, 0, null]]
      - query: >
          SELECT STRREPLACE("Ёж и ёж", "ЁЖ", "кот"), STRREPLACE("a.b[c]", ".", "\1$1&"), STRREPLACE("a\b", "\", ""),
          STRREPLACE("ab", "", "x")
        rows: [[кот и кот, 'a\1$1&b[c]', ab, ab]]
      - query: >
          SELECT STRING(Price / 16) + "", STRING(-Price * 1000000) + "", STRING(0) + "", STRING(DATETIME(1, 2, 3, 14, 5, 6))
          + "" FROM Catalog.Goods WHERE Price = 40
        rows: [["2.5", "-40000000", "0", "03.02.0001 14:05:06"]]
      - query: SELECT STRINGLENGTH(STRING(UUID(Ref))), UUID(Note), STOREDDATASIZE("їa", Date) FROM Document.Sale WHERE Number = "1"
        rows: [[36, null, 11]]
      - query: SELECT Number FROM Document.Sale WHERE UUID(Note) = UUID(Firm)
        rows: [["3"]]
  - name: functions of numbers
    user: all
    steps:
      - query: >
          SELECT ROUND(2.5), ROUND(-2.345, 2), ROUND(1250, -2), INT(-2.9), ROUND(Price / 3, Price / 20) FROM Catalog.Goods
          WHERE Price = 40
        rows: [[3, -2.35, 1300, -2, 13.33]]
      - query: SELECT SQRT(2), POW(2, 10), POW(10, -3), EXP(1), LOG(EXP(2)), LOG10(1000), EXP(-5000)
        rows: [[1.4142135623731, 1024, 0.001, 2.71828182845905, 2, 3, 0]]
      - query: SELECT SIN(1), COS(0), TAN(1), ASIN(1), ACOS(1), ATAN(1)
        rows: [[0.841470984807897, 1, 1.5574077246549, 1.5707963267949, 0, 0.785398163397448]]
      - query: SELECT SQRT(-1)
        error: out of range
      - query: SELECT LOG(0)
        error: out of range
      - query: SELECT ACOS(2)
        error: out of range
      - query: SELECT POW(0, -1)
        error: out of range
      - query: SELECT EXP(100)
        error: out of range
  - name: a function cannot fail on a hidden record
    user: a
    steps:
      - query: SELECT ALLOWED Price FROM InformationRegister.Prices WHERE SQRT(49 - Price) = 3
        rows: [[40]]
  - name: PointInTime orders by date, and then by document
    user: all
    steps:
      - query: SELECT Number FROM Document.Sale ORDER BY PointInTime DESC
        rows: [["4"], ["3"], ["2"], ["1"]]
      - query: >
          SELECT DISTINCT R.Recorder.Number FROM AccumulationRegister.Stock AS R, Document.Sale AS S WHERE S.Number = "2" AND
          R.PointInTime > S.PointInTime
        rows: [["3"], ["4"]]
      - query: SELECT LEFT(MAX(Ref.PointInTime), 10) FROM Document.Sale.Lines
        rows: [["2024-02-20"]]
      - query: SELECT Number FROM Document.Sale WHERE PointInTime < DATETIME(2024, 1, 1)
        error: compares only with another
  - name: a group by Ref has one value of each field
    user: all
    steps:
      - query: >
          SELECT S.Number, S.Note, COUNT(L.Good) FROM Document.Sale AS S JOIN Document.Sale.Lines AS L ON L.Ref = S.Ref GROUP
          BY S.Ref
        rows: [["1", text, 2], ["3", B, 1]]
      - query: SELECT L.Qty FROM Document.Sale.Lines AS L GROUP BY L.Ref
        error: must be in GROUP BY
  - name: ALLOWED may follow DISTINCT and TOP, in the first SELECT alone
    user: a
    steps:
      - query: SELECT DISTINCT ALLOWED Firm FROM Document.Sale WHERE TRUE IN (SELECT TRUE)
        rows: [[A]]
      - query: SELECT TOP 9 ALLOWED Number FROM Document.Sale UNION ALL SELECT Number FROM Document.Sale WHERE Number > "1"
        rows: [["1"], ["2"], ["2"]]
      - query: SELECT "" UNION ALL SELECT DISTINCT ALLOWED Number FROM Document.Sale
        error: ALLOWED stands
      - query: SELECT DISTINCT ALLOWED 1; SELECT Number FROM Document.Sale
        denied: true
